package belay.synthesis.small;

import belay.automaton.Dfa;
import belay.automaton.StateMerging;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.product.SupportNode;
import belay.model.Alphabet;
import belay.model.Dynamics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Merges a supervisor's states with no loss, using that some observations cannot occur, and that nothing counts past the horizon. */
public final class LosslessMerging {
    /** In checkpoints, a few seconds. */
    private static final long WORK_LIMIT = 600_000;

    /** Of the table with a row for each step, support and state. Past it, only whole states are merged. */
    private static final long MOST_ENTRIES = 2_000_000;

    private final Dfa dfa;
    private final int horizon;
    private final Alphabet alphabet;
    /** The partial table by node, as far as it fits, and that by state. */
    private final List<int[]> fine = new ArrayList<>();

    private final int[][] coarse;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> numbers = new HashMap<>();

    /** With no horizon, the step stays 0. */
    private record Node(int step, SupportNode support, int state) {}

    private LosslessMerging(Dynamics dynamics, Supervisor supervisor) {
        dfa = supervisor.dfa();
        horizon = supervisor.horizon();
        alphabet = dynamics.alphabet();
        number(new Node(0, SupportNode.start(dynamics, Work::checkpoint), Dfa.INITIAL));
        coarse = Stream.generate(this::openRow).limit(supervisor.stateCount()).toArray(int[][]::new);
        explore();
    }

    /** It enables the very same actions after every history that can occur before the horizon, and has no more states. */
    public static Supervisor merged(Dynamics dynamics, Supervisor supervisor) {
        LosslessMerging merging = new LosslessMerging(dynamics, supervisor);
        Supervisor byStates = merging.merged(merging.coarse);
        if (merging.fine.size() < merging.nodes.size()) {
            return byStates;
        }
        return Work.within(WORK_LIMIT, () -> merging.merged(merging.fine.toArray(int[][]::new)))
                .filter(byNodes -> byNodes.stateCount() < byStates.stateCount())
                .orElse(byStates);
    }

    /** By state and symbol, whether its observation can come there before the horizon. */
    public static BiPredicate<Integer, Integer> occurring(Dynamics dynamics, Supervisor supervisor) {
        int[][] coarse = new LosslessMerging(dynamics, supervisor).coarse;
        return (state, symbol) -> coarse[state][symbol] != StateMerging.OPEN;
    }

    private int number(Node node) {
        return numbers.computeIfAbsent(node, added -> {
            nodes.add(added);
            return nodes.size() - 1;
        });
    }

    private void explore() {
        for (int index = 0; index < nodes.size(); index++) {
            Work.checkpoint();
            Node node = nodes.get(index);
            int[] row = row(node);
            for (int symbol = 0; symbol < row.length; symbol++) {
                int entry =
                        row[symbol] < 0 ? row[symbol] : nodes.get(row[symbol]).state();
                coarse[node.state()][symbol] = Math.max(coarse[node.state()][symbol], entry);
            }
            if ((long) index * row.length < MOST_ENTRIES) {
                fine.add(row);
            }
        }
    }

    private Supervisor merged(int[][] table) {
        return new Supervisor(StateMerging.of(table, Work::checkpoint), horizon);
    }

    private int[] openRow() {
        int[] row = new int[alphabet.size()];
        Arrays.fill(row, StateMerging.OPEN);
        return row;
    }

    private int[] row(Node node) {
        int[] row = openRow();
        for (int symbol = 0; symbol < row.length && node.step() < horizon; symbol++) {
            if (!node.support().admits(symbol)) {
                continue;
            }
            if (!dfa.enables(node.state(), symbol)) {
                row[symbol] = StateMerging.DISABLED;
            } else if (node.step() + 1 == horizon) {
                row[symbol] = StateMerging.ENABLED;
            } else {
                int step = horizon == Supervisor.FOREVER ? 0 : node.step() + 1;
                row[symbol] = number(new Node(step, node.support().after(symbol), dfa.next(node.state(), symbol)));
            }
        }
        return row;
    }
}
