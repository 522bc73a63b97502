package belay.check;

import belay.automaton.Dfa;
import java.util.stream.IntStream;

/**
 * A za-DFA: an automaton over a model's alphabet whose language is prefix-closed. It governs the first {@code horizon}
 * decisions, and after them it restricts nothing.
 */
public record Supervisor(Dfa dfa, int horizon) {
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

    /** The same automaton, governing no more than this many decisions. */
    public Supervisor within(int steps) {
        return new Supervisor(dfa, Math.min(horizon, steps));
    }
}
