package belay.learn;

import belay.automaton.Word;

/**
 * The part of a counterexample in which its hypothesis goes wrong. To <em>split</em> the word is to put, in place of a prefix, the member
 * of Y that stands for the state it leads to.
 *
 * @param low split here, the word keeps its true answer
 * @param high split here, it gets the answer of the hypothesis
 */
public record Bisection(Hypothesis hypothesis, Word counterexample, int low, int high) {
    /** What stands for the prefix of this length. */
    public Word access(int split) {
        return hypothesis.representatives().get(hypothesis.dfa().stateAfter(counterexample.prefix(split)));
    }

    public Word splitAt(int split) {
        return access(split).concat(counterexample.from(split));
    }

    /** The teacher's answer for the counterexample. */
    public boolean truth() {
        return !hypothesis.dfa().accepts(counterexample);
    }

    /** At the end of the search, the row of Y·Σ that was wrongly taken for {@code access(high)}. */
    public Word mergedRow() {
        return access(low).append(counterexample.at(low));
    }

    /** Asks in the middle, or adds the suffix if the search has ended. */
    Move narrow(ObservationTable table, MembershipOracle oracle) {
        if (high - low == 1) {
            return new Move.SplitFound(table.withColumn(counterexample.from(high)), this);
        }
        int split = (low + high) / 2;
        boolean answer = oracle.accepts(access(split), counterexample.from(split));
        boolean stillTrue = answer == truth();
        Bisection left = new Bisection(hypothesis, counterexample, stillTrue ? split : low, stillTrue ? high : split);
        return new Move.Probed(table, split, answer, left);
    }
}
