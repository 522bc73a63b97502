package belay.pctl;

import belay.expression.Token;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What PRISM or Storm takes in a formula and Belay does not, so that it is refused by name and not as a syntax error. */
final class Unsupported {
    private static final Pattern OTHER_MEASURE = Pattern.compile("[RT](min|max){0,2}|S|LRA(min|max)?");
    private static final Pattern INTERVAL_QUERY = Pattern.compile("P(min|max){2}");
    private static final Set<String> CALLED = Set.of("filter", "multi", "multilex", "quantile");
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">=", ">");

    private Unsupported() {}

    /** Throws if the next tokens begin such an operator. A variable may be called like most of them. */
    static void refuseOperator(FormulaTokens tokens) {
        operator(tokens).ifPresent(what -> {
            throw tokens.error(tokens.peek(), "only the P operator is supported, not " + what);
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
            return Optional.of("rewards or steady states");
        }
        if ((first.is("<") || first.is("[")) && second.is(first.text())) {
            return Optional.of("a coalition of players");
        }
        if (first.is("P") && second.is("(")) {
            return Optional.of("its variants in parentheses");
        }
        boolean named = ((first.is("E") || first.is("A")) && second.is("["))
                || (CALLED.contains(first.text()) && second.is("("))
                || (first.is("HOA") && second.is(":") && tokens.peek(2).is("{"))
                || (INTERVAL_QUERY.matcher(first.text()).matches()
                        && second.is("=")
                        && tokens.peek(2).is("?"));
        return named ? Optional.of("'" + first.text() + "'") : Optional.empty();
    }

    /** After the letter comes a reward's name, a question, or a bound and then a bracket. */
    private static boolean beginsMeasure(FormulaTokens tokens) {
        Token second = tokens.peek(1);
        if (second.is("{")
                || ((second.is("min") || second.is("max")) && !tokens.peek(2).is("("))) {
            return true;
        }
        int after = 3;
        while (Set.of("+", "-", "*", "/").contains(tokens.peek(after).text())) {
            after += 2;
        }
        return second.is("=")
                ? tokens.peek(2).is("?")
                : COMPARISONS.contains(second.text()) && tokens.peek(after).is("[");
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
}
