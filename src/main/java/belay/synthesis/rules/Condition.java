package belay.synthesis.rules;

import java.math.BigDecimal;

/**
 * A measure of the history, compared with a number.
 *
 * @param first the observation, action or state of the model that is measured, if any
 * @param second the one that it is set against, for a lead
 */
public record Condition(Measure measure, int first, int second, Relation relation, int number) {
    static final double MILLION = 1e6;
    static final int SHORTEST = 2;
    static final int CHANCE_LENGTH = 3;

    /** What can be asked of a history. */
    public enum Measure {
        /** The number of decisions before this one. */
        STEP,
        OBSERVATION,
        LAST_ACTION,
        /** The chance of a state of the model, in millionths, given that the outcome is open. It is compared only with numbers that it never equals, or with 0. */
        CHANCE,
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
            case CHANCE -> throw new IllegalArgumentException("A chance is no whole number");
        };
    }

    /** The number of a {@link Measure#CHANCE}, as a probability. */
    public BigDecimal threshold() {
        return BigDecimal.valueOf(number, 6).stripTrailingZeros();
    }

    /** How much it takes to say. */
    int length() {
        return switch (measure) {
            case STEP, OBSERVATION, LAST_ACTION -> SHORTEST;
            case CHANCE -> CHANCE_LENGTH;
            case TIMES_SEEN, PAUSE, TIMES_DONE, STATE -> 2 * SHORTEST;
            case OBSERVATION_LEAD, ACTION_LEAD -> 3 * SHORTEST;
        };
    }

    /** A rule's score is multiplied by this. What is plain to see comes first, then a round chance, then a count, and last a state. */
    double appeal() {
        return switch (measure) {
            case STEP, OBSERVATION, LAST_ACTION -> 0.85;
            case CHANCE ->
                (relation == Relation.AT_LEAST ? 0.84 : 0.8)
                        - 0.01 * threshold().scale();
            case OBSERVATION_LEAD, TIMES_SEEN, PAUSE, TIMES_DONE, ACTION_LEAD -> 0.3;
            case STATE -> 0.05;
        };
    }

    boolean holdsIn(HistoryFeatures features) {
        if (measure == Measure.CHANCE) {
            double chance = features.belief().chance(first);
            return relation == Relation.AT_LEAST ? chance > number / MILLION : chance <= number / MILLION;
        }
        int value = valueOf(measure, first, second, features);
        return switch (relation) {
            case IS -> value == number;
            case IS_NOT -> value != number;
            case AT_MOST -> value <= number;
            case AT_LEAST -> value >= number;
        };
    }
}
