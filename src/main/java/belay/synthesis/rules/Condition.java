package belay.synthesis.rules;

/**
 * A measure of the history, compared with a number.
 *
 * @param first the observation or action that is measured, if any
 * @param second the one that it is set against, for a lead
 */
public record Condition(Measure measure, int first, int second, Relation relation, int number) {
    /** What can be asked of a history. */
    public enum Measure {
        /** The number of decisions before this one. */
        STEP,
        OBSERVATION,
        LAST_ACTION,
        /** How much more often one observation has come than another. */
        OBSERVATION_LEAD,
        TIMES_SEEN,
        /** The steps since an action was last taken, or since the start. */
        PAUSE,
        TIMES_DONE,
        ACTION_LEAD,
        /** Of the automaton. It always tells what is forbidden, but means least to a reader. */
        STATE
    }

    /** How the measure stands to the number. */
    public enum Relation {
        IS,
        IS_NOT,
        AT_MOST,
        AT_LEAST
    }

    static int valueOf(Measure measure, int first, int second, HistoryFeatures features) {
        return switch (measure) {
            case STEP -> features.step();
            case OBSERVATION -> features.observation();
            case LAST_ACTION -> features.lastAction();
            case OBSERVATION_LEAD ->
                features.seen().get(first) - features.seen().get(second);
            case TIMES_SEEN -> features.seen().get(first);
            case PAUSE -> features.since().get(first);
            case TIMES_DONE -> features.done().get(first);
            case ACTION_LEAD -> features.done().get(first) - features.done().get(second);
            case STATE -> features.state();
        };
    }

    boolean holdsIn(HistoryFeatures features) {
        int value = valueOf(measure, first, second, features);
        return switch (relation) {
            case IS -> value == number;
            case IS_NOT -> value != number;
            case AT_MOST -> value <= number;
            case AT_LEAST -> value >= number;
        };
    }
}
