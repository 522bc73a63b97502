package belay.pctl;

import belay.model.expression.Token;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What PRISM or Storm takes in a formula and Belay does not, so that it is refused by name and not as a syntax error. */
final class UnsupportedSyntax {
    private static final Pattern OTHER_MEASURE = Pattern.compile("T(min|max)?|S|LRA(min|max)?");
    private static final Pattern INTERVAL_QUERY = Pattern.compile("[PR](min|max){2}");
    private static final Set<String> CALLED = Set.of("filter", "multi", "multilex", "quantile");
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">=", ">");

    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "^", "%");

    private UnsupportedSyntax() {}

    /** Throws if the next tokens begin such an operator. A variable may be called like most of them. */
    static void refuseOperator(FormulaTokens tokens) {
        operator(tokens).ifPresent(what -> {
            throw tokens.error(tokens.peek(), "only the P and R operators are supported, not " + what);
        });
        if (tokens.at("|")) {
            throw tokens.error(
                    tokens.peek(),
                    "'||' is not supported: 'or' is one bar, and there are no conditional probabilities");
        }
    }

    private static Optional<String> operator(FormulaTokens tokens) {
        Token first = tokens.peek();
        Token second = tokens.peek(1);
        if (OTHER_MEASURE.matcher(first.text()).matches() && beginsMeasure(tokens)) {
            return Optional.of("steady states or expected times");
        }
        if ((first.is("<") || first.is("[")) && second.is(first.text())) {
            return Optional.of("a coalition of players");
        }
        if (first.is("P") && second.is("(")) {
            return Optional.of("its variants in parentheses");
        }
        return isNamed(tokens) ? Optional.of("'" + first.text() + "'") : Optional.empty();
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
        if (second.is("{")
                || ((second.is("min") || second.is("max")) && !tokens.peek(2).is("("))) {
            return true;
        }
        return second.is("=")
                ? tokens.peek(2).is("?")
                : COMPARISONS.contains(second.text()) && isBoundBeforeBracket(tokens);
    }

    /** Two operands in a row end it, as in {@code R<=3 U[1,2] a}, where R is a variable. */
    private static boolean isBoundBeforeBracket(FormulaTokens tokens) {
        int depth = 0;
        boolean afterOperand = false;
        for (int further = 2; tokens.peek(further).kind() != Token.Kind.END; further++) {
            Token token = tokens.peek(further);
            boolean isOperand = token.isNumber() || token.isWord();
            if (depth == 0
                    && (isOperand
                            ? afterOperand
                            : !token.is("(") && !token.is(",") && !ARITHMETIC.contains(token.text()))) {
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
        if (tokens.at("{")
                || tokens.at("^")
                || (tokens.at("rew") && tokens.peek(1).is("{"))) {
            throw tokens.error(tokens.peek(), "bounds on rewards are not supported");
        }
    }

    /** Throws unless the next tokens, in the brackets of an R operator, begin {@code C<=k} or {@code F}. */
    static void refuseRewardPath(FormulaTokens tokens) {
        if (tokens.at("F")
                || (tokens.at("C") && (tokens.peek(1).is("<=") || tokens.peek(1).is("<")))) {
            return;
        }
        String kind = switch (tokens.peek().text()) {
            case "C" -> "the total reward, C with no step bound,";
            case "I" -> "the instantaneous reward, I=k,";
            case "S", "LRA", "MP" -> "the long-run average reward";
            case "Cdiscount" -> "the discounted reward";
            default -> "a reward along any other path";
        };
        throw tokens.error(tokens.peek(), kind + " is not supported; an R operator takes C<=k or F");
    }
}
