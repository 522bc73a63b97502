package belay.synthesis.shield;

import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.Objective;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a shield proves of one bound.
 *
 * @param part the index of the shield's own bound that proves it
 * @param badMass no controller that obeys has more. The true worst case may be less
 */
public record Guarantee(int part, Formula formula, Objective objective, BigFraction badMass) {
    public Bound bound() {
        return formula.bound();
    }

    /** The bad mass as a value of the formula. */
    public BigFraction worstCase() {
        return objective.probability(badMass);
    }
}
