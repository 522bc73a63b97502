package belay.check.exact;

import belay.check.product.ExactBelief;
import belay.check.product.ProductPomdp;
import belay.check.product.RoundedRow;
import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The forward search in doubles, with no supervisor. It settles nothing: it only tells the exact search, with a known
 * error, which actions cannot be the best, so that fractions are spent on the best policy and its ties alone.
 *
 * <p>It maximises a gain, which is the bad mass or its negative. Each node holds an upper bound for each action, which
 * starts as the fast informed bound and is lowered only as far as the question being asked needs.
 */
final class FloatingPointSearch {
    /** Beliefs that agree to this many binary places share a node. */
    private static final double RESOLUTION = 0x1p42;

    /** Gains this close count as equal. */
    private static final double TIE = 0x1p-46;

    /** Past this many nodes, those near the horizon are not cached: they are the most, and the cheapest to redo. */
    private static final int MAX_CACHED_NODES = 200_000;

    private static final int UNCACHED_STEPS = 4;

    private final ProductPomdp product;
    private final InformedBound bound;
    private final double sign;

    private final int actions;
    private final int[][] offered;
    private final Map<Node, Node> nodes = new HashMap<>();
    private final double[][] masses;
    private final int[][] touched;
    private final int[] counts;
    private final double[] sums;
    private final IntConsumer onGrowth;
    private int maxSupport;

    /** A normalised belief over the states that are still open. */
    private static final class Node {
        private final int stepsLeft;
        private final int[] states;
        private final double[] shares;
        private final int hash;
        private double[] upper = {};
        private boolean[] tight = {};

        Node(int stepsLeft, int[] states, double[] shares) {
            this.stepsLeft = stepsLeft;
            this.states = states;
            this.shares = shares;
            long mixed = stepsLeft;
            for (int index = 0; index < states.length; index++) {
                mixed = (mixed + states[index]) * 0x9E3779B97F4A7C15L + (long) (shares[index] * RESOLUTION + 0.5);
            }
            hash = Long.hashCode(mixed * 0x9E3779B97F4A7C15L);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof Node node) || stepsLeft != node.stepsLeft || !Arrays.equals(states, node.states)) {
                return false;
            }
            for (int index = 0; index < shares.length; index++) {
                if ((long) (shares[index] * RESOLUTION + 0.5) != (long) (node.shares[index] * RESOLUTION + 0.5)) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private record Child(int observation, double probability, Node node) {}

    /** {@code onGrowth} is told the number of nodes now and then, and may throw to break the search off with nothing lost. */
    FloatingPointSearch(
            ProductPomdp product, InformedBound bound, OptimisationDirection direction, IntConsumer onGrowth) {
        this.onGrowth = onGrowth;
        sums = new double[product.stateCount()];
        this.product = product;
        this.bound = bound;

        sign = direction.lead(1, 0);

        actions = product.actionCount();
        offered = product.offeredActions();
        masses = new double[offered.length][0];
        touched = new int[offered.length][0];
        counts = new int[offered.length];
    }

    /** The action that seems best on an observation. */
    int bestAction(ExactBelief belief, int observation, int stepsLeft) {
        Node node = node(belief, stepsLeft);
        value(node, observation, Double.NEGATIVE_INFINITY);
        return mostPromising(node, observation);
    }

    /** False only if the action is sure to do worse than this bad mass. */
    boolean mayReach(ExactBelief belief, int action, int stepsLeft, double badMass) {
        Node node = node(belief, stepsLeft);
        while (true) {
            // A value moves by no more than its belief does, so each step adds at most the resolution of every state,
            // the rounding of every sum, and a tie. The error grows as wider beliefs are met, so it is taken afresh.
            double rounding = 16 * Math.ulp(1.0) * (bound.maxTerms() + offered.length + maxSupport);
            double threshold = sign * badMass - (stepsLeft + 1.0) * ((maxSupport + 4) / RESOLUTION + rounding);
            if (node.upper[action] < threshold || node.tight[action]) {
                return node.upper[action] >= threshold;
            }
            refine(node, action, threshold);
        }
    }

    private Node node(ExactBelief belief, int stepsLeft) {
        int[] states = new int[belief.size()];
        double[] shares = new double[belief.size()];
        Arrays.setAll(states, belief::state);
        Arrays.setAll(shares, belief::approximation);
        return shared(new Node(stepsLeft, states, shares));
    }

    private Node shared(Node fresh) {
        boolean kept = fresh.stepsLeft > (nodes.size() < MAX_CACHED_NODES ? 1 : UNCACHED_STEPS);
        Node known = fresh.stepsLeft > 1 ? nodes.get(fresh) : null;
        if (known != null) {
            return known;
        }
        maxSupport = Math.max(maxSupport, fresh.states.length);
        double[] upper = new double[actions];
        for (int index = 0; index < fresh.states.length; index++) {
            double[] values = bound.values(fresh.stepsLeft, fresh.states[index]);
            for (int action = 0; action < actions; action++) {
                upper[action] += sign * fresh.shares[index] * values[action];
            }
        }
        fresh.upper = upper;
        fresh.tight = new boolean[actions];
        // With one step left, the bound is the value.
        Arrays.fill(fresh.tight, fresh.stepsLeft == 1);
        if (kept) {
            nodes.put(fresh, fresh);
        }
        return fresh;
    }

    /** An upper bound on the best gain, which is the gain itself unless it is below {@code threshold}. */
    private double value(Node node, int observation, double threshold) {
        while (true) {
            int action = mostPromising(node, observation);
            if (node.tight[action] || node.upper[action] < threshold) {
                return node.upper[action];
            }
            double rival = threshold;
            for (int other : offered[observation]) {
                rival = node.tight[other] ? Math.max(rival, node.upper[other] + TIE) : rival;
            }
            refine(node, action, rival);
        }
    }

    private int mostPromising(Node node, int observation) {
        int best = -1;
        double highest = Double.NEGATIVE_INFINITY;
        for (int action : offered[observation]) {
            double score = node.upper[action] + (node.tight[action] ? 2 * TIE : 0);
            if (score > highest) {
                best = action;
                highest = score;
            }
        }
        return best;
    }

    /** Lowers an action's bound until it is tight or below {@code threshold}. */
    private void refine(Node node, int action, double threshold) {
        product.checkpoint();
        onGrowth.accept(nodes.size());
        List<Child> children = new ArrayList<>();
        double total = sign * expand(node, action, children);
        double[] counted = new double[children.size()];
        for (int index = 0; index < counted.length; index++) {
            Child child = children.get(index);
            counted[index] = child.node().upper[mostPromising(child.node(), child.observation())];
            total += child.probability() * counted[index];
        }
        boolean tight = true;
        for (int index = 0; index < counted.length && tight; index++) {
            Child child = children.get(index);
            double enough = counted[index] - (total - threshold) / child.probability();
            double found = total < threshold ? counted[index] : value(child.node(), child.observation(), enough);
            tight = total >= threshold && found >= enough;
            total += child.probability() * (found - counted[index]);
        }
        node.tight[action] = tight;
        node.upper[action] = tight ? total : Math.min(total, Math.nextDown(threshold));
    }

    /** Lists what can follow an action, the likeliest first, and returns the bad mass that is certain already. */
    private double expand(Node node, int action, List<Child> children) {
        int stepsLeft = node.stepsLeft - 1;

        double certain = 0;
        List<Integer> seen = new ArrayList<>();
        for (int index = 0; index < node.states.length; index++) {
            RoundedRow flows = product.rounded(node.states[index], action);
            certain += node.shares[index] * flows.cost;
            for (int flow = 0; flow < flows.targets.length; flow++) {
                double mass = node.shares[index] * flows.shares[flow];
                if (!product.isOpen(flows.targets[flow], stepsLeft)) {
                    certain += mass * product.terminalCost(flows.targets[flow]);
                } else if (mass > 0) {
                    gather(flows.observations[flow], flows.targets[flow], mass, seen);
                }
            }
        }
        for (int observation : seen) {
            children.add(collect(observation, stepsLeft));
        }
        children.sort(Comparator.comparingDouble(child -> -child.probability()));
        return certain;
    }

    /** Flows to one state are summed when they are collected. */
    private void gather(int observation, int target, double mass, List<Integer> seen) {
        int count = counts[observation]++;
        if (count == 0) {
            seen.add(observation);
        }
        if (count == touched[observation].length) {
            touched[observation] = Arrays.copyOf(touched[observation], 2 * count + 8);
            masses[observation] = Arrays.copyOf(masses[observation], 2 * count + 8);
        }
        touched[observation][count] = target;
        masses[observation][count] = mass;
    }

    private Child collect(int observation, int stepsLeft) {
        int count = counts[observation];
        counts[observation] = 0;
        int[] states = new int[count];
        int distinct = 0;
        double total = 0;
        for (int index = 0; index < count; index++) {
            int state = touched[observation][index];
            if (sums[state] == 0) {
                states[distinct++] = state;
            }
            sums[state] += masses[observation][index];
            total += masses[observation][index];
        }
        states = Arrays.copyOf(states, distinct);
        Arrays.sort(states);
        double[] shares = new double[distinct];
        for (int index = 0; index < distinct; index++) {
            shares[index] = sums[states[index]] / total;
            sums[states[index]] = 0;
        }
        return new Child(observation, total, shared(new Node(stepsLeft, states, shares)));
    }
}
