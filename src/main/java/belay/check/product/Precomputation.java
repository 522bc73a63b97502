package belay.check.product;

import belay.model.Chance;
import belay.model.Dynamics;
import belay.pctl.Objective;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds by reachability which undecided states are still open. From a state too far from any that would change its fate, every
 * policy ends alike, so it can be taken out of a belief: that makes beliefs smaller, and far more of them equal.
 */
public final class Precomputation {
    /** The fewest steps to a state where the path would get another fate than staying undecided gives it. */
    private final int[] distances;

    Precomputation(Dynamics dynamics, Objective objective, Runnable checkpoint) {
        Objective.Fate different = objective.undecidedIsBad() ? Objective.Fate.FINE : Objective.Fate.BAD;
        distances = new int[dynamics.stateCount()];
        Arrays.fill(distances, Integer.MAX_VALUE);
        Map<Integer, List<Integer>> predecessors = new HashMap<>();
        Deque<Integer> queue = new ArrayDeque<>();
        for (int state = 0; state < distances.length; state++) {
            checkpoint.run();
            for (int action = 0; action < dynamics.alphabet().actions().size(); action++) {
                if (distances[state] > 1 && objective.cost(state, action).signum() > 0) {
                    distances[state] = 1;
                    queue.add(state);
                }
                for (Chance step : dynamics.next(state, action)) {
                    if (objective.fate(step.index()) == Objective.Fate.UNDECIDED) {
                        predecessors
                                .computeIfAbsent(step.index(), unused -> new ArrayList<>())
                                .add(state);
                    } else if (objective.fate(step.index()) == different && distances[state] > 1) {
                        distances[state] = 1;
                        queue.add(state);
                    }
                }
            }
        }
        while (!queue.isEmpty()) {
            int state = queue.remove();
            for (int earlier : predecessors.getOrDefault(state, List.of())) {
                if (distances[earlier] == Integer.MAX_VALUE) {
                    distances[earlier] = distances[state] + 1;
                    queue.add(earlier);
                }
            }
        }
    }

    public boolean isOpen(int state, int stepsLeft) {
        return distances[state] <= stepsLeft;
    }
}
