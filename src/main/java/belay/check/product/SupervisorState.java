package belay.check.product;

import java.util.List;

/** A supervisor after some history, waiting for the next observation. Immutable, so a run can branch or go back. */
public interface SupervisorState {
    /** For an observation that can occur, before the horizon. */
    Decision observe(int observation);

    /** The supervisor's answer to an observation. */
    interface Decision {
        /** The enabled actions, in the model's order. */
        List<Integer> enabled();

        /** For an enabled action. */
        SupervisorState take(int action);
    }
}
