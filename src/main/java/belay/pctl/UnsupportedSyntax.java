package belay.pctl;

import belay.model.expression.Token;
import java.util.Set;
import java.util.regex.Pattern;

/** What PRISM or Storm takes in a formula and Belay does not, so that it is refused by name and not as a syntax error. */
final class UnsupportedSyntax {
    private static final Pattern OTHER_MEASURE = Pattern.compile("T(min|max)?|S|LRA(min|max)?");
    private static final Pattern INTERVAL_QUERY = Pattern.compile("[PR](min|max){2}");
    private static final Set<String> CALLED = Set.of("filter", "multi", "multilex", "quantile");

    private UnsupportedSyntax() {}

    /** Throws if the next tokens begin such an operator. A variable may be called like most of them. */
    static void refuseOperator(FormulaTokens tokens) {
        String what = operator(tokens);
        tokens.require(what.isEmpty(), tokens.peek(), "only the P and R operators are supported, not %s", what);
        tokens.refuse("|", "'||' is not supported: 'or' is one bar, and there are no conditional probabilities");
    }

    /** Empty if none begins here. */
    private static String operator(FormulaTokens tokens) {
        if (OTHER_MEASURE.matcher(tokens.peek().text()).matches() && beginsMeasure(tokens)) {
            return "steady states or expected times";
        }
        if (tokens.at("<", "<") || tokens.at("[", "[")) {
            return "a coalition of players";
        }
        return tokens.at("P", "(") ? "its variants in parentheses" : isNamed(tokens) ? "'" + tokens.peek() + "'" : "";
    }

    private static boolean isNamed(FormulaTokens tokens) {
        String word = tokens.peek().text();
        return switch (tokens.peek(1).text()) {
            case "[" -> word.equals("E") || word.equals("A");
            case "(" -> CALLED.contains(word);
            case ":" -> word.equals("HOA") && tokens.peek(2).is("{");
            case "=", "{" ->
                INTERVAL_QUERY.matcher(word).matches()
                        && (tokens.peek(1).is("{") || tokens.peek(2).is("?"));
            default -> false;
        };
    }

    /** After the letter comes a reward's name, a question, or a bound and then a bracket. */
    static boolean beginsMeasure(FormulaTokens tokens) {
        Token second = tokens.peek(1);
        if (second.is("{") || (second.isOneOf("min", "max") && !tokens.peek(2).is("("))) {
            return true;
        }
        return second.is("=")
                ? tokens.peek(2).is("?")
                : second.isOneOf("<", "<=", ">=", ">") && isBoundBeforeBracket(tokens);
    }

    /** Two operands in a row end it, as in {@code R<=3 U[1,2] a}, where R is a variable. */
    private static boolean isBoundBeforeBracket(FormulaTokens tokens) {
        int depth = 0;
        boolean afterOperand = false;
        for (int further = 2; tokens.peek(further).kind() != Token.Kind.END; further++) {
            Token token = tokens.peek(further);
            boolean isOperand = token.isNumber() || token.isWord();
            if (depth == 0 && (isOperand ? afterOperand : !token.isOneOf("(", ",", "+", "-", "*", "/", "^", "%"))) {
                return token.is("[");
            }
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            afterOperand = isOperand || token.is(")");
        }
        return false;
    }

    /** Throws if the next tokens, after the letter of a path operator, are such a bound. */
    static void refuseStepBound(FormulaTokens tokens) {
        if (tokens.at(">=") || tokens.at(">")) {
            throw tokens.error(
                    tokens.peek(),
                    "a lower step bound is not supported without an upper one; write an interval such as [2,5]");
        }
        tokens.refuse(
                "^",
                "this way to write a bound is not supported; write F<=5 for steps, or F{\"cost\"}<=5 for a reward");
    }

    /** Throws unless the next tokens, in the brackets of an R operator, begin {@code C} or {@code F}. */
    static void refuseRewardPath(FormulaTokens tokens) {
        if (tokens.peek().isOneOf("F", "C", "Cdiscount")) {
            return;
        }
        String kind = switch (tokens.peek().text()) {
            case "I" -> "the instantaneous reward, I=k,";
            case "S", "LRA", "MP" -> "the long-run average reward";

            default -> "a reward along any other path";
        };
        throw tokens.error(tokens.peek(), kind + " is not supported; an R operator takes C or F");
    }
}
