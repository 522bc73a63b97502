package belay.io.explicit;

import belay.model.Value;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A state with one observation.
 *
 * @param choices none for a deadlock
 */
public record ExplicitState(
        String name,
        List<String> labels,
        Map<String, Value> values,
        String observation,
        List<Choice> choices,
        Map<String, Value> observables) {
    /** A state with no observables. */
    public ExplicitState(
            String name, List<String> labels, Map<String, Value> values, String observation, List<Choice> choices) {
        this(name, labels, values, observation, choices, Map.of());
    }

    /**
     * A distribution over the indices of states.
     *
     * @param action empty if it has no name
     */
    public record Choice(String action, Map<Integer, BigFraction> row) {}
}
