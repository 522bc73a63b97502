package belay.io.code;

import belay.automaton.Dfa;
import belay.check.Supervisor;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** What can happen in a model, and what an automaton enables, as lists of numbers. */
final class Tables {
    private Tables() {}

    static List<Integer> startStates(Dynamics dynamics) {
        return indices(dynamics.origin().states());
    }

    /** By state and then action. */
    static List<List<Integer>> successors(Dynamics dynamics) {
        return byStateAndAction(dynamics, dynamics::next);
    }

    /** By state and then the action that led there. */
    static List<List<Integer>> shown(Dynamics dynamics) {
        return byStateAndAction(dynamics, (state, action) -> dynamics.observations(action, state));
    }

    private static List<List<Integer>> byStateAndAction(
            Dynamics dynamics, BiFunction<Integer, Integer, List<Chance>> row) {
        int actions = dynamics.alphabet().actions().size();
        return IntStream.range(0, dynamics.stateCount() * actions)
                .mapToObj(index -> indices(row.apply(index / actions, index % actions)))
                .toList();
    }

    private static List<Integer> indices(List<Chance> row) {
        return row.stream().map(Chance::index).toList();
    }

    /** The four tables that C and Java share, by the names of their holes. */
    static Map<String, List<Integer>> packed(Dynamics dynamics, Supervisor supervisor) {
        Alphabet alphabet = dynamics.alphabet();
        Dfa dfa = supervisor.dfa();
        List<List<Integer>> transitions = IntStream.range(0, supervisor.stateCount())
                .mapToObj(state -> IntStream.range(0, alphabet.size())
                        .filter(symbol -> dfa.enables(state, symbol))
                        .flatMap(symbol -> IntStream.of(
                                alphabet.observation(symbol), alphabet.action(symbol), dfa.next(state, symbol)))
                        .boxed()
                        .toList())
                .toList();
        return Map.of(
                "START", packed(List.of(dynamics.origin().observations(), startStates(dynamics))),
                "SUCCESSORS", packed(successors(dynamics)),
                "SHOWN", packed(shown(dynamics)),
                "TRANSITIONS", packed(transitions));
    }

    /** Where each list begins and where the last ends, and then the lists. */
    private static List<Integer> packed(List<List<Integer>> lists) {
        List<Integer> table = new ArrayList<>(List.of(lists.size() + 1));
        lists.forEach(list -> table.add(table.get(table.size() - 1) + list.size()));
        lists.forEach(table::addAll);
        return table;
    }
}
