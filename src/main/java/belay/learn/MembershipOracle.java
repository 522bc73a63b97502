package belay.learn;

import belay.automaton.Word;

/** The teacher, as far as the table needs one. Counterexamples are handed to {@link Learner#refine}. */
@FunctionalInterface
public interface MembershipOracle {
    /** Whether prefix·suffix is in the language. The word comes in two parts so that none need be built. */
    boolean accepts(Word prefix, Word suffix);
}
