package belay.synthesis;

import belay.automaton.Word;
import belay.model.Rationals;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Why a membership query gets its answer.
 *
 * @param word the string that was asked about
 * @param weights the weight of each prefix of the string cut to k pairs, from ε on
 * @param overBudget whether they add up to more than the budget allows
 * @param cover the shortest banned prefix, if there is one
 * @param part of several bounds, the one that the weights are of: the first that is over budget, or else the nearest to it
 */
public record Reckoning(Word word, List<BigFraction> weights, boolean overBudget, Optional<Cover> cover, int part) {
    /** For one bound. */
    public Reckoning(Word word, List<BigFraction> weights, boolean overBudget, Optional<Cover> cover) {
        this(word, weights, overBudget, cover, 0);
    }

    /** A prefix, and the first ban that holds it. */
    public record Cover(Word prefix, Ban ban) {}

    /** The string cut to k pairs. */
    public Word counted() {
        return word.prefix(weights.size() - 1);
    }

    public BigFraction total() {
        return Rationals.sum(weights);
    }

    public boolean answer() {
        return !overBudget && cover.isEmpty();
    }
}
