package belay.check.unbounded;

import belay.check.Work;
import belay.check.product.Kernel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a belief MDP that has been explored, in exact arithmetic, so that beliefs which are equal are one. A belief is
 * known by its number; the first three are those of an {@link Mdp}. One that has not been expanded is on the frontier.
 */
final class BeliefExploration {
    /** Past this many weights in all, or digits in one, memory and time would go for little. */
    private static final long MOST_WEIGHTS = 5_000_000;

    private static final int MOST_BITS = 2_000;

    /** Of the expanded beliefs that are nearest in their one-number sketch, so many on each side are compared in full. */
    private static final int NEIGHBOURS = 24;

    private static final int SHARE_BITS = 40;

    private final GoalPomdp pomdp;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> numbers = new HashMap<>();

    /** The expanded beliefs, by their supports and their sketches. */
    private final Map<List<Integer>, NavigableMap<Double, Integer>> expanded = new HashMap<>();

    private long weightCount;
    private int expandedCount;

    /** Whole weights with no common factor, on states that look alike. */
    private static final class Node {
        private final List<Integer> states;
        private final List<BigInteger> weights;
        private final BigInteger total;
        private final double[] shares;
        private Move[] moves = {};

        Node(SortedMap<Integer, BigInteger> masses) {
            BigInteger factor = masses.values().stream()
                    .reduce(
                            BigInteger.ZERO,
                            (common, mass) -> common.equals(BigInteger.ONE) ? common : common.gcd(mass));
            states = List.copyOf(masses.keySet());
            weights = masses.values().stream().map(mass -> mass.divide(factor)).toList();
            total = weights.stream().reduce(BigInteger.ZERO, BigInteger::add);
            shares = weights.stream()
                    .mapToDouble(weight -> Move.ratio(weight, total))
                    .toArray();
        }

        /** Near beliefs have near sketches. */
        double sketch() {
            return IntStream.range(0, shares.length)
                    .mapToDouble(index -> Math.sqrt(shares[index]) * ((index + 1) * 0.6180339887498949 % 1 - 0.5))
                    .sum();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Node node && states.equals(node.states) && weights.equals(node.weights);
        }

        @Override
        public int hashCode() {
            return 31 * states.hashCode() + Arrays.hashCode(shares);
        }
    }

    /** An expanded belief of the same support, and the greatest share of it that a frontier belief contains. */
    record Neighbour(int belief, double share) {}

    BeliefExploration(GoalPomdp pomdp) {
        this.pomdp = pomdp;
        Stream.of(Mdp.GOAL, Mdp.MISS, Mdp.START).forEach(this::certain);
    }

    /** The belief that is sure of one state. */
    private int certain(int state) {
        return number(new TreeMap<>(Map.of(state, BigInteger.ONE)));
    }

    private int number(SortedMap<Integer, BigInteger> masses) {
        return numbers.computeIfAbsent(new Node(masses), added -> {
            nodes.add(added);
            weightCount += added.states.size() + 4;
            return nodes.size() - 1;
        });
    }

    int expandedCount() {
        return expandedCount;
    }

    List<Integer> states(int belief) {
        return nodes.get(belief).states;
    }

    /** None for a belief on the frontier. One that is sure of its state never is: revealing the state must lead somewhere. */
    Move[] moves(int belief) {
        if (belief >= Mdp.START && states(belief).size() == 1) {
            expand(belief);
        }
        return nodes.get(belief).moves;
    }

    /** Returns whether it did, which it does not for one that is expanded already or past the limits. */
    boolean expand(int belief) {
        Node node = nodes.get(belief);
        if (belief < Mdp.START
                || node.moves.length > 0
                || (node.states.size() > 1 && (weightCount > MOST_WEIGHTS || node.total.bitLength() > MOST_BITS))) {
            return false;
        }
        Work.checkpoint();
        node.moves = IntStream.range(0, pomdp.rows(node.states.get(0)).size())
                .mapToObj(choice -> move(node, choice))
                .toArray(Move[]::new);
        if (node.states.size() > 1) {
            expanded.computeIfAbsent(node.states, unused -> new TreeMap<>()).put(node.sketch(), belief);
        }
        expandedCount++;
        return true;
    }

    private Move move(Node node, int choice) {
        List<GoalPomdp.Row> rows =
                node.states.stream().map(state -> pomdp.rows(state).get(choice)).toList();
        BigInteger denominator =
                rows.stream().map(GoalPomdp.Row::denominator).reduce(BigInteger.ONE, Kernel::leastCommonMultiple);
        BigInteger reward = BigInteger.ZERO;
        Map<Long, SortedMap<Integer, BigInteger>> byAppearance = new TreeMap<>();
        for (int index = 0; index < rows.size(); index++) {
            GoalPomdp.Row row = rows.get(index);
            BigInteger weight = node.weights.get(index).multiply(denominator.divide(row.denominator()));
            reward = reward.add(weight.multiply(row.reward()));
            row.weights()
                    .forEach((target, share) -> byAppearance
                            .computeIfAbsent(appearanceOf(target), unused -> new TreeMap<>())
                            .merge(target, weight.multiply(share), BigInteger::add));
        }
        Map<Integer, BigInteger> successors = new LinkedHashMap<>();
        byAppearance
                .values()
                .forEach(masses -> successors.put(
                        number(masses), masses.values().stream().reduce(BigInteger.ZERO, BigInteger::add)));
        BigInteger total = denominator.multiply(node.total);
        return Move.of(Move.ratio(reward, total), successors, total);
    }

    /** Each sink has one of its own. */
    long appearanceOf(int state) {
        return state < Mdp.START ? -1L - state : pomdp.appearance(state);
    }

    Optional<Neighbour> neighbour(int belief) {
        Node node = nodes.get(belief);
        NavigableMap<Double, Integer> alike = expanded.getOrDefault(node.states, Collections.emptyNavigableMap());
        double sketch = node.sketch();
        return Stream.of(alike.headMap(sketch, false).descendingMap(), alike.tailMap(sketch, true))
                .flatMap(side -> nearest(side.values().iterator()))
                .map(other -> new Neighbour(other, contained(nodes.get(other), node)))
                .max(Comparator.comparingDouble(Neighbour::share));
    }

    /** A stream of a part of a sorted map would first count it. */
    private static Stream<Integer> nearest(Iterator<Integer> side) {
        List<Integer> found = new ArrayList<>();
        while (side.hasNext() && found.size() < NEIGHBOURS) {
            found.add(side.next());
        }
        return found.stream();
    }

    private static double contained(Node part, Node whole) {
        double share = 1;
        for (int index = 0; index < whole.shares.length; index++) {
            share = Math.min(
                    share, whole.shares[index] <= Double.MIN_NORMAL ? 0 : whole.shares[index] / part.shares[index]);
        }
        return share;
    }

    /**
     * A frontier belief as a mixture of its neighbour and of single states. To be told which part of a mixture is the case
     * can only help a controller, so this relaxes the problem.
     */
    Move revealed(int belief) {
        Node node = nodes.get(belief);
        Optional<Neighbour> neighbour = neighbour(belief);
        Node part = neighbour.map(found -> nodes.get(found.belief())).orElse(node);
        // Less than the doubles say by far more than their error, so that nothing below turns negative.
        BigInteger share = BigInteger.valueOf(Math.max(
                0, (long) Math.scalb(neighbour.map(Neighbour::share).orElse(0.0), SHARE_BITS) - 1));
        Map<Integer, BigInteger> parts = new LinkedHashMap<>();
        neighbour
                .filter(unused -> share.signum() > 0)
                .ifPresent(found ->
                        parts.put(found.belief(), share.multiply(node.total).multiply(part.total)));
        for (int index = 0; index < node.states.size(); index++) {
            parts.put(
                    certain(node.states.get(index)),
                    node.weights
                            .get(index)
                            .multiply(part.total)
                            .shiftLeft(SHARE_BITS)
                            .subtract(share.multiply(part.weights.get(index)).multiply(node.total)));
        }
        return Move.of(0, parts, node.total.multiply(part.total).shiftLeft(SHARE_BITS));
    }
}
