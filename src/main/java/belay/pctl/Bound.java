package belay.pctl;

import org.apache.commons.numbers.fraction.BigFraction;

/** The {@code <=0.28} of {@code P<=0.28}: what the probability of a path formula must be. */
public record Bound(Comparison comparison, BigFraction threshold) {
    public boolean isMetBy(BigFraction probability) {
        return comparison.test(probability, threshold);
    }

    /** The bad mass that this bound tolerates: p for an upper bound, and 1 − p for a lower one. */
    public BigFraction budget() {
        return comparison.isUpperBound() ? threshold : BigFraction.ONE.subtract(threshold);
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
