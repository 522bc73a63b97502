package belay.learn;

import belay.automaton.Word;

/**
 * A way to turn a counterexample into a larger table. Its moves must leave a table with more different rows, once that is closed and consistent.
 *
 * @param name as on the command line, such as {@code maler-pnueli}
 * @param title for people, with what it adds
 * @param needsHypothesis whether, after cells were corrected, the table is first made closed and consistent, to see if its hypothesis is still wrong
 */
public record CounterexampleHandler(String name, String title, boolean needsHypothesis, FirstMove first) {
    /** For a word on which the hypothesis of this very table is wrong. */
    @FunctionalInterface
    public interface FirstMove {
        Move of(ObservationTable table, Hypothesis hypothesis, Word counterexample, MembershipOracle oracle);
    }
}
