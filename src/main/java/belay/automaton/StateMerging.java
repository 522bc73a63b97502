package belay.automaton;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes a small automaton of a partial one, in which some entries do not matter. Finding the smallest is NP-hard, so it is greedy: each
 * state in turn joins the first earlier one that it can, along with all that this entails.
 */
public final class StateMerging {
    /** An entry that may be anything. */
    public static final int OPEN = -3;

    /** An entry that must be enabled, and may lead anywhere. */
    public static final int ENABLED = -2;

    /** An entry that must be disabled. */
    public static final int DISABLED = -1;

    private final int[][] rows;
    private final int[] parents;
    private final BitSet kept = new BitSet();
    private final Deque<Runnable> undo = new ArrayDeque<>();
    private final Runnable checkpoint;

    private StateMerging(int[][] rows, Runnable checkpoint) {
        this.rows = rows;
        this.checkpoint = checkpoint;
        parents = IntStream.range(0, rows.length).toArray();
    }

    /**
     * An automaton that agrees with every entry but the {@link #OPEN} ones. An entry left with no target becomes a self-loop.
     *
     * @param rows by state and symbol, a target or one of the constants. State 0 is the first. They are overwritten
     */
    public static Dfa of(int[][] rows, Runnable checkpoint) {
        StateMerging merging = new StateMerging(rows, checkpoint);
        for (int state = 0; state < rows.length; state++) {
            if (merging.parents[state] == state) {
                merging.place(state);
            }
        }
        Dfa.Edges<Integer> edges = (state, symbol) -> {
            int entry = rows[state][symbol];
            return entry == DISABLED ? null : Integer.valueOf(entry < 0 ? state : merging.find(entry));
        };
        return Dfa.unfold(rows[0].length, Dfa.INITIAL, edges, state -> true).minimal();
    }

    private void place(int state) {
        for (int earlier = kept.nextSetBit(0); earlier >= 0; earlier = kept.nextSetBit(earlier + 1)) {
            checkpoint.run();
            undo.clear();
            if (parents[earlier] == earlier && join(earlier, state)) {
                return;
            }
            undo.forEach(Runnable::run);
        }
        kept.set(state);
    }

    private int find(int state) {
        int root = state;
        while (parents[root] != root) {
            root = parents[root];
        }
        return root;
    }

    private boolean join(int first, int second) {
        for (Deque<int[]> pairs = new ArrayDeque<>(List.<int[]>of(new int[] {first, second})); !pairs.isEmpty(); ) {
            int[] pair = pairs.pop();
            int into = Math.min(find(pair[0]), find(pair[1]));
            int from = Math.max(find(pair[0]), find(pair[1]));
            if (into != from && !fold(from, into, pairs)) {
                return false;
            }
        }
        return true;
    }

    private boolean fold(int from, int into, Deque<int[]> pairs) {
        int[] row = rows[into];
        for (int symbol = 0; symbol < row.length; symbol++) {
            if (row[symbol] != OPEN
                    && rows[from][symbol] != OPEN
                    && (row[symbol] == DISABLED) != (rows[from][symbol] == DISABLED)) {
                return false;
            }
        }
        int[] joined = row.clone();
        for (int symbol = 0; symbol < row.length; symbol++) {
            if (row[symbol] >= 0 && rows[from][symbol] >= 0) {
                pairs.push(new int[] {row[symbol], rows[from][symbol]});
            }
            // The constants are in such an order that the greater entry says more.
            joined[symbol] = Math.max(row[symbol], rows[from][symbol]);
        }
        rows[into] = joined;
        parents[from] = into;
        undo.push(() -> {
            rows[into] = row;
            parents[from] = from;
        });
        return true;
    }
}
