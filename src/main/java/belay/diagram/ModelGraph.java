package belay.diagram;

import belay.model.Pomdp;
import belay.model.State;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A model's states and the pairs of them that some action joins. It takes a model with faults as well. */
public final class ModelGraph {
    private final Pomdp model;
    private final Map<String, Integer> indices = new HashMap<>();

    public ModelGraph(Pomdp model) {
        this.model = model;
        for (int index = 0; index < model.states().size(); index++) {
            indices.putIfAbsent(model.states().get(index).name(), index);
        }
    }

    public Pomdp model() {
        return model;
    }

    public int size() {
        return model.states().size();
    }

    public List<Integer> states() {
        return IntStream.range(0, size()).boxed().toList();
    }

    /** The positions of the states that have one. */
    public static List<Point> positions(Pomdp model) {
        return model.states().stream()
                .map(State::position)
                .filter(Objects::nonNull)
                .map(Point::of)
                .toList();
    }

    public OptionalInt indexOf(String state) {
        Integer index = indices.get(state);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** For each state that this one's rows name, the probability under each action. */
    public Map<Integer, Map<String, BigFraction>> successors(int state) {
        Map<Integer, Map<String, BigFraction>> successors = new TreeMap<>();
        Map<String, Map<String, BigFraction>> rows = model.states().get(state).next();
        for (String action : model.actions()) {
            rows.getOrDefault(action, Map.of()).forEach((target, probability) -> {
                Integer index = indices.get(target);
                if (probability.signum() != 0 && index != null) {
                    successors
                            .computeIfAbsent(index, unused -> new LinkedHashMap<>())
                            .put(action, probability);
                }
            });
        }
        return successors;
    }

    /** The states that a run can start in. */
    public List<Integer> initialStates() {
        return model.start().distribution().entrySet().stream()
                .filter(entry -> entry.getValue().signum() != 0)
                .flatMap(entry -> indexOf(entry.getKey()).stream().boxed())
                .toList();
    }

    /** These states, and then those that they lead to, nearest first, up to a limit. */
    public List<Integer> reachableFrom(Collection<Integer> seeds, int limit) {
        Set<Integer> seen = new LinkedHashSet<>(seeds);
        for (Deque<Integer> queue = new ArrayDeque<>(seen); !queue.isEmpty() && seen.size() < limit; ) {
            successors(queue.remove()).keySet().stream().filter(seen::add).forEach(queue::add);
        }
        return seen.stream().limit(limit).toList();
    }

    /** A state, those that it leads to and those that lead to it, up to a limit. */
    public List<Integer> neighbourhood(int state, int limit) {
        String name = model.states().get(state).name();
        Predicate<Map<String, BigFraction>> leadsHere =
                row -> row.getOrDefault(name, BigFraction.ZERO).signum() != 0;
        Stream<Integer> predecessors = states().stream()
                .filter(other ->
                        model.states().get(other).next().values().stream().anyMatch(leadsHere));
        Stream<Integer> near = Stream.concat(successors(state).keySet().stream(), predecessors);
        return Stream.concat(Stream.of(state), near).distinct().limit(limit).toList();
    }

    /** Whether the whole graph is small enough to draw well. */
    public boolean isDrawable() {
        IntStream edges =
                IntStream.range(0, size()).map(state -> successors(state).size());
        return size() <= 64 && edges.sum() <= 260;
    }
}
