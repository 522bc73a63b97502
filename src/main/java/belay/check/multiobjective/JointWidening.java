package belay.check.multiobjective;

import belay.automaton.Dfa;
import belay.automaton.StateTable;
import belay.automaton.Word;
import belay.check.Work;
import belay.check.multiobjective.ParetoSets.Decision;
import belay.check.multiobjective.ParetoSets.Plan;
import belay.check.multiobjective.ParetoSets.Successor;
import belay.model.Alphabet;
import belay.pctl.Bound;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A supervisor for several bounds, on the tree of its histories. A disabled action is enabled if some policy after it keeps
 * every bound. Worst cases only rise, so one that is refused stays refused, and one pass makes the supervisor maximal.
 */
final class JointWidening {
    private final ParetoSets sets;
    private final List<Bound> bounds;
    private final Alphabet alphabet;
    private final CostVector badAtStart;
    private final List<Node> roots = new ArrayList<>();

    /** Disabled actions that have not been given a place in the order yet. */
    private final List<Candidate> fresh = new ArrayList<>();

    /** Which disabled action is tried first. None is best on every model. */
    enum Order {
        CHEAPEST,
        EARLIEST,
        LATEST
    }

    /** A history and the observation after it. Each bound has its own worst policy. */
    private static final class Node {
        private final @Nullable Node parent;
        private final int parentSymbol;
        private final Decision decision;
        private final CostVector mass;
        private final Map<Integer, CostVector> values = new HashMap<>(4);
        private final Map<Integer, List<Node>> children = new HashMap<>(4);
        private CostVector worst;

        Node(@Nullable Node parent, int parentSymbol, Successor successor, CostVector zero) {
            this.parent = parent;
            this.parentSymbol = parentSymbol;
            decision = successor.decision();
            mass = parent == null ? successor.shares() : parent.mass.times(successor.shares());
            worst = zero;
        }
    }

    private record Candidate(Node node, int symbol) {}

    /** What is enabled from a node on. */
    private interface Strategy {
        /** The strategy at each of a symbol's successors, by index; null if the symbol is disabled. */
        @Nullable
        IntFunction<Strategy> after(int symbol);

        static Strategy of(Plan plan) {
            return symbol ->
                    symbol == plan.symbol() ? successor -> of(plan.next().get(successor)) : null;
        }

        static Strategy of(Dfa dfa, int state) {
            return symbol -> dfa.enables(state, symbol) ? successor -> of(dfa, dfa.next(state, symbol)) : null;
        }
    }

    /** From a sound supervisor that speaks for the whole horizon; or with none, from the policy that has the least peak utilisation of the budgets. */
    JointWidening(ParetoSets sets, List<Bound> bounds, Optional<Dfa> start) {
        this.sets = sets;
        this.bounds = bounds;
        alphabet = sets.alphabet();
        badAtStart = sets.badAtStart();
        for (Successor first : sets.starts()) {
            Node root = new Node(null, 0, first, sets.zero());
            roots.add(root);
            Supplier<Plan> cheapest =
                    () -> affordable(root, sets.of(root.decision)).orElseThrow();
            grow(root, start.isPresent() ? Strategy.of(start.get(), Dfa.INITIAL) : Strategy.of(cheapest.get()));
        }
    }

    private void grow(Node node, Strategy strategy) {
        Work.checkpoint();
        for (int symbol : alphabet.choices(node.decision.observation())) {
            IntFunction<Strategy> onward = strategy.after(symbol);
            if (onward != null) {
                node.worst = node.worst.max(enable(node, symbol, onward));
            } else {
                fresh.add(new Candidate(node, symbol));
            }
        }
    }

    private CostVector enable(Node node, int symbol, IntFunction<Strategy> onward) {
        CostVector value = sets.risk(node.decision, symbol).times(node.mass);
        List<Node> children = new ArrayList<>();
        for (Successor successor : sets.successors(node.decision, symbol)) {
            Node child = new Node(node, symbol, successor, sets.zero());
            grow(child, onward.apply(children.size()));
            children.add(child);
            value = value.plus(child.worst);
        }
        node.children.put(symbol, children);
        node.values.put(symbol, value);
        return value;
    }

    /** Of the plans that keep every bound from this node, when the rest of the tree is played at its worst, the one that adds least. */
    private Optional<Plan> affordable(Node node, List<Plan> plans) {
        CostVector elsewhere = badAtStart;
        for (Node below = node; below.parent != null; below = below.parent) {
            elsewhere = elsewhere.plus(Objects.requireNonNull(below.parent.values.get(below.parentSymbol))
                    .minus(below.worst));
        }
        CostVector spent = elsewhere;
        Work.checkpoint(plans.size());
        return plans.stream()
                .filter(plan -> spent.plus(plan.bad().times(node.mass)).isAllowedBy(bounds))
                .min(Comparator.comparingDouble(plan -> addedUsage(node, plan)));
    }

    private double addedUsage(Node node, Plan plan) {
        return plan.bad().times(node.mass).max(node.worst).minus(node.worst).usage(bounds);
    }

    /** Returns whether the action could be enabled. */
    private boolean accept(Node node, int symbol) {
        Optional<List<Plan>> onward =
                affordable(node, sets.of(node.decision, symbol)).map(Plan::next);
        onward.ifPresent(plans -> raise(node, enable(node, symbol, successor -> Strategy.of(plans.get(successor)))));
        return onward.isPresent();
    }

    private static void raise(Node node, CostVector value) {
        CostVector rise = node.worst.max(value).minus(node.worst);
        node.worst = node.worst.plus(rise);
        Node parent = node.parent;
        if (parent != null) {
            raise(parent, parent.values.merge(node.parentSymbol, rise, CostVector::plus));
        }
    }

    Dfa widened(Order order) {
        record Ranked(Node node, int symbol, double rank, double addedUsage, long serial) {}
        Queue<Ranked> queue = new PriorityQueue<>(Comparator.comparingDouble(Ranked::rank)
                .thenComparingDouble(Ranked::addedUsage)
                .thenComparingLong(Ranked::serial));
        long serial = 0;
        while (!fresh.isEmpty() || !queue.isEmpty()) {
            for (Candidate candidate : fresh) {
                Node node = candidate.node();
                double addedUsage = sets.of(node.decision, candidate.symbol()).stream()
                        .mapToDouble(plan -> addedUsage(node, plan))
                        .min()
                        .orElseThrow();
                int step = node.decision.step();
                double rank = addedUsage == 0
                        ? Double.NEGATIVE_INFINITY
                        : order == Order.CHEAPEST ? 0 : order == Order.EARLIEST ? step : -step;
                queue.add(new Ranked(node, candidate.symbol(), rank, addedUsage, serial++));
            }
            fresh.clear();
            Ranked first = queue.remove();
            accept(first.node(), first.symbol());
        }
        return automaton();
    }

    boolean isMaximal() {
        return fresh.stream()
                .map(own -> affordable(own.node(), sets.of(own.node().decision, own.symbol())))
                .allMatch(Optional::isEmpty);
    }

    /** The supervisor that also enables the last symbol of a string after the rest, which it allows; nothing if that cannot be afforded. */
    Optional<Dfa> allowing(Word word) {
        List<Node> nodes = roots;
        for (int index = 0; index < word.length(); index++) {
            int symbol = word.at(index);
            Optional<Node> node = nodes.stream()
                    .filter(own -> own.decision.observation() == alphabet.observation(symbol))
                    .findFirst();
            if (node.isEmpty()) {
                break;
            }
            if (!node.get().values.containsKey(symbol) && !accept(node.get(), symbol)) {
                return Optional.empty();
            }
            nodes = Objects.requireNonNull(node.get().children.get(symbol));
        }
        return Optional.of(automaton());
    }

    /** An observation with no node leaves nothing at risk, so everything is allowed after it. */
    Dfa automaton() {
        StateTable table = new StateTable(alphabet.size());
        return table.automatonFrom(state(roots, table));
    }

    private int state(List<Node> nodes, StateTable table) {
        int[] row = table.allowingAll();
        for (Node node : nodes) {
            for (int symbol : alphabet.choices(node.decision.observation())) {
                List<Node> children = node.children.get(symbol);
                row[symbol] = children == null ? StateTable.DISABLED : state(children, table);
            }
        }
        return table.stateWith(row);
    }
}
