package belay.check.permissive;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.automaton.StateTable;
import belay.check.exact.BranchAndBound;
import belay.check.exact.Decision;
import belay.check.exact.Residual;
import belay.check.product.BeliefMdp;
import belay.check.product.ProductPomdp;
import belay.model.Alphabet;
import belay.model.Rationals;
import belay.pctl.Bound;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Makes a supervisor maximal, on the tree of its histories. It goes once through the disabled actions and enables each
 * that keeps the bound with the safest policy after it. Values only rise, so one that is refused stays refused.
 *
 * <p>Masses are whole numbers over one common denominator, so every comparison is exact.
 */
public final class TreeWidening {
    private final BranchAndBound safest;
    private final BeliefMdp graph;
    private final Alphabet alphabet;
    private final Order order;
    private final Queue<Candidate> candidates = new PriorityQueue<>(
            Comparator.<Candidate>comparingDouble(Candidate::price).thenComparingLong(Candidate::serial));
    private final List<Node> roots = new ArrayList<>();
    private final BigInteger limit;
    private long serial;

    /** Which disabled action is tried first. None is best on every model. */
    public enum Order {
        LEAST_ADDED,
        LEAST_RELATIVE,
        LEAST_FOR_EACH_STRING,
        EARLIEST,
        LATEST
    }

    /** A history and the observation after it. An action has a value, the worst mass to come, only if it is enabled. */
    private static final class Node {
        private final @Nullable Node parent;
        private final int parentChoice;
        private final Decision decision;
        private final BigInteger mass;
        private final @Nullable BigInteger[] values;
        private final List<List<Node>> children;
        private BigInteger worst = BigInteger.ZERO;

        Node(@Nullable Node parent, int parentChoice, Decision decision, BigInteger mass, int choices) {
            this.parent = parent;
            this.parentChoice = parentChoice;
            this.decision = decision;
            this.mass = mass;
            values = new BigInteger[choices];
            children = new ArrayList<>(Collections.nCopies(choices, List.of()));
        }
    }

    /** A disabled action, with the mass that the safest policy would lose after it. */
    private record Candidate(Node node, int choice, BigInteger value, double price, long serial) {}

    private TreeWidening(BranchAndBound safest, Bound bound, Optional<Residual> start, Order order) {
        this.safest = safest;
        this.order = order;
        graph = safest.graph();
        alphabet = graph.product().alphabet();
        ProductPomdp product = graph.product();
        BigInteger whole = product.denominator(IntStream.range(0, product.stateCount()))
                .pow(product.horizon())
                .multiply(product.dynamics().origin().denominator());
        BigFraction spare = bound.budget().subtract(product.badAtStart()).multiply(whole);
        BigInteger floor = spare.getNumerator().divide(spare.getDenominator());
        limit = bound.comparison().isStrict() && Rationals.isWhole(spare) ? floor.subtract(BigInteger.ONE) : floor;
        for (BeliefMdp.Initial root : graph.roots()) {
            Decision first = Decision.first(root, graph.product().horizon(), Residual.FREE);
            roots.add(grow(null, 0, first, Rationals.whole(root.undecided(), whole), start));
        }
    }

    /** {@code start} is a sound supervisor's residual, or nothing for the safest policy alone. The horizon is at least 1. */
    public static Dfa widen(BranchAndBound safest, Bound bound, Optional<Residual> start, Order order) {
        TreeWidening tree = new TreeWidening(safest, bound, start, order);
        for (Candidate candidate = tree.candidates.poll(); candidate != null; candidate = tree.candidates.poll()) {
            safest.graph().product().checkpoint();
            if (tree.raise(candidate, false)) {
                tree.enable(candidate.node(), candidate.choice(), Optional.empty());
                tree.raise(candidate, true);
            }
        }
        StateTable table = new StateTable(tree.alphabet.size());
        return table.automatonFrom(tree.state(tree.roots, table));
    }

    private Node grow(
            @Nullable Node parent, int parentChoice, Decision decision, BigInteger mass, Optional<Residual> residual) {
        graph.product().checkpoint();
        List<Integer> symbols = alphabet.choices(decision.observation());
        Node node = new Node(parent, parentChoice, decision, mass, symbols.size());
        int safestSymbol = residual.isPresent() ? -1 : safest.choice(decision).orElseThrow();
        for (int choice = 0; choice < symbols.size(); choice++) {
            int symbol = symbols.get(choice);
            if (residual.isPresent() ? residual.get().enables(symbol) : symbol == safestSymbol) {
                node.worst = node.worst.max(enable(node, choice, residual.map(allowed -> allowed.after(symbol))));
            }
        }
        for (int choice = 0; choice < symbols.size(); choice++) {
            if (node.values[choice] == null) {
                BigInteger value = Rationals.whole(safest.value(decision, symbols.get(choice)), mass);
                candidates.add(new Candidate(node, choice, value, price(node, value), serial++));
            }
        }
        return node;
    }

    private BigInteger enable(Node node, int choice, Optional<Residual> residual) {
        Decision decision = node.decision;
        int symbol = alphabet.choices(decision.observation()).get(choice);
        BigInteger value = Rationals.whole(
                graph.risk(decision.belief(), alphabet.action(symbol), decision.stepsLeft()), node.mass);
        List<Node> children = new ArrayList<>();
        for (BeliefMdp.Successor branch : safest.branches(decision, symbol)) {
            BigInteger mass = Rationals.whole(branch.probability(), node.mass);
            Node child = grow(node, choice, decision.after(symbol, branch), mass, residual);
            children.add(child);
            value = value.add(child.worst);
        }
        node.children.set(choice, List.copyOf(children));
        node.values[choice] = value;
        return value;
    }

    private double price(Node node, BigInteger value) {
        BigInteger added = value.subtract(node.worst).max(BigInteger.ZERO);
        int stepsLeft = node.decision.stepsLeft();
        if (added.signum() == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        // Within a step, the last two go by a logarithm too, so that rare events keep their order.
        return switch (order) {
            case LEAST_ADDED -> log(added);
            case LEAST_RELATIVE -> log(added) - log(node.mass);
            case LEAST_FOR_EACH_STRING -> log(added) - stepsLeft * Math.log(alphabet.size());
            case EARLIEST -> -stepsLeft + 1 / (2 + log(node.mass) - log(added));
            case LATEST -> stepsLeft + 1 / (2 + log(node.mass) - log(added));
        };
    }

    private static double log(BigInteger number) {
        int shift = Math.max(0, number.bitLength() - Long.SIZE);
        return Math.log(number.shiftRight(shift).doubleValue()) + shift * Math.log(2);
    }

    /** Whether the bound is kept with the candidate enabled. {@code commit} updates the values up to the root. */
    private boolean raise(Candidate candidate, boolean commit) {
        Node node = candidate.node();
        BigInteger value = candidate.value();
        while (value.compareTo(node.worst) > 0) {
            BigInteger rise = value.subtract(node.worst);
            node.worst = commit ? value : node.worst;
            Node parent = node.parent;
            if (parent == null) {
                return value.compareTo(limit) <= 0;
            }
            value = requireNonNull(parent.values[node.parentChoice]).add(rise);
            if (commit) {
                parent.values[node.parentChoice] = value;
            }
            node = parent;
        }
        return true;
    }

    /** An observation with no node leaves nothing at risk, so everything is allowed after it. */
    private int state(List<Node> nodes, StateTable table) {
        int[] row = table.allowingAll();
        for (Node node : nodes) {
            List<Integer> symbols = alphabet.choices(node.decision.observation());
            for (int choice = 0; choice < symbols.size(); choice++) {
                row[symbols.get(choice)] =
                        node.values[choice] == null ? StateTable.DISABLED : state(node.children.get(choice), table);
            }
        }
        return table.stateWith(row);
    }
}
