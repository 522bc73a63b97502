package belay.check;

import belay.automaton.Dfa;
import belay.check.product.SupervisorState;
import belay.model.Alphabet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A za-DFA: an automaton over a model's alphabet whose language is prefix-closed. It governs the first {@code horizon}
 * decisions, and after them it restricts nothing.
 */
public record Supervisor(Dfa dfa, int horizon) {
    /** The horizon of a supervisor that never stops governing. */
    public static final int FOREVER = Integer.MAX_VALUE;

    public Supervisor {
        if (horizon < 0 || !dfa.isAccepting(Dfa.INITIAL) || leavesRejection(dfa)) {
            throw new IllegalArgumentException(
                    "A supervisor needs a horizon of 0 or more and a prefix-closed language");
        }
    }

    private static boolean leavesRejection(Dfa dfa) {
        return IntStream.range(0, dfa.stateCount())
                .filter(state -> !dfa.isAccepting(state))
                .anyMatch(
                        state -> IntStream.range(0, dfa.alphabetSize()).anyMatch(symbol -> dfa.enables(state, symbol)));
    }

    public boolean isForever() {
        return horizon == FOREVER;
    }

    /** An automaton that says the same at every step, and so allows everything once this one's horizon has passed. */
    public Dfa withoutHorizon() {
        return governing(FOREVER).dfa();
    }

    /** The same automaton, governing no more than this many decisions. */
    public Supervisor within(int steps) {
        return new Supervisor(dfa, Math.min(horizon, steps));
    }

    /** The same supervisor, as an automaton that speaks for exactly this many decisions. */
    public Supervisor governing(int steps) {
        if (steps <= horizon) {
            return within(steps);
        }
        record Node(int step, int state) {}
        Node free = new Node(horizon, Dfa.INITIAL);
        Dfa.Edges<Node> edges = (node, symbol) -> {
            if (node.step() < horizon && !dfa.enables(node.state(), symbol)) {
                return null;
            }
            return node.step() + 1 >= horizon ? free : new Node(node.step() + 1, dfa.next(node.state(), symbol));
        };
        return new Supervisor(Dfa.unfold(dfa.alphabetSize(), new Node(0, Dfa.INITIAL), edges, node -> true), steps);
    }

    /** The states that accept, which come first in the automaton. */
    public int stateCount() {
        return (int)
                IntStream.range(0, dfa.stateCount()).filter(dfa::isAccepting).count();
    }

    /** Before its first decision. */
    public SupervisorState start(Alphabet alphabet) {
        return new AutomatonState(this, alphabet);
    }

    /** The symbols that it enables on an observation, after this many decisions that led to this state. */
    List<Integer> enabled(Alphabet alphabet, int step, int state, int observation) {
        return alphabet.choices(observation).stream()
                .filter(symbol -> step >= horizon || dfa.enables(state, symbol))
                .toList();
    }
}
