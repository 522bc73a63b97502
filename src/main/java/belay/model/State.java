package belay.model;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * One hidden state.
 *
 * @param observe the probability of each observation here
 * @param observeAfter by action: replaces {@code observe} when that action led here
 * @param next by action: the probability of each successor; an action left out stays in place
 * @param values variables, for use in formulas
 */
public record State(
        String name,
        List<String> labels,
        @Nullable Position position,
        Map<String, BigFraction> observe,
        Map<String, Map<String, BigFraction>> observeAfter,
        Map<String, Map<String, BigFraction>> next,
        Map<String, Value> values) {

    public State {
        labels = List.copyOf(labels);
        observe = OrderedMaps.copy(observe);
        observeAfter = OrderedMaps.copy(observeAfter, OrderedMaps::copy);
        next = OrderedMaps.copy(next, OrderedMaps::copy);
        values = OrderedMaps.copy(values);
    }

    /** Whether a formula can call this state by that label. Its own name counts as one. */
    public boolean hasLabel(String label) {
        return name.equals(label) || labels.contains(label);
    }


boolean behavesLike(State other) {
 return name.equals(other.name) && labels.equals(other.labels) && observe.equals(other.observe)
   && observeAfter.equals(other.observeAfter) && next.equals(other.next) && values.equals(other.values);
}
}
