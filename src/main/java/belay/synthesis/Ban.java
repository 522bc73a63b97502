package belay.synthesis;

import belay.automaton.Word;
import belay.automaton.WordSet;
import belay.check.Belief;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Strings that an oracle has ruled out, and with them all that extend them. Of several bounds, a belief or a risk here is the
 * first one's, and a string must match the counterexample on each.
 */
public sealed interface Ban {
    /** The iteration whose oracle issued it. */
    int iteration();

    /** The counterexample that came with it. */
    Word counterexample();

    /** From OracleB, for C_B: the doomed strings. */
    record Doomed(int iteration, Word counterexample, WordSet strings) implements Ban {}

    /** From OracleS, for C_S: the counterexample alone. */
    record Single(int iteration, Word counterexample) implements Ban {}

    /**
     * From OracleS, for C_S: every unsafe string as long as the counterexample that ends with this action on this belief.
     */
    record Twins(int iteration, Word counterexample, Belief belief, int action) implements Ban {}

    /** From OracleS, for C_S: every unsafe string as long as the counterexample whose last action has this risk or more. */
    record Riskier(int iteration, Word counterexample, BigFraction risk) implements Ban {}
}
