package belay.pctl;

import belay.model.Dynamics;
import belay.model.Rationals;
import belay.model.State;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One reward of a model, summed over some steps. Each step's reward is shifted so that none is negative, and scaled so that
 * the sum is at most 1. That makes it a bad mass like any other, which paths lose while they stay undecided.
 *
 * @param least what any step earns at least
 * @param spread by how much a step can earn more;  never 0
 * @param discount the chance that a path goes on after a step; the rest ends there, and is fine
 * @param weight the sum of the chances of taking each step
 * @param lead the chance of getting past the steps that are not counted, which must not discount the others
 *
 */
record NormalisedReward(
        Dynamics dynamics,
        String name,
        BigFraction least,
        BigFraction spread,
        int steps,
        BigFraction discount,
        BigFraction weight,
        BigFraction lead) {
    /** With {@code canEnd}, a path may reach its goal, and earn 0 from there on. */
    static NormalisedReward of(Dynamics dynamics, String name, int steps, boolean canEnd) {
        Set<BigFraction> values = new HashSet<>(canEnd ? List.of(BigFraction.ZERO) : List.of());
        for (State state : dynamics.model().states()) {
            dynamics.model().actions().forEach(action -> values.add(state.earns(name, action)));
        }
        BigFraction least = Collections.min(values, Rationals::compare);
        BigFraction spread = Collections.max(values, Rationals::compare).subtract(least);
        return new NormalisedReward(
                dynamics,
                name,
                least,
                spread.signum() == 0 ? BigFraction.ONE : spread,
                steps,
                BigFraction.ONE,
                BigFraction.of(Math.max(1, steps)),
                BigFraction.ONE);
    }

    NormalisedReward discountedBy(BigFraction factor, int uncounted) {
        if (factor.equals(BigFraction.ONE)) {
            return this;
        }
        BigFraction sum =
                BigFraction.ONE.subtract(factor.pow(Math.max(1, steps))).divide(BigFraction.ONE.subtract(factor));
        return new NormalisedReward(dynamics, name, least, spread, steps, factor, sum, factor.pow(uncounted));
    }

    /** With {@code lacking}, what a step fails to earn is bad, and otherwise what it earns. With no steps, nothing is. */
    Scale scale(boolean lacking) {
        if (steps <= 0) {
            return lacking ? new Scale(BigFraction.ONE.negate(), BigFraction.ZERO) : Scale.UNIT;
        }
        BigFraction times = weight.divide(lead);
        return new Scale(least.multiply(times), least.add(spread).multiply(times));
    }

    /** Whether earning 0 may have a cost. */
    boolean costsAfterTheGoal(boolean lacking) {
        return lacking || least.signum() < 0;
    }

    /** A state past those of the model is one in which the {@link GoalMonitor} has seen the goal. */
    BigFraction cost(int state, int action, boolean lacking) {
        BigFraction earned = state < dynamics.stateCount() ? dynamics.reward(name, state, action) : BigFraction.ZERO;
        BigFraction above = earned.subtract(least);
        return (lacking ? spread.subtract(above) : above).divide(spread.multiply(weight));
    }
}
