package belay.model;

import java.util.LinkedHashMap;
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
 * @param expressions by row and outcome, for the numbers that were written over constants. Changing such a number drops its expression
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
        Map<String, Reward> rewards,
        Map<RowKey, Map<String, String>> expressions) {
    public State {
        expressions = OrderedMaps.copy(expressions, OrderedMaps::copy);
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
        this(name, labels, position, observe, observeAfter, next, values, bends, Map.of(), Map.of(), Map.of());
    }

    /** A state that has nothing yet but its name. */
    public static State named(String name) {
        return new State(name, List.of(), null, Map.of(), Map.of(), Map.of(), Map.of(), Map.of());
    }

    public State withName(String changed) {
        return withAttributes(changed, labels, position, values, bends);
    }

    public State withLabels(List<String> changed) {
        return withAttributes(name, changed, position, values, bends);
    }

    public State withPosition(Position changed) {
        return withAttributes(name, labels, changed, values, bends);
    }

    public State withValues(Map<String, Value> changed) {
        return withAttributes(name, labels, position, changed, bends);
    }

    public State withBends(Map<String, Double> changed) {
        return withAttributes(name, labels, position, values, changed);
    }

    private State withAttributes(
            String name,
            List<String> labels,
            @Nullable Position position,
            Map<String, Value> values,
            Map<String, Double> bends) {
        return new State(
                name, labels, position, observe, observeAfter, next, values, bends, observables, rewards, expressions);
    }

    public State withObserve(Map<String, BigFraction> changed) {
        return withNumbers(changed, observeAfter, next, rewards);
    }

    public State withObserveAfter(Map<String, Map<String, BigFraction>> changed) {
        return withNumbers(observe, changed, next, rewards);
    }

    public State withNext(Map<String, Map<String, BigFraction>> changed) {
        return withNumbers(observe, observeAfter, changed, rewards);
    }

    public State withRewards(Map<String, Reward> changed) {
        return withNumbers(observe, observeAfter, next, changed);
    }

    /** Keeps only the expressions whose numbers have not changed. */
    private State withNumbers(
            Map<String, BigFraction> observe,
            Map<String, Map<String, BigFraction>> observeAfter,
            Map<String, Map<String, BigFraction>> next,
            Map<String, Reward> rewards) {
        State changed = new State(
                name, labels, position, observe, observeAfter, next, values, bends, observables, rewards, Map.of());
        Map<RowKey, Map<String, String>> kept =
                OrderedMaps.mapValues(expressions, (key, row) -> new LinkedHashMap<>(row));
        kept.forEach((key, row) -> row.keySet().retainAll(Amount.unchanged(numbers(key), changed.numbers(key))));
        return expressions.isEmpty() ? changed : changed.withExpressions(kept);
    }

    private State withExpressions(Map<RowKey, Map<String, String>> changed) {
        changed.values().removeIf(Map::isEmpty);
        return new State(
                name, labels, position, observe, observeAfter, next, values, bends, observables, rewards, changed);
    }

    private Map<String, BigFraction> numbers(RowKey row) {
        return switch (row.kind()) {
            case NEXT -> next.getOrDefault(row.key(), Map.of());
            case OBSERVE -> observe;
            case OBSERVE_AFTER -> observeAfter.getOrDefault(row.key(), Map.of());
            case REWARD ->
                rewards.containsKey(row.key()) ? rewards.get(row.key()).row() : Map.of();
        };
    }

    /** One row as it was written; empty if it has no such row. */
    public Map<String, Amount> row(RowKey key) {
        return Amount.row(numbers(key), expressions.getOrDefault(key, Map.of()));
    }

    /** An empty row is left out. */
    public State withRow(RowKey key, Map<String, Amount> row) {
        return withRows(Map.of(key, row));
    }

    /** The same for several rows, at the cost of one. */
    public State withRows(Map<RowKey, Map<String, Amount>> changed) {
        Map<String, BigFraction> seen = observe;
        Map<String, Map<String, BigFraction>> seenAfter = new LinkedHashMap<>(observeAfter);
        Map<String, Map<String, BigFraction>> moves = new LinkedHashMap<>(next);
        Map<String, Reward> earned = new LinkedHashMap<>(rewards);
        Map<RowKey, Map<String, String>> written = new LinkedHashMap<>(expressions);
        for (Map.Entry<RowKey, Map<String, Amount>> row : changed.entrySet()) {
            RowKey key = row.getKey();
            Map<String, BigFraction> numbers = Amount.values(row.getValue());
            switch (key.kind()) {
                case NEXT -> put(moves, key.key(), numbers, numbers.isEmpty());
                case OBSERVE -> seen = numbers;
                case OBSERVE_AFTER -> put(seenAfter, key.key(), numbers, numbers.isEmpty());
                case REWARD -> put(earned, key.key(), Reward.ofRow(numbers), numbers.isEmpty());
            }
            written.put(key, Amount.expressions(row.getValue()));
        }
        written.values().removeIf(Map::isEmpty);
        return new State(name, labels, position, seen, seenAfter, moves, values, bends, observables, earned, written);
    }

    private static <V> void put(Map<String, V> map, String key, V value, boolean leftOut) {
        map.compute(key, (unused, old) -> leftOut ? null : value);
    }

    /** With the expressions of a row whose numbers it has already. */
    public State withExpressions(RowKey key, Map<String, Amount> row) {
        Map<RowKey, Map<String, String>> all = new LinkedHashMap<>(expressions);
        all.put(key, Amount.expressions(row));
        return withExpressions(all);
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

    /** Its name for people. One that only lists its variables' values, like {@code (1,0)}, becomes {@code row=1, col=0}. */
    public String inWords() {
        Map<String, Value> variables = namingVariables();
        return variables.isEmpty()
                ? name
                : variables.entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue().written())
                        .collect(Collectors.joining(", "));
    }

    /** The variables whose values make up a name like {@code (1,0)}; none for any other name. */
    public Map<String, Value> namingVariables() {
        if (!name.startsWith("(")) {
            return Map.of();
        }
        Map<String, Value> variables = new LinkedHashMap<>();
        values.entrySet().stream()
                .limit(name.split(",", -1).length)
                .forEach(entry -> variables.put(entry.getKey(), entry.getValue()));
        return name.equals(variables.values().stream().map(Value::written).collect(Collectors.joining(",", "(", ")")))
                ? variables
                : Map.of();
    }
}
