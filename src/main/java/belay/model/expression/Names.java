package belay.model.expression;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds and replaces the names in an expression or a formula. It needs only the tokens, so the text may be half typed. */
public final class Names {
    private static final Set<String> KEYWORDS =
            Set.of("P", "Pmin", "Pmax", "Rmin", "Rmax", "U", "F", "G", "X", "true", "false");

    private Names() {}

    public static boolean isKeyword(List<Token> tokens, int index) {
        return !isArgument(tokens, index) && isWordOfTheSyntax(tokens, index);
    }

    private static boolean isWordOfTheSyntax(List<Token> tokens, int index) {
        return KEYWORDS.contains(tokens.get(index).text())
                || isRewardWord(tokens, index)
                || isExtreme(tokens, index)
                || isCumulativeWord(tokens, index)
                || isInfixPath(tokens, index)
                || isEvent(tokens, index);
    }

    private static boolean isEvent(List<Token> tokens, int index) {
        return tokens.get(index).isOneOf("did", "saw")
                && index + 1 < tokens.size()
                && tokens.get(index + 1).is("(");
    }

    /** Whether it names the action of a {@code did}, or the observation of a {@code saw}. */
    private static boolean isArgument(List<Token> tokens, int index) {
        return index > 1 && isEvent(tokens, index - 2);
    }

    /** The min or max after the name of a reward. */
    private static boolean isExtreme(List<Token> tokens, int index) {
        return index > 0
                && tokens.get(index).isOneOf("min", "max")
                && tokens.get(index - 1).is("}");
    }

    /** R can also be a name, so its neighbours decide. */
    private static boolean isRewardWord(List<Token> tokens, int index) {
        if (index + 1 == tokens.size()
                || !tokens.get(index).is("R")
                || !tokens.get(index + 1).isOneOf("{", "<", "<=", ">", ">=", "=")) {
            return false;
        }
        Stream<Token> brackets = tokens.stream().skip(index).filter(later -> later.isOneOf("[", "]"));
        return brackets.limit(1).anyMatch(bracket -> bracket.is("["));
    }

    /** The C that opens a bracket, and the word that begins its discount. A constant may be called discount too. */
    private static boolean isCumulativeWord(List<Token> tokens, int index) {
        if (index == 0 || index + 1 == tokens.size()) {
            return false;
        }
        Token next = tokens.get(index + 1);
        if (tokens.get(index).is("discount")) {
            int opening = IntStream.range(0, index)
                    .filter(earlier -> tokens.get(earlier).is("["))
                    .max()
                    .orElse(index - 1);
            return next.is("=") && tokens.get(opening + 1).is("C") && isCumulativeWord(tokens, opening + 1);
        }
        return tokens.get(index).isOneOf("C", "Cdiscount")
                && tokens.get(index - 1).is("[")
                && next.isOneOf("{", "<", "<=", ">", ">=", "=", "]", "discount", "within");
    }

    /** W, R and within can also be names. They are operators where they follow an operand. */
    private static boolean isInfixPath(List<Token> tokens, int index) {
        Token before = tokens.get(Math.max(0, index - 1));
        boolean afterStepBound = index > 2
                && tokens.get(index - 3).isOneOf("F", "G", "U", "W", "R", "}")
                && tokens.get(index - 2).isOneOf("<=", "<", "=", ">=", ">");
        boolean afterOperand = before.isQuoted()
                || before.isNumber()
                || before.isOneOf(")", "true", "false")
                || (before.isWord() && !KEYWORDS.contains(before.text()));
        return tokens.get(index).isOneOf("W", "R", "within") && index > 0 && !afterStepBound && afterOperand;
    }

    /** Replaces a label where it is in quotes, and with {@code bareToo} also where it is not. */
    public static String withLabelReplaced(String text, String label, String replacement, boolean bareToo) {
        return replaced(text, false, token -> token.bare().equals(label) && (token.isQuoted() || bareToo), replacement);
    }

    /** Replaces a name where it is the argument of {@code did}, or of {@code saw}. */
    public static String withArgumentReplaced(String text, String event, String name, String replacement) {
        List<Token> tokens = Lexer.ofFormula(text).meaningful();
        IntStream places = IntStream.range(0, tokens.size())
                .filter(index -> isArgument(tokens, index)
                        && tokens.get(index - 2).is(event)
                        && tokens.get(index).bare().equals(name));
        return replaced(text, places.mapToObj(tokens::get).toList(), replacement);
    }

    /** An expression or a formula, with a constant renamed. */
    public static String withConstantRenamed(String text, String constant, String newName) {
        return replaced(text, true, token -> token.is(constant), newName);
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
        List<Token> names = new ArrayList<>();
        for (int index = 0; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            boolean braced = index > 0 && tokens.get(index - 1).is("{");
            boolean called = Grammar.isFunction(token.text())
                    && text.substring(token.end()).stripLeading().startsWith("(");
            if ((token.isQuoted() || (token.isWord() && !isKeyword(tokens, index)))
                    && (inBraces || !braced)
                    && !called
                    && !isArgument(tokens, index)) {
                names.add(token);
            }
        }
        return names;
    }

    private static String replaced(String text, boolean inBraces, Predicate<Token> which, String replacement) {
        return replaced(text, names(text, inBraces).stream().filter(which).toList(), replacement);
    }

    private static String replaced(String text, List<Token> tokens, String replacement) {
        StringBuilder result = new StringBuilder(text);
        for (int index = tokens.size() - 1; index >= 0; index--) {
            result.replace(tokens.get(index).start(), tokens.get(index).end(), replacement);
        }
        return result.toString();
    }
}
