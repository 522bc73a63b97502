package belay.pctl.monitor;

/**
 * A DFA that runs beside the model, hidden from the controller, and remembers what a path formula needs of the past. It reads the
 * model's state, and so its labels, together with the last action and the last observation. Its states are numbered from 0.
 */
public interface PathMonitor {
    int stateCount();

    /** Its state at the start of a path. */
    int start(int modelState, int observation);

    /** Its state when an action has led from one state of the model to another, which shows an observation. */
    int next(int state, int from, int action, int entered, int observation);

    /** Counts the steps up to its last state, as {@code F[2,3] b} needs. Most operators need only one state. */
    record Clock(int stateCount) implements PathMonitor {
        @Override
        public int start(int modelState, int observation) {
            return 0;
        }

        @Override
        public int next(int state, int from, int action, int entered, int observation) {
            return Math.min(state + 1, stateCount - 1);
        }
    }
}
