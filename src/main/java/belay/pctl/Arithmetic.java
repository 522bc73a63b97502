package belay.pctl;

import belay.model.Numerics;
import belay.model.Rationals;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Arithmetic on terms. What has no value, such as a division by zero, is an error at its place. */
final class Arithmetic {
    private Arithmetic() {}

    static BigFraction apply(Operator operator, List<BigFraction> operands, Span span) {
        try {
            return apply(operator, operands);
        } catch (ArithmeticException e) {
            throw new FormulaException(span, String.valueOf(e.getMessage()));
        }
    }

    private static BigFraction apply(Operator operator, List<BigFraction> operands) {
        BigFraction first = operands.get(0);
        BigFraction last = operands.get(operands.size() - 1);
        return switch (operator) {
            case NEGATE -> first.negate();
            case ADD -> first.add(last);
            case SUBTRACT -> first.subtract(last);
            case MULTIPLY -> first.multiply(last);
            case DIVIDE -> Numerics.divide(first, last);
            case POWER -> Numerics.power(first, last);
            case MIN -> Collections.min(operands, Rationals::compare);
            case MAX -> Collections.max(operands, Rationals::compare);
            case FLOOR -> Numerics.floor(first);
            case CEILING -> Numerics.ceiling(first);
            case ROUND -> Numerics.round(first);
            case TRUNCATE -> Numerics.truncate(first);
            case LOGARITHM -> Numerics.logarithm(first, last);
            case MODULO -> Numerics.modulo(first, last);
            default -> throw new IllegalArgumentException(operator + " gives no number");
        };
    }
}
