package belay.learn;

import belay.automaton.Word;

/** A way to turn a counterexample into a larger table. Its moves must leave a table with more different rows, once that is closed and consistent. */
public interface CounterexampleHandler {
    /** As on the command line, such as {@code maler-pnueli}. */
    String name();

    /** For people, with what it adds. */
    String title();

    /** The first move, for a word on which the hypothesis of this very table is wrong. */
    Move begin(ObservationTable table, Hypothesis hypothesis, Word counterexample, MembershipOracle oracle);

    /** The move after one of its own probes. */
    default Move resume(Move.Probed probe, MembershipOracle oracle) {
        throw new IllegalStateException(name() + " makes no probes");
    }

    /** Whether, after cells were corrected, the table is first made closed and consistent, to see if its hypothesis is still wrong. */
    default boolean needsHypothesis() {
        return true;
    }
}
