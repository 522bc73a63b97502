package belay.automaton;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Builds a supervisor from its last step backwards. Equal rows become one state, so the automaton is the smallest for its
 * language.
 */
public final class StateTable {
    /** In a row, a symbol that is not enabled. */
    public static final int DISABLED = -1;

    /** The state that allows everything. */
    public static final int FREE = 0;

    private final int alphabetSize;
    private final List<IntBuffer> rows = new ArrayList<>();
    private final Map<IntBuffer, Integer> states = new HashMap<>();

    public StateTable(int alphabetSize) {
        this.alphabetSize = alphabetSize;
        stateWith(allowingAll());
    }

    /** A new row to be filled in, in which every symbol leads to {@link #FREE}. */
    public int[] allowingAll() {
        return new int[alphabetSize];
    }

    public int stateWith(int[] row) {
        return states.computeIfAbsent(IntBuffer.wrap(row), added -> {
            rows.add(added);
            return rows.size() - 1;
        });
    }

    public Dfa automatonFrom(int initial) {
        Dfa.Edges<Integer> edges = (state, symbol) ->
                rows.get(state).get(symbol) == DISABLED ? null : rows.get(state).get(symbol);
        return Dfa.unfold(alphabetSize, initial, edges, state -> true);
    }
}
