package belay.model;

import java.math.BigInteger;
import java.util.List;

/**
 * Where runs start: the distribution over states, and the observations that can be seen first. A bound must hold
 * for each of those, so they have no probabilities, and they tell nothing about the state.
 */
public record Origin(List<Chance> states, List<Integer> observations) {
    public Origin {
        states = List.copyOf(states);
        observations = List.copyOf(observations);
    }

    /** The least common one of the states' probabilities. */
    public BigInteger denominator() {
        return Rationals.commonDenominator(states.stream().map(Chance::probability));
    }
}
