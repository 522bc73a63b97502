package belay.check.unbounded;

import belay.check.Work;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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

    BitSet where(IntPredicate test) {
        return IntStream.range(0, mdp.size()).filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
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
        Set<Choice> leading = new HashSet<>();
        int[] counts = new int[mdp.size()];
        // A state is forced once each of its moves can lead to one that is.
        Allowed lastToLead = (state, move) -> leading.add(move) && ++counts[state] == mdp.moves(state).length;
        return outside(attract(only(Mdp.GOAL), lastToLead, new int[mdp.size()]));
    }

    /** The states from which some policy reaches the goal with probability 1, by allowed moves. */
    BitSet canReachGoalSurely(Allowed allowed) {
        int[] unused = new int[mdp.size()];
        BitSet region = outside(new BitSet());
        while (true) {
            BitSet within = region;
            Allowed staying =
                    (state, move) -> within.get(state) && allowed.test(state, move) && move.staysIn(within::get);
            region = attract(only(Mdp.GOAL), staying, unused);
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
            IntFunction<Stream<Choice>> inner = state -> Stream.of(mdp.moves(state))
                    .filter(move -> allowed.test(state, move) && move.staysIn(next -> before[next] == before[state]));
            List<int[]> components = StronglyConnectedComponents.components(mdp.size(), region, inner);
            components.forEach(component -> Arrays.stream(component).forEach(state -> part[state] = component[0]));
            if (components.size() == count) {
                Arrays.setAll(part, state -> region.get(state) ? part[state] : state);
                return part;
            }
            count = components.size();
        }
    }
}
