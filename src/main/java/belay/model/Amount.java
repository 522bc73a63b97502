package belay.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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
        return OrderedMaps.mapValues(row, (outcome, amount) -> amount.value);
    }

    /** Of those that are not plain numbers. */
    public static Map<String, String> expressions(Map<String, Amount> row) {
        Map<String, String> expressions = OrderedMaps.mapValues(row, (outcome, amount) -> amount.expression);
        expressions.values().removeIf(String::isEmpty);
        return expressions;
    }

    /** A row of values, some of which have expressions. */
    static Map<String, Amount> row(Map<String, BigFraction> values, Map<String, String> texts) {
        return OrderedMaps.mapValues(values, (outcome, value) -> new Amount(value, texts.getOrDefault(outcome, "")));
    }

    /** The outcomes whose numbers are the same in both rows, and so keep their expressions. */
    static Set<String> unchanged(Map<String, BigFraction> before, Map<String, BigFraction> after) {
        Map<String, BigFraction> same = new HashMap<>(before);
        same.entrySet().retainAll(after.entrySet());
        return same.keySet();
    }
}
