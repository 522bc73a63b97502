package belay.io.prism;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Commands or labels, filed by the value that their condition demands of a variable. A model that is written out state by
 * state has as many of them as states, and trying each in each would take quadratic time.
 */
final class GuardIndex<T> {
    private final List<T> all = new ArrayList<>();
    private final List<Integer> unconstrained = new ArrayList<>();
    private final Map<Integer, Map<Long, List<Integer>>> constrained = new HashMap<>();

    void add(T item, Optional<Scope.Constraint> constraint) {
        int index = all.size();
        all.add(item);
        constraint.ifPresentOrElse(
                found -> found.values()
                        .forEach(value -> constrained
                                .computeIfAbsent(found.variable(), unused -> new HashMap<>())
                                .computeIfAbsent(value, unused -> new ArrayList<>())
                                .add(index)),
                () -> unconstrained.add(index));
    }

    /** Those whose condition may hold in a state, in the order in which they were added. */
    List<T> candidates(int[] state) {
        if (constrained.isEmpty()) {
            return all;
        }
        List<Integer> indices = new ArrayList<>(unconstrained);
        constrained.forEach(
                (variable, byValue) -> indices.addAll(byValue.getOrDefault((long) state[variable], List.of())));
        indices.sort(null);
        List<T> found = new ArrayList<>(indices.size());
        indices.forEach(index -> found.add(all.get(index)));
        return found;
    }
}
