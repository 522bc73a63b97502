package belay.pctl;

import belay.model.Rationals;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Exact arithmetic on terms. What has no value, such as a division by zero, is an error at its place. */
final class Arithmetic {
    private static final int MAX_POWER_BITS = 100_000;

    private Arithmetic() {}

    static BigFraction apply(Operator operator, List<BigFraction> operands, Span span) {
        BigFraction first = operands.get(0);
        BigFraction last = operands.get(operands.size() - 1);
        return switch (operator) {
            case NEGATE -> first.negate();
            case ADD -> first.add(last);
            case SUBTRACT -> first.subtract(last);
            case MULTIPLY -> first.multiply(last);
            case DIVIDE -> divide(first, last, span);
            case POWER -> power(first, last, span);
            case MIN -> Collections.min(operands, Rationals::compare);
            case MAX -> Collections.max(operands, Rationals::compare);
            case FLOOR -> floor(first);
            case CEILING -> floor(first.negate()).negate();
            case MODULO -> first.subtract(last.multiply(floor(divide(first, last, span))));
            default -> throw new IllegalArgumentException(operator + " gives no number");
        };
    }

    private static BigFraction floor(BigFraction number) {
        return BigFraction.of(number.bigDecimalValue(0, RoundingMode.FLOOR).toBigIntegerExact());
    }

    private static BigFraction divide(BigFraction dividend, BigFraction divisor, Span span) {
        if (divisor.signum() == 0) {
            throw new FormulaException(span, "this divides by zero");
        }
        return dividend.divide(divisor);
    }

    private static BigFraction power(BigFraction base, BigFraction exponent, Span span) {
        if (!Rationals.isWhole(exponent)) {
            throw new FormulaException(span, "an exponent must be a whole number, so that the result is exact");
        }
        int bits = base.getNumerator().bitLength() + base.getDenominator().bitLength();
        if (exponent.abs().doubleValue() * Math.max(1, bits) > MAX_POWER_BITS) {
            throw new FormulaException(span, "this power has too many digits");
        }
        BigFraction power = base.pow(exponent.abs().intValue());
        return exponent.signum() < 0 ? divide(BigFraction.ONE, power, span) : power;
    }
}
