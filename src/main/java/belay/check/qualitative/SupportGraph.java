package belay.check.qualitative;

import belay.check.Work;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The belief supports that a model can reach within a horizon, and how actions lead from one to the next. */
final class SupportGraph {
    private final Dynamics dynamics;
    private final Objective objective;
    private final Map<Key, Support> supports = new LinkedHashMap<>();
    private final List<Support> start;

    private record Key(int observation, List<Integer> states) {}

    /** What can follow a symbol undecided, and whether it can turn some mass bad at once. */
    record Move(List<Support> next, boolean risky) {}

    /** An observation with the undecided states behind it. */
    static final class Support {
        private final Key key;

        /** By symbol. Those that were not followed are missing. */
        final Map<Integer, Move> moves = new HashMap<>();

        /** From this many steps left on, it no longer wins or loses as it does at the horizon. */
        int turnsAt = Integer.MAX_VALUE;

        private Support(Key key) {
            this.key = key;
        }

        int observation() {
            return key.observation();
        }
    }

    /** {@code throughRisks} says whether to follow the symbols that are risky. */
    SupportGraph(Dynamics dynamics, Objective objective, int horizon, boolean throughRisks) {
        this.dynamics = dynamics;
        this.objective = objective;
        List<Integer> undecided = dynamics.origin().states().stream()
                .map(Chance::index)
                .filter(state -> objective.fateAtStart(state) == Objective.Fate.UNDECIDED)
                .toList();
        start = dynamics.origin().observations().stream()
                .filter(first -> !undecided.isEmpty())
                .map(first -> supports.computeIfAbsent(new Key(first, undecided), Support::new))
                .toList();
        List<Support> front = start;
        for (int depth = 0; depth < horizon && !front.isEmpty(); depth++) {
            List<Support> found = new ArrayList<>();
            front.forEach(support -> expand(support, throughRisks, found));
            front = found;
        }
    }

    /** One for each first observation; none if the formula is decided at once. */
    List<Support> start() {
        return start;
    }

    Collection<Support> all() {
        return supports.values();
    }

    private void expand(Support support, boolean throughRisks, List<Support> found) {
        for (int symbol : dynamics.alphabet().choices(support.observation())) {
            Work.checkpoint();
            int action = dynamics.alphabet().action(symbol);
            Map<Objective.Fate, List<Integer>> targets = support.key.states().stream()
                    .flatMap(state -> dynamics.next(state, action).stream())
                    .map(Chance::index)
                    .distinct()
                    .sorted()
                    .collect(Collectors.groupingBy(objective::fate));
            boolean risky = targets.containsKey(Objective.Fate.BAD)
                    || support.key.states().stream()
                            .anyMatch(state -> objective.cost(state, action).signum() > 0);
            if (throughRisks || !risky) {
                support.moves.put(
                        symbol,
                        new Move(
                                split(targets.getOrDefault(Objective.Fate.UNDECIDED, List.of()), action, found),
                                risky));
            }
        }
    }

    private List<Support> split(List<Integer> states, int action, List<Support> found) {
        SortedMap<Integer, List<Integer>> behind = new TreeMap<>();
        states.forEach(state -> dynamics.observations(action, state)
                .forEach(seen -> behind.computeIfAbsent(seen.index(), unused -> new ArrayList<>())
                        .add(state)));
        return behind.entrySet().stream()
                .map(seen -> supports.computeIfAbsent(new Key(seen.getKey(), seen.getValue()), fresh -> {
                    found.add(new Support(fresh));
                    return found.get(found.size() - 1);
                }))
                .toList();
    }
}
