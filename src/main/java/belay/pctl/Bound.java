package belay.pctl;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The {@code <=0.28} of {@code P<=0.28}: what the probability of a path formula, or an expected reward, must be.
 *
 * @param rewardScale nothing for a probability
 */
public record Bound(Comparison comparison, BigFraction threshold, Optional<Scale> rewardScale) {
    /** On a probability. */
    public Bound(Comparison comparison, BigFraction threshold) {
        this(comparison, threshold, Optional.empty());
    }

    public Scale scale() {
        return rewardScale.orElse(Scale.UNIT);
    }

    public boolean isMetBy(BigFraction probability) {
        return comparison.test(probability, threshold);
    }

    /** The bad mass that this bound tolerates: p for an upper bound, and 1 − p for a lower one. */
    public BigFraction budget() {
        BigFraction share = scale().share(threshold);
        return comparison.isUpperBound() ? share : BigFraction.ONE.subtract(share);
    }

    /** About what share of the budget a bad mass takes. It is for guiding choices; {@link #allows} decides. */
    public double usage(double badMass) {
        return badMass / Math.max(Double.MIN_NORMAL, budget().doubleValue());
    }

    /** Whether it tolerates no bad mass at all, and can be met. */
    public boolean isSure() {
        return budget().signum() == 0 && !comparison.isStrict();
    }

    /** Whether this much bad mass is within the budget, which is strict if the bound is. */
    public boolean allows(BigFraction badMass) {
        return (comparison.isStrict() ? Comparison.LESS : Comparison.AT_MOST).test(badMass, budget());
    }
}
