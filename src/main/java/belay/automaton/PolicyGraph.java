package belay.automaton;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/** A controller as the field draws it: an action in each node, and observations on the edges. */
public record PolicyGraph(List<Node> nodes) {
    /** Stands before the first observation, and has no action. */
    public static final int START = 0;

    /** {@code edges} gives the next node for each observation that can come. */
    public record Node(int action, SortedMap<Integer, Integer> edges) {}

    /** With {@link #START}. */
    public int nodeCount() {
        return nodes.size();
    }

    public int action(int node) {
        return nodes.get(node).action();
    }

    public SortedMap<Integer, Integer> edges(int node) {
        return nodes.get(node).edges();
    }

    /** The nodes that some observations lead through, from {@link #START} on and as far as the graph goes. */
    public List<Integer> path(List<Integer> observations) {
        List<Integer> path = new ArrayList<>(List.of(START));
        for (int seen : observations) {
            Integer next = edges(path.get(path.size() - 1)).get(seen);
            if (next == null) {
                break;
            }
            path.add(next);
        }
        return path;
    }
}
