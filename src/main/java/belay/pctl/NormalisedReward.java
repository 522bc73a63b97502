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
 * @param spread by how much a step can earn more; never 0
 */
record NormalisedReward(Dynamics dynamics, String name, BigFraction least, BigFraction spread, int steps) {
    /** With {@code canEnd}, a path may reach its goal, and earn 0 from there on. */
    static NormalisedReward of(Dynamics dynamics, String name, int steps, boolean canEnd) {
        Set<BigFraction> values = new HashSet<>(canEnd ? List.of(BigFraction.ZERO) : List.of());
        for (State state : dynamics.model().states()) {
            dynamics.model().actions().forEach(action -> values.add(state.earns(name, action)));
        }
        BigFraction least = Collections.min(values, Rationals::compare);
        BigFraction spread = Collections.max(values, Rationals::compare).subtract(least);
        return new NormalisedReward(dynamics, name, least, spread.signum() == 0 ? BigFraction.ONE : spread, steps);
    }

    /** With {@code lacking}, what a step fails to earn is bad, and otherwise what it earns. With no steps, nothing is. */
    Scale scale(boolean lacking) {
        if (steps <= 0) {
            return lacking ? new Scale(BigFraction.ONE.negate(), BigFraction.ZERO) : Scale.UNIT;
        }
        return new Scale(least.multiply(steps), least.add(spread).multiply(steps));
    }

    BigFraction cost(int state, int action, boolean lacking) {
        BigFraction above = dynamics.reward(name, state, action).subtract(least);
        return (lacking ? spread.subtract(above) : above).divide(spread.multiply(Math.max(1, steps)));
    }
}
