package belay.check.unbounded;

import belay.check.Work;
import belay.check.product.ExactBelief;
import belay.check.product.ExactRow;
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

/**
 * The part of a belief MDP that has been explored, in exact arithmetic, so that beliefs which are equal are one. A belief is
 * known by its number; the first three are those of an {@link Mdp}. One that has not been expanded is on the frontier.
 */
final class BeliefExploration {
    /** Past so many weights in all beliefs, or so many bits in one, exploring costs much and gains little. */
    private static final long MAX_WEIGHTS = 5_000_000;

    private static final int MAX_BITS = 2_000;

    /** Of the expanded beliefs that are nearest in their projection, so many on each side are compared in full. */
    private static final int NEIGHBOURS = 24;

    private static final int SHARE_BITS = 40;

    private static final Choice[] NO_MOVES = {};

    private final GoalPomdp pomdp;
    private final List<ExactBelief> nodes = new ArrayList<>();
    private final List<Choice[]> moves = new ArrayList<>();
    private final Map<ExactBelief, Integer> numbers = new HashMap<>();

    /** The expanded beliefs, by their supports and their projections. */
    private final Map<List<Integer>, NavigableMap<Double, Integer>> expanded = new HashMap<>();

    private long weightCount;
    private int expandedCount;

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
        return numbers.computeIfAbsent(new ExactBelief(masses), added -> {
            nodes.add(added);
            moves.add(NO_MOVES);
            weightCount += added.size() + 4;
            return nodes.size() - 1;
        });
    }

    int expandedCount() {
        return expandedCount;
    }

    ExactBelief belief(int number) {
        return nodes.get(number);
    }

    /** None for a belief on the frontier. One that is sure of its state never is: revealing the state must lead somewhere. */
    Choice[] moves(int belief) {
        if (belief >= Mdp.START && belief(belief).size() == 1) {
            expand(belief);
        }
        return moves.get(belief);
    }

    /** Returns whether it did, which it does not for one that is expanded already or past the limits. */
    boolean expand(int belief) {
        ExactBelief node = nodes.get(belief);
        boolean pastLimits = weightCount > MAX_WEIGHTS || node.total().bitLength() > MAX_BITS;
        if (belief < Mdp.START || moves.get(belief).length > 0 || (node.size() > 1 && pastLimits)) {
            return false;
        }
        Work.checkpoint();
        Choice[] own = new Choice[pomdp.rows(node.state(0)).size()];
        Arrays.setAll(own, choice -> move(node, choice));
        moves.set(belief, own);
        if (node.size() > 1) {
            expanded.computeIfAbsent(support(node), unused -> new TreeMap<>()).put(projection(node), belief);
        }
        expandedCount++;
        return true;
    }

    private Choice move(ExactBelief belief, int choice) {
        ExactBelief.Update update = belief.under(state -> pomdp.rows(state).get(choice));
        Map<Integer, BigInteger> successors = new LinkedHashMap<>();
        update.masses().values().forEach(masses -> successors.put(number(masses), ExactBelief.sum(masses)));
        BigInteger total = update.denominator();
        return Choice.of(ExactBelief.ratio(update.expected(ExactRow::cost), total), successors, total);
    }

    private static List<Integer> support(ExactBelief belief) {
        return IntStream.range(0, belief.size()).mapToObj(belief::state).toList();
    }

    /** A projection onto one number, so that near beliefs have near projections. */
    private static double projection(ExactBelief belief) {
        return IntStream.range(0, belief.size())
                .mapToDouble(
                        index -> Math.sqrt(belief.approximation(index)) * ((index + 1) * 0.6180339887498949 % 1 - 0.5))
                .sum();
    }

    Optional<Neighbour> neighbour(int belief) {
        ExactBelief node = nodes.get(belief);
        NavigableMap<Double, Integer> alike = expanded.getOrDefault(support(node), Collections.emptyNavigableMap());
        double projection = projection(node);
        List<Neighbour> nearest = new ArrayList<>();
        for (var side : List.of(alike.headMap(projection, false).descendingMap(), alike.tailMap(projection, true))) {
            // A stream of a part of a sorted map would first count it.
            Iterator<Integer> others = side.values().iterator();
            for (int count = 0; count < NEIGHBOURS && others.hasNext(); count++) {
                int other = others.next();
                nearest.add(new Neighbour(other, contained(nodes.get(other), node)));
            }
        }
        return nearest.stream().max(Comparator.comparingDouble(Neighbour::share));
    }

    private static double contained(ExactBelief part, ExactBelief whole) {
        double share = 1;
        for (int index = 0; index < whole.size(); index++) {
            double own = whole.approximation(index);
            share = Math.min(share, own <= Double.MIN_NORMAL ? 0 : own / part.approximation(index));
        }
        return share;
    }

    /**
     * A frontier belief as a mixture of its neighbour and of single states. To be told which part of a mixture is the case
     * can only help a controller, so this relaxes the problem.
     */
    Choice revealed(int belief) {
        ExactBelief node = nodes.get(belief);
        Neighbour neighbour = neighbour(belief).orElse(new Neighbour(belief, 0));
        ExactBelief part = nodes.get(neighbour.belief());
        // Less than the doubles say by far more than their error, so that nothing below turns negative.
        long share = Math.max(0, (long) Math.scalb(neighbour.share(), SHARE_BITS) - 1);
        BigInteger partScale = node.total().multiply(BigInteger.valueOf(share));
        BigInteger nodeScale = part.total().shiftLeft(SHARE_BITS);
        Map<Integer, BigInteger> parts = new LinkedHashMap<>();
        if (share > 0) {
            parts.put(neighbour.belief(), part.total().multiply(partScale));
        }
        for (int index = 0; index < node.size(); index++) {
            BigInteger own = node.weight(index).multiply(nodeScale);
            parts.put(
                    certain(node.state(index)), own.subtract(part.weight(index).multiply(partScale)));
        }
        return Choice.of(0, parts, node.total().multiply(nodeScale));
    }
}
