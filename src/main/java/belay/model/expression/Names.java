package belay.model.expression;

import static java.util.stream.Collectors.toCollection;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds and replaces the names in an expression or a formula. It needs only the tokens, so the text may be half typed. */
public final class Names {
    private static final Set<String> KEYWORDS =
            Set.of("P", "Pmin", "Pmax", "Rmin", "Rmax", "U", "F", "G", "X", "true", "false");

    private Names() {}

    public static boolean isKeyword(List<Token> tokens, int index) {
        return KEYWORDS.contains(tokens.get(index).text()) || isRewardWord(tokens, index) || isInfixPath(tokens, index);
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

    /** Replaces a label where it is in quotes, and with {@code bareToo} also where it is not. */
    public static String withLabelReplaced(String text, String label, String replacement, boolean bareToo) {
        List<Token> uses = names(text, false).stream()
                .filter(token -> token.bare().equals(label) && (token.isQuoted() || bareToo))
                .toList();
        return replaced(text, uses, replacement);
    }

    /** An expression or a formula, with a constant renamed. */
    public static String withConstantRenamed(String text, String constant, String newName) {
        return replaced(
                text,
                names(text, true).stream().filter(token -> token.is(constant)).toList(),
                newName);
    }

    /** The names in an expression or a formula that could be those of constants. */
    public static Set<String> bare(String text) {
        return names(text, true).stream()
                .filter(Token::isWord)
                .map(Token::text)
                .collect(toCollection(LinkedHashSet::new));
    }

    /** The tokens that are neither keywords nor called functions. {@code inBraces} includes the one in {@code R{…}}. */
    private static List<Token> names(String text, boolean inBraces) {
        List<Token> tokens = Lexer.ofFormula(text).meaningful();
        return IntStream.range(0, tokens.size())
                .filter(index ->
                        tokens.get(index).isQuoted() || (tokens.get(index).isWord() && !isKeyword(tokens, index)))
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
}
