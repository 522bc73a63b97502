package belay.pctl;

import static java.util.stream.Collectors.toCollection;

import belay.model.expression.Grammar;
import belay.model.expression.Lexer;
import belay.model.expression.Token;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an editor needs to know of a formula's text, which may be half typed and belongs to no model. */
public final class FormulaText {
    private static final Set<String> KEYWORDS =
            Set.of("P", "Pmin", "Pmax", "Rmin", "Rmax", "U", "F", "G", "X", "true", "false");

    /** The kinds of word that an editor colours. */
    public enum Role {
        KEYWORD,
        NUMBER,
        NAME,
        SIGN
    }

    /** One word or sign. */
    public record Piece(Role role, Span span) {}

    private FormulaText() {}

    public static List<Piece> pieces(String text) {
        List<Token> tokens = Lexer.ofFormula(text).meaningful();
        return IntStream.range(0, tokens.size())
                .mapToObj(index -> new Piece(role(tokens, index), Span.of(tokens.get(index))))
                .toList();
    }

    /** R and C can also be names, so their neighbours decide. */
    private static boolean isRewardWord(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        if (index + 1 == tokens.size()
                || !(token.is("R") || token.is("C"))
                || !Stream.of("{", "<", "<=", ">", ">=", "=").anyMatch(tokens.get(index + 1)::is)) {
            return false;
        }
        return token.is("C")
                ? index > 0 && tokens.get(index - 1).is("[")
                : tokens.stream()
                        .skip(index)
                        .filter(later -> later.is("[") || later.is("]"))
                        .findFirst()
                        .filter(bracket -> bracket.is("["))
                        .isPresent();
    }

    /** W and R can also be names. They are operators where they follow an operand. */
    private static boolean isInfixPath(List<Token> tokens, int index) {
        Token before = tokens.get(Math.max(0, index - 1));
        boolean afterStepBound = index > 2
                && Stream.of("F", "G", "U", "W", "R").anyMatch(tokens.get(index - 3)::is)
                && Stream.of("<=", "<", "=").anyMatch(tokens.get(index - 2)::is);
        return (tokens.get(index).is("W") || tokens.get(index).is("R"))
                && index > 0
                && !afterStepBound
                && (before.isQuoted()
                        || before.is(")")
                        || before.isNumber()
                        || before.is("true")
                        || before.is("false")
                        || (before.isWord() && !KEYWORDS.contains(before.text())));
    }

    private static Role role(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        return switch (token.kind()) {
            case NUMBER -> Role.NUMBER;
            case QUOTED -> Role.NAME;
            case WORD ->
                KEYWORDS.contains(token.text()) || isRewardWord(tokens, index) || isInfixPath(tokens, index)
                        ? Role.KEYWORD
                        : Role.NAME;
            case SIGN, STRAY, END -> Role.SIGN;
        };
    }

    /**
     * Whether a formula only asks for a number, and so claims nothing: it has {@code =?}, and does not compare the answer. Its signs
     * alone decide, because this is also asked of formulas that cannot be parsed.
     */
    public static boolean isQuery(String text) {
        String signs = text.replaceAll("\"[^\"]*\"|'[^']*'|\\s", "");
        int depth = 0;
        char previous = ' ';
        for (char sign : signs.toCharArray()) {
            depth += "([{".indexOf(sign) >= 0 ? 1 : ")]}".indexOf(sign) >= 0 ? -1 : 0;
            if ((depth == 0 && "<>≤≥".indexOf(sign) >= 0)
                    || (previous == ']' && depth == 0 && "=!≠".indexOf(sign) >= 0)) {
                return false;
            }
            previous = sign;
        }
        return signs.contains("=?") && !signs.matches("filter\\((forall|exists|[&|]|(state|first),.*][<>≤≥]).*");
    }

    /** A label as a formula must write it. */
    public static String quoted(String label) {
        return label.contains("\"") ? "'" + label + "'" : "\"" + label + "\"";
    }

    /** With a label renamed. Without quotes its name may be a variable's or a constant's, and then {@code bareToo} is false. */
    public static String renamed(String text, String label, String newName, boolean bareToo) {
        List<Token> uses = names(text, false).stream()
                .filter(token -> token.bare().equals(label) && (token.isQuoted() || bareToo))
                .toList();
        return replaced(text, uses, quoted(newName));
    }

    /** An expression or a formula, with a constant renamed. */
    public static String withConstantRenamed(String text, String constant, String newName) {
        return replaced(
                text,
                names(text, true).stream().filter(token -> token.is(constant)).toList(),
                newName);
    }

    /** The names in an expression or a formula that could be those of constants. */
    public static Set<String> bareNames(String text) {
        return names(text, true).stream()
                .filter(Token::isWord)
                .map(Token::text)
                .collect(toCollection(LinkedHashSet::new));
    }

    /** The tokens that are neither keywords nor called functions. {@code inBraces} includes the one in {@code R{…}}. */
    private static List<Token> names(String text, boolean inBraces) {
        List<Token> tokens = Lexer.ofFormula(text).meaningful();
        return IntStream.range(0, tokens.size())
                .filter(index -> role(tokens, index) == Role.NAME)
                .filter(index ->
                        inBraces || index == 0 || !tokens.get(index - 1).is("{"))
                .mapToObj(tokens::get)
                .filter(token -> !Grammar.isFunction(token.text())
                        || !text.substring(token.end()).stripLeading().startsWith("("))
                .toList();
    }

    private static String replaced(String text, List<Token> tokens, String replacement) {
        StringBuilder result = new StringBuilder(text);
        for (int index = tokens.size() - 1; index >= 0; index--) {
            result.replace(tokens.get(index).start(), tokens.get(index).end(), replacement);
        }
        return result.toString();
    }

    /**
     * With this step bound on each operator that has none.
     *
     * @throws FormulaException if the text cannot be read
     */
    public static String bounded(String text, int steps) {
        StringBuilder changed = new StringBuilder(text);
        unbounded(Parser.parse(text, warning -> {}))
                .map(path -> path.operator().end())
                .sorted(Comparator.reverseOrder())
                .forEach(end -> {
                    String rest = changed.substring(end).stripLeading();
                    // A minus sign would go on with the step bound.
                    changed.replace(
                            end,
                            changed.length(),
                            "<=" + steps + (rest.matches("(?s)[-−].*") ? " true & " : " ") + rest);
                });
        return changed.toString();
    }

    /**
     * With this horizon on each outermost operator but X, in place of any that it has.
     *
     * @throws FormulaException if the text cannot be read
     */
    public static String withHorizon(String text, int steps) {
        StringBuilder changed = new StringBuilder(text);
        outermost(Parser.parse(text, warning -> {}))
                .flatMap(path -> Stream.ofNullable(path.steps()))
                .sorted(Comparator.comparingInt(own -> -own.count().span().start()))
                .forEach(own -> changed.replace(
                        own.count().span().start(),
                        own.count().span().end(),
                        String.valueOf(own.strict() ? steps + 1 : steps)));
        return bounded(changed.toString(), steps);
    }

    private static Stream<PathFormula> outermost(Expression expression) {
        if (expression instanceof Expression.Application application) {
            return application.operands().stream().flatMap(FormulaText::outermost);
        }
        return Stream.ofNullable(
                expression instanceof Expression.Bounded bounded
                        ? bounded.path()
                        : expression instanceof Expression.Query query ? query.path() : null);
    }

    private static Stream<PathFormula> unbounded(Expression expression) {
        return outermost(expression)
                .flatMap(path -> Stream.concat(
                        Stream.of(path).filter(own -> own.steps() == null && own.kind() != PathFormula.Kind.NEXT),
                        Stream.of(path.hold(), path.goal()).flatMap(FormulaText::unbounded)));
    }

    /** The name that is being typed just before the caret, with its quotes if it has any. */
    public static Optional<Span> nameAt(String text, int caret) {
        String before = text.substring(0, caret);
        if (before.chars().filter(character -> character == '"').count() % 2 == 1) {
            Matcher rest = Pattern.compile("[^\"\\s\\]]*\"").matcher(text).region(caret, text.length());
            return Optional.of(new Span(before.lastIndexOf('"'), rest.lookingAt() ? rest.end() : caret));
        }
        return pieces(text).stream()
                .filter(piece -> piece.role() == Role.NAME
                        && piece.span().end() == caret
                        && Character.isLetterOrDigit(text.charAt(caret - 1)))
                .map(Piece::span)
                .findFirst();
    }
}
