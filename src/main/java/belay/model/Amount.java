package belay.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A probability or a reward as its author wrote it.
 *
 * @param expression over the model's constants, of which the value is the present one; empty for a plain number
 */
public record Amount(BigFraction value, String expression) {
    public static final Amount ZERO = of(BigFraction.ZERO);

    public static Amount of(BigFraction number) {
        return new Amount(number, "");
    }

    public boolean isPlain() {
        return expression.isEmpty();
    }

    /** The expression, or else the number in this notation. */
    public String written(Function<BigFraction, String> numbers) {
        return isPlain() ? numbers.apply(value) : expression;
    }

    public static Map<String, BigFraction> values(Map<String, Amount> row) {
        Map<String, BigFraction> values = new LinkedHashMap<>();
        row.forEach((outcome, amount) -> values.put(outcome, amount.value));
        return values;
    }

    /** Of those that are not plain numbers. */
    static Map<String, String> expressions(Map<String, Amount> row) {
        Map<String, String> expressions = new LinkedHashMap<>();
        row.forEach((outcome, amount) -> expressions.put(outcome, amount.expression));
        expressions.values().removeIf(String::isEmpty);
        return expressions;
    }

    /** A row of values, with the expression of each or an empty text. */
    static Map<String, Amount> row(Map<String, BigFraction> values, UnaryOperator<String> expressions) {
        Map<String, Amount> row = new LinkedHashMap<>();
        values.forEach((outcome, value) -> row.put(outcome, new Amount(value, expressions.apply(outcome))));
        return row;
    }
}
