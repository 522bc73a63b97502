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

    Quotient(Mdp mdp, Optimisation target) {

        known = new double[mdp.size()];
        Arrays.fill(known, Double.NaN);
        zeros(mdp, target).stream().forEach(state -> known[state] = 0);
        BitSet sure = target.seeksGoal()
                ? mdp.canReachGoalSurely(move -> true)
                : mdp.outside(mdp.canReach(mdp.canAvoidGoal()));
        (target.isReward() ? mdp.outside(sure) : sure).stream().forEach(state -> known[state] = target.ceiling());
        BitSet open = mdp.where(state -> Double.isNaN(known[state]));
        // A policy that avoids the goal would stay in an end component, so there every such state is known already.
        representatives = target.seeksGoal()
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
        moves = new Choice[mdp.size()][];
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
        BitSet earning = mdp.where(state -> Stream.of(mdp.moves(state)).anyMatch(move -> move.reward() > 0));
        return mdp.outside(mdp.canReach(earning));
    }
}
