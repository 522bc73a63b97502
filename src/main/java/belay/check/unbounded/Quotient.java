package belay.check.unbounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An MDP made fit for iteration. Values of 0, 1 and infinity are found from the graph, and each end component in which a
 * policy could idle for nothing becomes one state. Bellman's equations for the rest have one solution.
 */
final class Quotient {
    /** By state: the one that stands for it. */
    final int[] representatives;

    /** By representative: its value if that is known, and otherwise NaN. */
    final double[] known;

    /** By representative whose value is open: the moves that can leave it, with representatives as their targets. */
    final Choice[][] moves;

    /** Of the open representatives, each after all that it can reach. */
    final List<int[]> components;

    private final Mdp mdp;
    private final Optimisation target;

    Quotient(Mdp mdp, Optimisation target) {
        this.mdp = mdp;
        this.target = target;
        known = new double[mdp.size()];
        Arrays.fill(known, Double.NaN);
        moves = new Choice[mdp.size()][];
        if (target.leak() > 0) {
            // A discount leaves no end component.
            Arrays.fill(known, 0, Mdp.START, 0);
            Arrays.setAll(moves, mdp::moves);
            representatives = IntStream.range(0, mdp.size()).toArray();
            components = List.of(IntStream.range(Mdp.START, mdp.size()).toArray());
            return;
        }
        boolean isTotal = target.kind() == Optimisation.Kind.TOTAL;
        if (isTotal && target.maximises()) {
            mdp.outside(mdp.canReach(mdp.earning())).stream().forEach(state -> known[state] = 0);
            mdp.canReach(statesOf(earningForEver())).stream().forEach(state -> known[state] = target.ceiling());
        } else {
            Mdp ending = isTotal ? withExits() : mdp;
            zeros(ending, target).stream().forEach(state -> known[state] = 0);
            BitSet sure = target.seeksGoal()
                    ? ending.canReachGoalSurely(move -> true)
                    : mdp.outside(mdp.canReach(mdp.canAvoidGoal()));
            (target.isReward() ? mdp.outside(sure) : sure).stream().forEach(state -> known[state] = target.ceiling());
        }
        BitSet open = mdp.where(state -> Double.isNaN(known[state]));
        // A policy that avoids the goal would stay in an end component, so there every such state is known already.
        representatives = target.seeksGoal() || isTotal
                ? mdp.endComponents(open, move -> move.reward() == 0)
                : IntStream.range(0, mdp.size()).toArray();
        Map<Integer, List<Choice>> leaving = new HashMap<>();
        for (int state : open.stream().toArray()) {
            int own = representatives[state];
            for (Choice move : mdp.moves(state)) {
                if (!move.staysIn(next -> representatives[next] == own)) {
                    boolean unchanged = move.staysIn(next -> representatives[next] == next);
                    leaving.computeIfAbsent(own, unused -> new ArrayList<>())
                            .add(unchanged ? move : move.renumbered(next -> representatives[next]));
                }
            }
        }
        leaving.forEach((state, own) -> moves[state] = own.toArray(Choice[]::new));
        BitSet kept = mdp.where(leaving::containsKey);
        components = StronglyConnectedComponents.components(mdp.size(), kept, state -> Stream.of(moves[state]));
    }

    /** Where the value is 0, unless it is infinite. */
    private static BitSet zeros(Mdp mdp, Optimisation target) {
        if (!target.isReward()) {
            return target.maximises() ? mdp.outside(mdp.canReach(Mdp.only(Mdp.GOAL))) : mdp.canAvoidGoal();
        }
        if (!target.maximises()) {
            return mdp.canReachGoalSurely(move -> move.reward() == 0);
        }
        return mdp.outside(mdp.canReach(mdp.earning()));
    }

    private Mdp.Allowed earningForEver() {
        Mdp.Allowed recurs = mdp.recurrentMoves(move -> true);
        return (state, choice) -> mdp.moves(state)[choice].reward() > 0 && recurs.test(state, choice);
    }

    private BitSet statesOf(Mdp.Allowed moves) {
        return mdp.where(
                state -> IntStream.range(0, mdp.moves(state).length).anyMatch(choice -> moves.test(state, choice)));
    }

    /** For a total, to idle for ever at no cost is to reach the goal. */
    private Mdp withExits() {
        BitSet idle = statesOf(mdp.recurrentMoves(move -> move.reward() == 0));
        return new Mdp(IntStream.range(0, mdp.size())
                .mapToObj(state -> idle.get(state) ? new Choice[] {Choice.to(Mdp.GOAL)} : mdp.moves(state))
                .toList());
    }

    /** For a total, the states that a good policy heads for. It is given its moves there. */
    BitSet ends(double[] values, int[] policy) {
        Mdp.Allowed stays = target.maximises() ? earningForEver() : mdp.recurrentMoves(move -> move.reward() == 0);
        BitSet ends = statesOf(stays);
        ends.stream()
                .forEach(state -> policy[state] = IntStream.range(0, mdp.moves(state).length)
                        .filter(choice -> stays.test(state, choice))
                        .findFirst()
                        .orElseThrow());
        if (target.maximises()) {
            ends = mdp.attract(
                    mdp.attract(ends, mdp.recurrentMoves(move -> true), policy), (state, choice) -> true, policy);
            ends.or(mdp.where(state -> values[state] == 0));
        }
        ends.set(Mdp.GOAL);
        return ends;
    }
}
