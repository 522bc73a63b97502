package belay.pctl;

import belay.model.expression.Lexer;
import belay.model.expression.Names;
import belay.model.expression.Token;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an editor needs to know of a formula's text, which may be half typed and belongs to no model. */
public final class FormulaText {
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

    private static Role role(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        return switch (token.kind()) {
            case NUMBER -> Role.NUMBER;
            case QUOTED -> Role.NAME;
            case WORD -> Names.isKeyword(tokens, index) ? Role.KEYWORD : Role.NAME;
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
        int previous = ' ';
        for (int sign : signs.codePoints().toArray()) {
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
        return Names.withLabelReplaced(text, label, quoted(newName), bareToo);
    }

    /** With an action renamed in each {@code did}, or an observation in each {@code saw}. */
    public static String withEventRenamed(String text, boolean isAction, String name, String newName) {
        return Names.withArgumentReplaced(text, isAction ? "did" : "saw", name, quoted(newName));
    }

    /**
     * With this step bound on each plain operator that has none, and as the {@code within} of each nested one that has none.
     *
     * @throws FormulaException if the text cannot be read
     */
    public static String bounded(String text, int steps) {
        StringBuilder changed = new StringBuilder(text);
        Stream<PathFormula> paths = all(Parser.parse(text, warning -> {}))
                .filter(path -> path.within() == null
                        && path.single().filter(Temporal::isBounded).isEmpty());
        Map<Integer, PathFormula> byPlace = new TreeMap<>(Comparator.reverseOrder());
        paths.forEach(path ->
                byPlace.put(path.plain().map(own -> own.operator().end()).orElse(path.end()), path));
        byPlace.forEach((end, path) -> {
            if (path.plain().isEmpty()) {
                changed.insert(end, " within " + steps);
                return;
            }
            String rest = changed.substring(end).stripLeading();
            // A minus sign would go on with the step bound.
            String gap = rest.matches("(?s)[-−].*") ? " true & " : " ";
            changed.replace(end, changed.length(), "<=" + steps + gap + rest);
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
                .flatMap(path -> path.within() != null
                        ? Stream.of(new Temporal.Steps(null, path.within(), false))
                        : path.single().map(Temporal::steps).stream())
                .sorted(Comparator.comparingInt(own -> -own.count().span().start()))
                .forEach(own -> {
                    Span count = own.count().span();
                    changed.replace(count.start(), count.end(), String.valueOf(own.strict() ? steps + 1 : steps));
                });
        return bounded(changed.toString(), steps);
    }

    /** Of a text that is one P or R operator: the query for its least or its greatest value. */
    public static String asQuery(String text, boolean least) {
        Expression.Measure measure = (Expression.Measure) Parser.parse(text, warning -> {});
        PathFormula.RewardName reward = measure.path().reward();
        String letter = reward == null
                ? "P"
                : reward.which() == null ? "R" : "R{" + reward.which().span().in(text) + "}";
        int opening = text.lastIndexOf('[', measure.path().formula().span().start());
        return letter + (least ? "min" : "max") + "=? " + text.substring(opening);
    }

    private static Stream<PathFormula> outermost(Expression expression) {
        return expression instanceof Expression.Measure measure
                ? Stream.of(measure.path())
                : expression.operands().stream().flatMap(FormulaText::outermost);
    }

    private static Stream<PathFormula> all(Expression expression) {
        return outermost(expression).flatMap(path -> Stream.concat(Stream.of(path), all(path.formula())));
    }

    /** The name that is being typed just before the caret, with its quotes if it has any. */
    public static Optional<Span> nameAt(String text, int caret) {
        String before = text.substring(0, caret);
        if (before.chars().filter(character -> character == '"').count() % 2 == 1) {
            Matcher rest = Pattern.compile("[^\"\\s\\]]*\"").matcher(text).region(caret, text.length());
            return Optional.of(new Span(before.lastIndexOf('"'), rest.lookingAt() ? rest.end() : caret));
        }
        if (before.matches("(?s).*\\b(did|saw)\\s*\\(") && text.substring(caret).matches("(?s)(\\s|\\)|$).*")) {
            return Optional.of(new Span(caret, caret));
        }
        return pieces(text).stream()
                .filter(piece -> piece.role() == Role.NAME
                        && piece.span().end() == caret
                        && Character.isLetterOrDigit(text.charAt(caret - 1)))
                .map(Piece::span)
                .findFirst();
    }
}
