package belay.check.product;

import belay.automaton.Dfa;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A product under a supervisor's automaton, with each state split by what the controller knows on entering it: its observation,
 * and the automaton's state. States are numbered as they are met, so a caller that expands them in the order of their numbers
 * searches breadth first. For one thread.
 */
public final class SupervisedProduct {
    private final ProductPomdp product;
    private final Dfa supervisor;
    private final List<State> states = new ArrayList<>();
    private final List<SharedWord> histories = new ArrayList<>();
    private final Map<State, Integer> numbers = new HashMap<>();

    /** An undecided state of the product, an observation that it shows, and a state of the automaton. */
    public record State(int state, int observation, int automatonState) {}

    /** With the initial states behind each first observation in turn. */
    public SupervisedProduct(ProductPomdp product, Dfa supervisor) {
        this(product, supervisor, product.firstObservations());
    }

    /** The same with other marks in place of the first observations. */
    public SupervisedProduct(ProductPomdp product, Dfa supervisor, List<Integer> firstObservations) {
        this.product = product;
        this.supervisor = supervisor;
        firstObservations.forEach(seen -> product.initial(Objective.Fate.UNDECIDED, seen)
                .forEach(first -> meet(new State(first.index(), seen, Dfa.INITIAL), SharedWord.EMPTY)));
    }

    private int meet(State state, SharedWord history) {
        return numbers.computeIfAbsent(state, added -> {
            states.add(added);
            histories.add(history);
            return states.size() - 1;
        });
    }

    /** Those met so far, by number. The list grows as {@link #expand} meets more. */
    public List<State> states() {
        return Collections.unmodifiableList(states);
    }

    /** Meets all that can be reached, and returns them. */
    public List<State> explore() {
        for (int number = 0; number < states.size(); number++) {
            product.checkpoint();
            for (int symbol : enabled(number)) {
                expand(number, symbol);
            }
        }
        return states();
    }

    /** The history by which a state was first met. */
    public SharedWord history(int number) {
        return histories.get(number);
    }

    public List<Integer> enabled(int number) {
        State state = states.get(number);
        return product.alphabet().choices(state.observation()).stream()
                .filter(symbol -> supervisor.enables(state.automatonState(), symbol))
                .toList();
    }

    /** For each flow of a symbol's row, the number of the state that it leads to. New ones are numbered in the model's order. */
    public int[] expand(int number, int symbol) {
        State from = states.get(number);
        RoundedRow row = product.rounded(from.state(), product.alphabet().action(symbol));
        int automatonState = supervisor.next(from.automatonState(), symbol);
        SharedWord history = histories.get(number).then(symbol);
        long[] byTarget = new long[row.targets.length];
        Arrays.setAll(byTarget, flow -> (long) row.targets[flow] << Integer.SIZE | flow);
        Arrays.sort(byTarget);
        int[] successors = new int[byTarget.length];
        for (long key : byTarget) {
            int flow = (int) key;
            successors[flow] = meet(new State(row.targets[flow], row.observations[flow], automatonState), history);
        }
        return successors;
    }
}
