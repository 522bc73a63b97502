package belay.check.simulation;

import belay.automaton.Dfa;
import belay.check.Supervisor;
import belay.model.Alphabet;
import java.util.List;

/** A supervisor after some history, waiting for the next observation. Immutable, so a run can branch or go back. */
public interface SupervisorState {
    /** For an observation that can occur, before the horizon. */
    Decision observe(int observation);

    /** An automaton before its first decision. */
    static SupervisorState of(Supervisor supervisor, Alphabet alphabet) {
        return new AutomatonState(supervisor, alphabet, 0, Dfa.INITIAL);
    }

    /** The supervisor's answer to an observation. */
    interface Decision {
        /** The enabled actions, in the model's order. */
        List<Integer> enabled();

        /** For an enabled action. */
        SupervisorState take(int action);
    }
}
