package belay.check.unbounded;

import belay.check.Work;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * States that a controller can confuse with each other, and with no others. Every belief lies in one block, so what is observed exactly costs
 * no dimension. A <em>position</em> is an index among its states, which all have the same choices.
 */
final class Block {
    final int number;
    final int[] states;

    /** By choice. The start and a blocked state have choices, but no actions. */
    final int[] actions;

    final Transition[] transitions;

    private Block(int number, int[] states, int[] actions, int choices) {
        this.number = number;
        this.states = states;
        this.actions = actions;
        transitions = new Transition[choices];
    }

    int size() {
        return states.length;
    }

    /** The finest partition in which all that can follow one block, choice and observation lies in one block. */
    static List<Block> partition(List<Row[]> rows, IntFunction<int[]> actions) {
        int[] leaders = IntStream.range(0, rows.size()).toArray();
        // By its first state, the size that a group had when its successors were last merged. Groups only grow.
        int[] settled = new int[rows.size()];
        Collection<int[]> groups;
        boolean merged;
        do {
            groups = groups(leaders);
            merged = false;
            for (int[] group : groups) {
                Work.checkpoint();
                merged |= settled[group[0]] != group.length && mergeSuccessors(rows, group, leaders);
                settled[group[0]] = group.length;
            }
        } while (merged);
        List<Block> blocks = new ArrayList<>();
        Block[] owners = new Block[rows.size()];
        int[] positions = new int[rows.size()];
        for (int[] group : groups) {
            Block block = new Block(blocks.size(), group, actions.apply(group[0]), rows.get(group[0]).length);
            blocks.add(block);
            for (int position = 0; position < group.length; position++) {
                owners[group[position]] = block;
                positions[group[position]] = position;
            }
        }
        for (Block block : blocks) {
            Work.checkpoint();
            Arrays.setAll(
                    block.transitions,
                    choice -> new Transition(
                            IntStream.of(block.states)
                                    .mapToObj(state -> rows.get(state)[choice])
                                    .toArray(Row[]::new),
                            owners,
                            positions));
        }
        return blocks;
    }

    private static Collection<int[]> groups(int[] leaders) {
        Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
        for (int state = Mdp.START; state < leaders.length; state++) {
            groups.computeIfAbsent(leader(leaders, state), unused -> new ArrayList<>())
                    .add(state);
        }
        return groups.values().stream().map(Ints::toArray).toList();
    }

    private static boolean mergeSuccessors(List<Row[]> rows, int[] group, int[] leaders) {
        boolean merged = false;
        for (int choice = 0; choice < rows.get(group[0]).length; choice++) {
            Map<Integer, Integer> firsts = new HashMap<>();
            for (int state : group) {
                Row row = rows.get(state)[choice];
                for (int flow = 0; flow < row.targets().length; flow++) {
                    Integer first = firsts.putIfAbsent(row.observations()[flow], row.targets()[flow]);
                    if (first != null && leader(leaders, first) != leader(leaders, row.targets()[flow])) {
                        leaders[leader(leaders, row.targets()[flow])] = leader(leaders, first);
                        merged = true;
                    }
                }
            }
        }
        return merged;
    }

    private static int leader(int[] leaders, int state) {
        int at = state;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }
}
