package belay.model;

/**
 * Names one row of numbers in a state.
 *
 * @param key the action, or the reward's name; empty for {@link Kind#OBSERVE}
 */
public record RowKey(Kind kind, String key) {
    public static final RowKey OBSERVE = new RowKey(Kind.OBSERVE, "");

    /** The outcome under which a reward's row has what is earned under any action. */
    public static final String ANY_ACTION = "";

    /** The keys of a state that hold numbers. */
    public enum Kind {
        NEXT,
        OBSERVE,
        OBSERVE_AFTER,
        REWARD
    }

    /** For messages, after the state's name. */
    public String inWords() {
        return switch (kind) {
            case NEXT -> "action \"" + key + "\"";
            case OBSERVE -> "observations";
            case OBSERVE_AFTER -> "observations after \"" + key + "\"";
            case REWARD -> "reward \"" + key + "\"";
        };
    }
}
