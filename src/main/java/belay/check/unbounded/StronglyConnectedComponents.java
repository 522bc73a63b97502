package belay.check.unbounded;

import belay.check.Work;
import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Tarjan's algorithm, with a stack of its own. */
final class StronglyConnectedComponents {
    private final BitSet region;
    private final IntFunction<Stream<Choice>> moves;

    /** The order in which states were met, from 1; 0 before, and past every other once a component has them. */
    private final int[] order;

    /** By state on the path: the index of its next target, and the least order that it can reach. */
    private final int[] next;

    private final int[] lowest;
    private final int[] waiting;
    private final List<int[]> components = new ArrayList<>();
    private int met;
    private int waitingCount;

    @SuppressWarnings("ArrayRecordComponent")
    private record Visit(int state, int[] targets, int firstWaiting) {}

    private StronglyConnectedComponents(int size, BitSet region, IntFunction<Stream<Choice>> moves) {
        this.region = region;
        this.moves = moves;
        order = new int[size];
        next = new int[size];
        lowest = new int[size];
        waiting = new int[size];
    }

    /** Of the graph within a region. Each component comes after all that it can reach. */
    static List<int[]> components(int size, BitSet region, IntFunction<Stream<Choice>> moves) {
        StronglyConnectedComponents search = new StronglyConnectedComponents(size, region, moves);
        for (int state = region.nextSetBit(0); state >= 0; state = region.nextSetBit(state + 1)) {
            if (search.order[state] == 0) {
                search.searchFrom(state);
            }
        }
        return search.components;
    }

    private void searchFrom(int root) {
        Deque<Visit> path = new ArrayDeque<>(List.of(enter(root)));
        while (!path.isEmpty()) {
            Visit visit = path.getFirst();
            if (next[visit.state] < visit.targets.length) {
                int target = visit.targets[next[visit.state]++];
                if (region.get(target) && order[target] == 0) {
                    path.push(enter(target));
                } else if (region.get(target)) {
                    lowest[visit.state] = Math.min(lowest[visit.state], order[target]);
                }
                continue;
            }
            path.pop();
            if (lowest[visit.state] == order[visit.state]) {
                int[] component = Arrays.copyOfRange(waiting, visit.firstWaiting, waitingCount);
                Arrays.stream(component).forEach(state -> order[state] = Integer.MAX_VALUE);
                waitingCount = visit.firstWaiting;
                components.add(component);
            } else {
                int parent = path.getFirst().state;
                lowest[parent] = Math.min(lowest[parent], lowest[visit.state]);
            }
        }
    }

    private Visit enter(int state) {
        Work.checkpoint();
        order[state] = ++met;
        lowest[state] = met;
        waiting[waitingCount] = state;
        int[][] targets = moves.apply(state).map(Choice::targets).toArray(int[][]::new);
        return new Visit(state, targets.length == 1 ? targets[0] : Ints.concat(targets), waitingCount++);
    }
}
