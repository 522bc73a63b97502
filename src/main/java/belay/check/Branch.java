package belay.check;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One observation, with the probability of seeing it and still being undecided, and the belief after it. If that
 * probability is 0, the belief is empty.
 */
public record Branch(int observation, BigFraction probability, Belief belief) {
    /** The branch of an observation that no undecided path shows. */
    public static Branch impossible(int observation) {
        return new Branch(observation, BigFraction.ZERO, Belief.NONE);
    }
}
