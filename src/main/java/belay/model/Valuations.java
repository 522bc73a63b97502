package belay.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The variables that all of a model's states have, with the value of each in each state. Making it reads every state. */
public final class Valuations {
    /** Whole numbers that no state has are listed too if they lie among so few. */
    private static final int SHORT_RANGE = 100;

    private final List<Variable> variables = new ArrayList<>();

    /** One variable, or one formula of a PRISM model. */
    public static final class Variable {
        private final String name;
        private final boolean isFormula;
        private final List<Value> values;
        private final int[] indices;

        private Variable(String name, boolean isFormula, List<Value> byState) {
            this.name = name;
            this.isFormula = isFormula;
            values = withoutGaps(byState.stream()
                    .distinct()
                    .sorted(Comparator.comparing(Valuations::number, Rationals::compare))
                    .toList());
            Map<Value, Integer> places = new HashMap<>();
            values.forEach(value -> places.put(value, places.size()));
            indices = byState.stream()
                    .mapToInt(value -> places.getOrDefault(value, 0))
                    .toArray();
        }

        public String name() {
            return name;
        }

        public boolean isFormula() {
            return isFormula;
        }

        /** In rising order, false first. */
        public List<Value> values() {
            return values;
        }

        public boolean varies() {
            return values.size() > 1;
        }

        /** The place among the {@link #values} of its value in a state. */
        public int indexIn(int state) {
            return indices[state];
        }

        public Value valueIn(int state) {
            return values.get(indices[state]);
        }

        /** The chance of each value that has one, in rising order, from the chance of each state. */
        public Map<Value, Double> marginal(Map<Integer, Double> belief) {
            Map<Integer, Double> sums = new TreeMap<>();
            belief.forEach((state, mass) -> sums.merge(indices[state], mass, Double::sum));
            sums.values().removeIf(mass -> mass == 0);
            return OrderedMaps.mapKeys(sums, values::get);
        }
    }

    public Valuations(Pomdp model) {
        for (State first : model.states().stream().limit(1).toList()) {
            Set<String> listed = first.namingVariables().keySet();
            for (String name : first.values().keySet()) {
                List<Value> byState = model.states().stream()
                        .map(state -> state.values().get(name))
                        .takeWhile(Objects::nonNull)
                        .toList();
                if (byState.size() == model.states().size()) {
                    variables.add(new Variable(name, !listed.isEmpty() && !listed.contains(name), byState));
                }
            }
        }
    }

    /** In the model's order. */
    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    public Optional<Variable> named(String name) {
        return variables.stream().filter(variable -> variable.name.equals(name)).findFirst();
    }

    private static BigFraction number(Value value) {
        return value instanceof Value.Numeric own
                ? own.number()
                : BigFraction.of(((Value.Truth) value).holds() ? 1 : 0);
    }

    private static List<Value> withoutGaps(List<Value> sorted) {
        BigFraction least = number(sorted.get(0));
        BigFraction span = number(sorted.get(sorted.size() - 1)).subtract(least);
        boolean whole = sorted.stream()
                .allMatch(value -> value instanceof Value.Numeric own && Rationals.isWhole(own.number()));
        return whole && span.doubleValue() < SHORT_RANGE
                ? IntStream.rangeClosed(0, span.intValue())
                        .<Value>mapToObj(step -> new Value.Numeric(least.add(step)))
                        .toList()
                : sorted;
    }
}
