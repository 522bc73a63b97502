package belay.check.unbounded;

import belay.check.Work;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A finite MDP, and what can be told from its edges alone. Its two sinks have no moves, and every other state has some. */
final class Mdp {
    /** The sink of the paths that have reached the goal. */
    static final int GOAL = 0;

    /** The sink of those that never will. */
    static final int MISS = 1;

    static final int START = 2;

    private static final int MOST_SWEEPS = 1000;
    private static final long VISITS_WORK_LIMIT = 20_000_000;

    /** Less than this counts as no visit. */
    private static final double UNVISITED = 1e-14;

    private final List<Choice[]> moves;

    /** By target: the state and the index of each move that can lead there, in turn. */
    private int @Nullable [][] sources;

    /** Says which choices of a state may be used. */
    @FunctionalInterface
    interface Allowed {
        boolean test(int state, int choice);
    }

    Mdp(List<Choice[]> moves) {
        this.moves = moves;
    }

    /** For a controller that sees the state. */
    static Mdp of(List<Row[]> rows, double error) {
        Choice.Builder edges = new Choice.Builder();
        return new Mdp(rows.stream()
                .map(own -> Stream.of(own).map(row -> row.choice(edges, error)).toArray(Choice[]::new))
                .toList());
    }

    private int[][] findSources() {
        int[] counts = new int[moves.size()];
        for (Choice[] own : moves) {
            for (Choice move : own) {
                for (int target : move.targets()) {
                    counts[target] += 2;
                }
            }
        }
        int[][] sources = new int[moves.size()][];
        Arrays.setAll(sources, state -> new int[counts[state]]);
        for (int state = 0; state < moves.size(); state++) {
            Work.checkpoint();
            for (int choice = 0; choice < moves(state).length; choice++) {
                for (int target : moves(state)[choice].targets()) {
                    sources[target][--counts[target]] = choice;
                    sources[target][--counts[target]] = state;
                }
            }
        }
        return sources;
    }

    int size() {
        return moves.size();
    }

    Choice[] moves(int state) {
        return moves.get(state);
    }

    static BitSet only(int state) {
        BitSet set = new BitSet();
        set.set(state);
        return set;
    }

    BitSet where(IntPredicate test) {
        return IntStream.range(0, size()).filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    BitSet outside(BitSet states) {
        BitSet rest = (BitSet) states.clone();
        rest.flip(0, size());
        return rest;
    }

    /** The states with a move that earns something. */
    BitSet earning() {
        return where(state -> Stream.of(moves(state)).anyMatch(move -> move.reward() != 0));
    }

    /** The states from which some policy can reach these. */
    BitSet canReach(BitSet targets) {
        return attract(targets, (state, choice) -> true, new int[size()]);
    }

    /** The same by allowed moves. For each state that is added, {@code policy} gets a move that can lead closer. */
    BitSet attract(BitSet targets, Allowed allowed, int[] policy) {
        sources = sources == null ? findSources() : sources;
        BitSet found = (BitSet) targets.clone();
        Deque<Integer> queue = new ArrayDeque<>(targets.stream().boxed().toList());
        while (!queue.isEmpty()) {
            Work.checkpoint();
            int[] entering = sources[queue.remove()];
            for (int index = 0; index < entering.length; index += 2) {
                int state = entering[index];
                if (!found.get(state) && allowed.test(state, entering[index + 1])) {
                    found.set(state);
                    policy[state] = entering[index + 1];
                    queue.add(state);
                }
            }
        }
        return found;
    }

    /** The states from which some policy never reaches the goal. */
    BitSet canAvoidGoal() {
        BitSet[] leading = new BitSet[size()];
        // A state is forced once each of its moves can lead to one that is.
        Allowed lastToLead = (state, choice) -> {
            leading[state] = leading[state] == null ? new BitSet() : leading[state];
            leading[state].set(choice);
            return leading[state].cardinality() == moves(state).length;
        };
        return outside(attract(only(Mdp.GOAL), lastToLead, new int[size()]));
    }

    /** The states from which some policy reaches the goal with probability 1, by allowed moves. */
    BitSet canReachGoalSurely(Predicate<Choice> allowed) {
        int[] unused = new int[size()];
        BitSet region = outside(new BitSet());
        while (true) {
            BitSet within = region;
            Predicate<Choice> stays = allowed.and(move -> move.staysIn(within::get));
            Allowed staying = (state, choice) -> within.get(state) && stays.test(moves(state)[choice]);
            region = attract(only(Mdp.GOAL), staying, unused);
            if (region.equals(within)) {
                return region;
            }
        }
    }

    /** For each state, one that stands for its maximal end component of allowed moves within a region; itself if it is in none. */
    int[] endComponents(BitSet region, Predicate<Choice> allowed) {
        int[] part = new int[size()];
        Arrays.setAll(part, state -> region.get(state) ? Mdp.GOAL : -1);
        int count = 0;
        while (true) {
            int[] before = part.clone();
            IntFunction<Stream<Choice>> inner = state -> Stream.of(moves(state))
                    .filter(move -> allowed.test(move) && move.staysIn(next -> before[next] == before[state]));
            List<int[]> components = StronglyConnectedComponents.components(size(), region, inner);
            components.forEach(component -> Arrays.stream(component).forEach(state -> part[state] = component[0]));
            if (components.size() == count) {
                Arrays.setAll(part, state -> region.get(state) ? part[state] : state);
                return part;
            }
            count = components.size();
        }
    }

    /** The allowed moves that a policy can take for ever. */
    Allowed recurrentMoves(Predicate<Choice> allowed) {
        int[] part = endComponents(where(state -> state >= START), allowed);
        return (state, choice) ->
                allowed.test(moves(state)[choice]) && moves(state)[choice].staysIn(next -> part[next] == part[state]);
    }

    /** By state, about how often a policy that draws its moves comes to it. In a long run, only the first part is counted. */
    double[] visits(IntFunction<double[]> policy) {
        double[][] shares = new double[size()][];
        double[] visits = new double[size()];
        double[] waiting = new double[size()];
        waiting[START] = 1;
        long work = 0;
        for (int sweep = 0;
                sweep < MOST_SWEEPS && work < VISITS_WORK_LIMIT + 50L * size() && waiting[GOAL] + waiting[MISS] < 0.995;
                sweep++) {
            Work.checkpoint();
            for (int state = START; state < size(); state++) {
                double mass = waiting[state];
                if (mass > (visits[state] == 0 ? UNVISITED : visits[state] / 1000)) {
                    waiting[state] = 0;
                    visits[state] += mass;
                    shares[state] = shares[state] == null ? policy.apply(state) : shares[state];
                    for (int choice = 0; choice < shares[state].length; choice++) {
                        work += moves(state)[choice].spread(mass * shares[state][choice], waiting);
                    }
                }
            }
        }
        return visits;
    }
}
