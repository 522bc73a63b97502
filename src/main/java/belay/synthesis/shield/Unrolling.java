package belay.synthesis.shield;

import belay.automaton.Dfa;
import belay.automaton.StateTable;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.pointbased.Plan;
import belay.check.pointbased.SparsePomdp;
import belay.model.Alphabet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a shield out as an automaton, a step at a time. Where a step has too many different decisions, some give up a
 * little budget and behave like another that covers them, so that states merge. The automaton keeps the shield's bound.
 */
public final class Unrolling {
    static final int MAX_EXACT_DECISIONS = 12_000;

    /** Of the automaton's table, which has an entry for each state and symbol. */
    private static final long MAX_TABLE_ENTRIES = 40_000_000;

    private final Shield shield;
    private final SparsePomdp model;
    private final Alphabet alphabet;
    private final List<List<Node>> layers = new ArrayList<>();

    /** A decision: the shield's at a node, or with none, that of following one plan to the end. */
    static final class Node {
        final int observation;
        final @Nullable ShieldNode position;
        final int plan;

        /** Roughly, the share of the step's strings that lead here. */
        double weight;

        /** The node that acts for this one. */
        Node representative = this;

        /** By enabled symbol. */
        private final Map<Integer, List<Node>> successors = new TreeMap<>();

        /** By enabled symbol, in the automaton. */
        private final Map<Integer, Integer> targets = new HashMap<>();

        Node(ShieldNode position, double weight) {
            this.position = position;
            this.weight = weight;
            observation = position.observation();
            plan = position.plan();
        }

        Node(int observation, int plan) {
            this.observation = observation;
            this.plan = plan;
            position = null;
        }
    }

    private Unrolling(Shield shield) {
        this.shield = shield;
        model = shield.plans().model();
        alphabet = model.alphabet();
    }

    /** The very same supervisor, or nothing if it has more than {@value #MAX_EXACT_DECISIONS} different decisions. */
    public static Optional<Supervisor> exactly(Shield shield) {
        return new Unrolling(shield).unroll(Integer.MAX_VALUE, MAX_EXACT_DECISIONS);
    }

    /** With at most this many of the shield's own decisions at each step; or nothing if even that is too large an automaton. */
    public static Optional<Supervisor> merging(Shield shield, int width) {
        return new Unrolling(shield).unroll(width, Integer.MAX_VALUE);
    }

    private Optional<Supervisor> unroll(int width, int maxDecisions) {
        List<Node> roots = shield.start().positions().stream()
                .map(position -> new Node(position, 1))
                .toList();
        DecisionMerger merger = new DecisionMerger(shield.plans(), width);
        List<Node> wanted = roots;
        long made = 0;
        for (int step = 0; step < model.horizon(); step++) {
            List<Node> layer = merger.merge(step, wanted);
            made += layer.size();
            if (made > maxDecisions || made * alphabet.size() > MAX_TABLE_ENTRIES) {
                return Optional.empty();
            }
            layers.add(layer);
            wanted = new ArrayList<>();
            double total = layer.stream().mapToDouble(node -> node.weight).sum();
            for (Node node : layer) {
                Work.checkpoint();
                expand(step, node, total > 0 ? node.weight / total : 0);
                node.successors.values().forEach(wanted::addAll);
            }
        }
        return Optional.of(new Supervisor(automaton(roots), model.horizon()));
    }

    private void expand(int step, Node node, double weight) {
        if (node.position == null) {
            Plan plan = shield.plans().at(step, node.observation).get(node.plan);
            int[] next = step + 1 == model.horizon() ? new int[0] : model.successors(node.observation, plan.choice());
            Stream<Node> following = IntStream.range(0, next.length).mapToObj(at -> new Node(next[at], plan.next(at)));
            node.successors.put(model.symbol(node.observation, plan.choice()), following.toList());
            return;
        }
        ShieldDecision decision = new ShieldDecision(shield, step, node.position, false);
        for (int action : decision.enabled()) {
            Stream<Node> following = decision.take(action).positions().stream().map(at -> new Node(at, weight));
            node.successors.put(alphabet.symbol(node.observation, action).orElseThrow(), following.toList());
        }
    }

    private Dfa automaton(List<Node> roots) {
        StateTable table = new StateTable(alphabet.size());
        for (int step = layers.size() - 1; step >= 0; step--) {
            for (Node node : layers.get(step)) {
                Work.checkpoint();
                node.successors.forEach((symbol, next) -> node.targets.put(symbol, state(next, table)));
            }
        }
        return table.automatonFrom(layers.isEmpty() ? StateTable.FREE : state(roots, table));
    }

    /** An observation with no node leaves nothing to guard. */
    private int state(List<Node> nodes, StateTable table) {
        int[] row = table.allowingAll();
        for (Node node : nodes) {
            alphabet.choices(node.observation)
                    .forEach(symbol ->
                            row[symbol] = node.representative.targets.getOrDefault(symbol, StateTable.DISABLED));
        }
        return table.stateWith(row);
    }
}
