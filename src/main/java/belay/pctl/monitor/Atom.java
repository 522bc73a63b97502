package belay.pctl.monitor;

import java.util.function.IntPredicate;

/**
 * What a task can ask of one position of a path.
 *
 * @param name as a label of the monitor's edges
 * @param holds of the index of its subject
 */
public record Atom(Subject subject, String name, IntPredicate holds) {
    /** The action is the one that led to the position. */
    public enum Subject {
        STATE,
        ACTION,
        OBSERVATION
    }
}
