package belay.io.explicit;

import belay.model.Value;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A state with one observation.
 *
 * @param choices none for a deadlock
 * @param rewards by name, earned under any choice, and with none
 */
public record ExplicitState(
        String name,
        List<String> labels,
        Map<String, Value> values,
        String observation,
        List<Choice> choices,
        Map<String, Value> observables,
        Map<String, BigFraction> rewards) {
    /** A state with no observables and no rewards. */
    public ExplicitState(
            String name, List<String> labels, Map<String, Value> values, String observation, List<Choice> choices) {
        this(name, labels, values, observation, choices, Map.of(), Map.of());
    }

    /**
     * A distribution over the indices of states.
     *
     * @param action empty if it has no name
     * @param rewards by name, earned on top of the state's own
     */
    public record Choice(
            String action, Map<Integer, BigFraction> row, Map<String, BigFraction> rewards, Written written) {
        /** One whose numbers are plain. */
        public Choice(String action, Map<Integer, BigFraction> row, Map<String, BigFraction> rewards) {
            this(action, row, rewards, Written.PLAINLY);
        }

        /** One that earns nothing of its own. */
        public Choice(String action, Map<Integer, BigFraction> row) {
            this(action, row, Map.of());
        }
    }

    /** The expressions over constants behind those of a choice's chances and rewards that have one. */
    public record Written(Map<Integer, String> row, Map<String, String> rewards) {
        public static final Written PLAINLY = new Written(Map.of(), Map.of());
    }
}
