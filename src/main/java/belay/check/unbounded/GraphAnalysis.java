package belay.check.unbounded;

import belay.check.Work;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** What can be told of an MDP from its edges alone. */
final class GraphAnalysis {
    private final Mdp mdp;

    /** Says which moves may be used. */
    @FunctionalInterface
    interface Allowed {
        boolean test(int state, Choice move);
    }

    GraphAnalysis(Mdp mdp) {
        this.mdp = mdp;
    }

    static BitSet only(int state) {
        BitSet set = new BitSet();
        set.set(state);
        return set;
    }

    BitSet outside(BitSet states) {
        BitSet rest = (BitSet) states.clone();
        rest.flip(0, mdp.size());
        return rest;
    }

    /** The states from which some policy can reach these. */
    BitSet canReach(BitSet targets) {
        return attract(targets, (state, move) -> true, new int[mdp.size()]);
    }

    /** The same by allowed moves. For each state that is added, {@code policy} gets a move that can lead closer. */
    BitSet attract(BitSet targets, Allowed allowed, int[] policy) {
        BitSet found = (BitSet) targets.clone();
        Deque<Integer> queue = new ArrayDeque<>(targets.stream().boxed().toList());
        while (!queue.isEmpty()) {
            Work.checkpoint();
            int[] sources = mdp.sources(queue.remove());
            for (int index = 0; index < sources.length; index += 2) {
                int state = sources[index];
                if (!found.get(state) && allowed.test(state, mdp.moves(state)[sources[index + 1]])) {
                    found.set(state);
                    policy[state] = sources[index + 1];
                    queue.add(state);
                }
            }
        }
        return found;
    }

    /** The states from which some policy never reaches the goal. */
    BitSet canAvoidGoal() {
        BitSet forced = only(Mdp.GOAL);
        BitSet[] leading = new BitSet[mdp.size()];
        Deque<Integer> queue = new ArrayDeque<>(List.of(Mdp.GOAL));
        while (!queue.isEmpty()) {
            Work.checkpoint();
            int[] sources = mdp.sources(queue.remove());
            for (int index = 0; index < sources.length; index += 2) {
                int state = sources[index];
                leading[state] = leading[state] == null ? new BitSet() : leading[state];
                leading[state].set(sources[index + 1]);
                if (!forced.get(state) && leading[state].cardinality() == mdp.moves(state).length) {
                    forced.set(state);
                    queue.add(state);
                }
            }
        }
        return outside(forced);
    }

    /** The states from which some policy reaches the goal with probability 1, by allowed moves. */
    BitSet canReachGoalSurely(Allowed allowed) {
        int[] unused = new int[mdp.size()];
        BitSet region = outside(new BitSet());
        while (true) {
            BitSet within = region;
            region = attract(
                    only(Mdp.GOAL),
                    (state, move) -> within.get(state) && allowed.test(state, move) && move.staysIn(within::get),
                    unused);
            if (region.equals(within)) {
                return region;
            }
        }
    }

    /** For each state, one that stands for its maximal end component of allowed moves within a region; itself if it is in none. */
    int[] endComponents(BitSet region, Allowed allowed) {
        int[] part = new int[mdp.size()];
        Arrays.setAll(part, state -> region.get(state) ? Mdp.GOAL : -1);
        int count = 0;
        while (true) {
            int[] before = part.clone();
            List<int[]> components = StronglyConnectedComponents.components(
                    mdp.size(),
                    region,
                    state -> Stream.of(mdp.moves(state))
                            .filter(move -> allowed.test(state, move)
                                    && move.staysIn(target -> before[target] == before[state]))
                            .flatMapToInt(move -> Arrays.stream(move.targets))
                            .toArray());
            components.forEach(component -> Arrays.stream(component).forEach(state -> part[state] = component[0]));
            if (components.size() == count) {
                Arrays.setAll(part, state -> region.get(state) ? part[state] : state);
                return part;
            }
            count = components.size();
        }
    }
}
