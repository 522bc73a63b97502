package belay.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * One hidden state.
 *
 * @param observe the probability of each observation here
 * @param observeAfter by action: replaces {@code observe} when that action led here
 * @param next by action: the probability of each successor; an action left out stays in place
 * @param values variables, for use in formulas
 * @param bends by successor: the shape that the author gave the edge there
 * @param observables the values of a PRISM model's observables, for use in formulas. Their names are apart from the variables'
 * @param rewards by name; one that is left out is 0 here
 */
public record State(
        String name,
        List<String> labels,
        @Nullable Position position,
        Map<String, BigFraction> observe,
        Map<String, Map<String, BigFraction>> observeAfter,
        Map<String, Map<String, BigFraction>> next,
        Map<String, Value> values,
        Map<String, Double> bends,
        Map<String, Value> observables,
        Map<String, Reward> rewards) {

    public State {
        labels = List.copyOf(labels);
        observe = OrderedMaps.copy(observe);
        observeAfter = OrderedMaps.copy(observeAfter, OrderedMaps::copy);
        next = OrderedMaps.copy(next, OrderedMaps::copy);
        values = OrderedMaps.copy(values);
        bends = OrderedMaps.copy(bends);
        observables = OrderedMaps.copy(observables);
        rewards = OrderedMaps.copy(rewards);
    }

    /** A state with no observables and no rewards. */
    public State(
            String name,
            List<String> labels,
            @Nullable Position position,
            Map<String, BigFraction> observe,
            Map<String, Map<String, BigFraction>> observeAfter,
            Map<String, Map<String, BigFraction>> next,
            Map<String, Value> values,
            Map<String, Double> bends) {
        this(name, labels, position, observe, observeAfter, next, values, bends, Map.of(), Map.of());
    }

    /** A state that has nothing yet but its name. */
    public static State named(String name) {
        return new State(name, List.of(), null, Map.of(), Map.of(), Map.of(), Map.of(), Map.of());
    }

    public State withName(String changed) {
        return new State(changed, labels, position, observe, observeAfter, next, values, bends, observables, rewards);
    }

    public State withLabels(List<String> changed) {
        return new State(name, changed, position, observe, observeAfter, next, values, bends, observables, rewards);
    }

    public State withPosition(Position changed) {
        return new State(name, labels, changed, observe, observeAfter, next, values, bends, observables, rewards);
    }

    public State withObserve(Map<String, BigFraction> changed) {
        return new State(name, labels, position, changed, observeAfter, next, values, bends, observables, rewards);
    }

    public State withObserveAfter(Map<String, Map<String, BigFraction>> changed) {
        return new State(name, labels, position, observe, changed, next, values, bends, observables, rewards);
    }

    public State withNext(Map<String, Map<String, BigFraction>> changed) {
        return new State(name, labels, position, observe, observeAfter, changed, values, bends, observables, rewards);
    }

    public State withValues(Map<String, Value> changed) {
        return new State(name, labels, position, observe, observeAfter, next, changed, bends, observables, rewards);
    }

    public State withBends(Map<String, Double> changed) {
        return new State(name, labels, position, observe, observeAfter, next, values, changed, observables, rewards);
    }

    public State withRewards(Map<String, Reward> changed) {
        return new State(name, labels, position, observe, observeAfter, next, values, bends, observables, changed);
    }

    /** What a step from here earns. */
    public BigFraction earns(String reward, String action) {
        return rewards.getOrDefault(reward, Reward.NONE).under(action);
    }

    /** Whether a formula can call this state by that label. Its own name counts as one. */
    public boolean hasLabel(String label) {
        return name.equals(label) || labels.contains(label);
    }

    boolean behavesLike(State other) {
        return name.equals(other.name)
                && labels.equals(other.labels)
                && observe.equals(other.observe)
                && observeAfter.equals(other.observeAfter)
                && next.equals(other.next)
                && values.equals(other.values)
                && observables.equals(other.observables)
                && rewards.equals(other.rewards);
    }

    /** Its name; but for one that only lists the values of its variables, such as {@code (1,0)}, {@code row=1, col=0}. */
    public String inWords() {
        if (!name.startsWith("(") || values.isEmpty()) {
            return name;
        }
        List<Map.Entry<String, Value>> named =
                values.entrySet().stream().limit(name.split(",", -1).length).toList();
        return name.equals(named.stream()
                        .map(entry -> entry.getValue().written())
                        .collect(Collectors.joining(",", "(", ")")))
                ? named.stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue().written())
                        .collect(Collectors.joining(", "))
                : name;
    }
}
