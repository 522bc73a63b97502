package belay.check.unbounded;

import belay.check.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Proves the value of a controller on the Markov chain of its nodes and the states of the model. */
final class ControllerEvaluation<N> {
    /** The sweeps that an evaluation may take, as a multiple of its limit on edges. */
    private static final int SWEEPS = 2_000;

    private final LazyController<N> graph;
    private final Map<N, Node> nodes = new LinkedHashMap<>();
    private final List<Node> owners = new ArrayList<>();
    private final List<Integer> positions = new ArrayList<>();
    private long edges;

    private final class Node {
        private final N source;
        private final Plan plan;
        private final List<@Nullable Node> next;

        /** By position, its state in the chain, or 0. */
        private final int[] states;

        Node(N source) {
            this.source = source;
            SparseBelief witness = graph.witness(source);
            states = new int[witness.block().size()];
            plan = new Plan(witness.block(), graph.choice(source), new double[states.length], witness);
            next = new ArrayList<>(Collections.<@Nullable Node>nCopies(plan.next.length, null));
            edges += states.length + plan.next.length;
        }

        int state(int position) {
            if (states[position] == 0) {
                states[position] = Mdp.START + owners.size();
                owners.add(this);
                positions.add(position);
            }
            return states[position];
        }

        Node after(int branch) {
            Node known = next.get(branch);
            if (known == null) {
                known = nodes.computeIfAbsent(graph.next(source, branch), Node::new);
                next.set(branch, known);
                plan.next[branch] = known.plan;
            }
            return known;
        }
    }

    ControllerEvaluation(LazyController<N> graph) {
        this.graph = graph;
    }

    Optional<LazyController.Evaluated> evaluate(Optimisation target, double error, double tolerance, long mostEdges) {
        nodes.computeIfAbsent(graph.start(), Node::new).state(0);
        List<Choice[]> moves = new ArrayList<>(List.of(new Choice[0], new Choice[0]));
        Choice.Builder builder = new Choice.Builder();
        for (int index = 0; index < owners.size(); index++) {
            Work.checkpoint();
            Node node = owners.get(index);
            int position = positions.get(index);
            Transition transition = node.plan.block.transitions[node.plan.choice];
            builder.add(Mdp.GOAL, transition.goals[position]);
            builder.add(Mdp.MISS, transition.misses[position]);
            for (int flow = transition.firstFlows[position]; flow < transition.firstFlows[position + 1]; flow++) {
                int slot = transition.slots[flow];
                builder.add(
                        node.after(transition.branches[slot]).state(transition.positions[slot]),
                        transition.shares[flow]);
            }
            moves.add(new Choice[] {builder.build(transition.rewards[position], error, 0)});
            edges += 8 + transition.firstFlows[position + 1] - transition.firstFlows[position];
            if (edges > mostEdges) {
                return Optional.empty();
            }
        }
        double[] guess = new double[moves.size()];
        Arrays.setAll(
                guess,
                state -> state < Mdp.START
                        ? 0
                        : graph.estimate(owners.get(state - Mdp.START).source, positions.get(state - Mdp.START)));
        double[] values = new OptimisticValueIteration(new Mdp(moves), target, guess)
                .prove(-target.sign(), tolerance, SWEEPS * mostEdges);
        nodes.values()
                .forEach(node -> Arrays.setAll(
                        node.plan.values,
                        position -> node.states[position] == 0 ? target.worst() : values[node.states[position]]));
        return Optional.of(new LazyController.Evaluated(
                nodes.values().stream().map(node -> node.plan).toList(), values[Mdp.START]));
    }
}
