package belay.analysis.belief;

import belay.automaton.Word;
import belay.check.Work;
import belay.check.product.BeliefMdp;
import belay.check.product.ExactBelief;
import belay.check.product.ProductPomdp;
import belay.check.product.RoundedRow;
import belay.model.Alphabet;
import belay.pctl.Objective;
import belay.synthesis.Solution;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Follows the belief of one bound along histories, and knows which states could be meant at each step. */
final class Tracker {
    private final BeliefMdp graph;
    private final ProductPomdp product;

    /** By step and then observation, the open states that any controller can meet. */
    private final List<Map<Integer, Set<Integer>>> possible = new ArrayList<>();

    Tracker(ProductPomdp product) {
        this.product = product;
        graph = new BeliefMdp(product);

        Map<Integer, Set<Integer>> first = new HashMap<>();
        product.firstObservations()
                .forEach(seen -> product.initial(Objective.Fate.UNDECIDED, seen)
                        .forEach(start -> add(first, seen, start.index())));
        possible.add(first);
    }

    private void add(Map<Integer, Set<Integer>> byObservation, int observation, int state) {
        if (product.isEverOpen(state)) {
            byObservation
                    .computeIfAbsent(observation, unused -> new TreeSet<>())
                    .add(state);
        }
    }

    BeliefMdp graph() {
        return graph;
    }

    /** The most states of the model that an observation leaves open at any of the first few steps. */
    int mostStates() {
        return IntStream.range(0, Math.min(product.horizon(), Solution.STEPS_FOR_EVER))
                .boxed()
                .flatMap(step -> possibleAt(step).values().stream())
                .mapToInt(states -> modelStates(states).size())
                .max()
                .orElse(0);
    }

    private Map<Integer, Set<Integer>> possibleAt(int step) {
        while (possible.size() <= step) {
            Work.checkpoint();
            Map<Integer, Set<Integer>> last = possible.get(possible.size() - 1);
            Map<Integer, Set<Integer>> next = new HashMap<>();
            last.forEach((seen, states) -> product.alphabet()
                    .choices(seen)
                    .forEach(symbol -> states.forEach(state -> {
                        RoundedRow row =
                                product.rounded(state, product.alphabet().action(symbol));
                        IntStream.range(0, row.targets.length)
                                .forEach(flow -> add(next, row.observations[flow], row.targets[flow]));
                    })));
            possible.add(next.equals(last) ? last : next);
        }
        return possible.get(step);
    }

    /** The belief at each decision of a history and at the one after it, as far as the horizon. */
    List<ExactBelief> along(Word history, int observation) {
        Alphabet alphabet = product.alphabet();
        List<ExactBelief> beliefs = new ArrayList<>();
        for (int step = 0; step <= history.length() && step < product.horizon(); step++) {
            int seen = step < history.length() ? alphabet.observation(history.at(step)) : observation;
            beliefs.add(
                    step == 0
                            ? graph.root(product.dynamics().origin(), seen).belief()
                            : graph.branch(beliefs.get(step - 1), alphabet.action(history.at(step - 1)), seen)
                                    .belief());
        }
        return beliefs;
    }

    /** The states of a belief whose outcome is open. */
    Set<Integer> open(ExactBelief belief) {
        return IntStream.range(0, belief.size())
                .map(belief::state)
                .filter(product::isEverOpen)
                .boxed()
                .collect(Collectors.toSet());
    }

    List<Integer> modelStates(Set<Integer> states) {
        return states.stream()
                .map(product.objective()::modelState)
                .distinct()
                .sorted()
                .toList();
    }

    boolean hasMonitor() {
        return product.stateCount() > product.dynamics().stateCount();
    }

    /**
     * Over the first of these sets that holds the belief and has two or three states of the model: those that can show the observation
     * at this step, at one of the next two, and the belief's own. A state of a monitor may make no sense at another step.
     */
    Optional<Slice> slice(int step, int observation, ExactBelief belief) {
        Set<Integer> own = open(belief);
        Stream<Set<Integer>> soon = IntStream.rangeClosed(step, hasMonitor() ? step : step + 2)
                .mapToObj(at -> possibleAt(at).getOrDefault(observation, own));
        return Stream.concat(soon, Stream.of(own))
                .filter(states -> !own.isEmpty()
                        && states.containsAll(own)
                        && List.of(2, 3).contains(modelStates(states).size()))
                .findFirst()
                .map(states -> Slice.of(product, belief, states));
    }
}
