package belay.check.pointbased;

import belay.pctl.Objective;
import belay.pctl.Solver;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Two numbers between which a value is proved to lie. */
public record Interval(BigFraction low, BigFraction high) {
    private static final int DIGITS = 6;
    private static final int DIGITS_NEAR_ONE = 3;

    public static Interval exactly(BigFraction value) {
        return new Interval(value, value);
    }

    /** What this and another interval around the same value have in common. */
    Interval narrowedBy(Interval other) {
        return new Interval(Collections.max(List.of(low, other.low)), Collections.min(List.of(high, other.high)));
    }

    /** From an interval of bad mass, that of the probability that the user wrote. */
    public Interval probability(Objective objective) {
        Solver.Range ends = Solver.Range.between(objective.probability(low), objective.probability(high));
        return new Interval(ends.min(), ends.max());
    }

    /** The interval of a probability, widened to six digits, or within 0.001 of 1 to three digits of its distance from 1. */
    public Interval outward() {
        return new Interval(rounded(low, RoundingMode.FLOOR), rounded(high, RoundingMode.CEILING));
    }

    private static BigFraction rounded(BigFraction probability, RoundingMode mode) {
        BigFraction rest = BigFraction.ONE.subtract(probability);
        if (rest.signum() >= 0 && rest.compareTo(BigFraction.of(1, 1000)) < 0) {
            RoundingMode opposite = mode == RoundingMode.FLOOR ? RoundingMode.CEILING : RoundingMode.FLOOR;
            return BigFraction.ONE.subtract(rounded(rest, new MathContext(DIGITS_NEAR_ONE, opposite)));
        }
        return rounded(probability, new MathContext(DIGITS, mode));
    }

    private static BigFraction rounded(BigFraction number, MathContext digits) {
        BigDecimal decimal =
                new BigDecimal(number.getNumerator()).divide(new BigDecimal(number.getDenominator()), digits);
        return BigFraction.of(decimal.unscaledValue())
                .multiply(BigFraction.of(10).pow(-decimal.scale()));
    }
}
