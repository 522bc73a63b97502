package belay.model.expression;

import belay.model.Rationals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What the operators and functions of PRISM's expressions do to numbers, in models and in formulas alike. What has no value
 * throws an {@link ArithmeticException} with a message for the user.
 */
final class Numerics {
    private static final int MOST_BITS = 100_000;

    private Numerics() {}

    static BigFraction divide(BigFraction dividend, BigFraction divisor) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException("this divides by zero");
        }
        return dividend.divide(divisor);
    }

    /** It has the sign of the divisor. */
    static BigFraction modulo(BigFraction dividend, BigFraction divisor) {
        return dividend.subtract(divisor.multiply(floor(divide(dividend, divisor))));
    }

    static BigFraction floor(BigFraction number) {
        return BigFraction.of(number.bigDecimalValue(0, RoundingMode.FLOOR).toBigIntegerExact());
    }

    static BigFraction ceiling(BigFraction number) {
        return floor(number.negate()).negate();
    }

    /** Towards 0. */
    static BigFraction truncate(BigFraction number) {
        return number.signum() < 0 ? ceiling(number) : floor(number);
    }

    /** A half goes up, even below 0. */
    static BigFraction round(BigFraction number) {
        return floor(number.add(BigFraction.of(1, 2)));
    }

    /** Exact if the exponent is whole, and otherwise computed in doubles. */
    static BigFraction power(BigFraction base, BigFraction exponent) {
        if (!Rationals.isWhole(exponent)) {
            return approximate(StrictMath.pow(base.doubleValue(), exponent.doubleValue()), "power");
        }
        if (exponent.abs().doubleValue() * Math.max(1, bits(base)) > MOST_BITS) {
            throw new ArithmeticException("this power has too many digits");
        }
        BigFraction power = base.pow(exponent.abs().intValue());
        return exponent.signum() < 0 ? divide(BigFraction.ONE, power) : power;
    }

    /** Computed in doubles. */
    static BigFraction logarithm(BigFraction number, BigFraction base) {
        return approximate(StrictMath.log(number.doubleValue()) / StrictMath.log(base.doubleValue()), "logarithm");
    }

    /** The number itself, unless it is so long that further work on it could fill the heap. */
    static BigFraction small(BigFraction number) {
        if (bits(number) > MOST_BITS) {
            throw new ArithmeticException("this number has too many digits");
        }
        return number;
    }

    private static int bits(BigFraction number) {
        return number.getNumerator().bitLength() + number.getDenominator().bitLength();
    }

    private static BigFraction approximate(double value, String what) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("this " + what + " has no value");
        }
        return Rationals.parse(BigDecimal.valueOf(value).toString());
    }
}
