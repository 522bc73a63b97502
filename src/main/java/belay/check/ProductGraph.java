package belay.check;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.model.Chance;
import belay.model.Dynamics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The paper's Definition 7: the MDP of a model run with a supervisor, as far as it can be reached within the horizon.
 *
 * @param nodes breadth first, so the initial ones come first
 * @param complete false if it was cut off at a limit on its size
 */
public record ProductGraph(List<Node> nodes, List<Edge> edges, boolean complete) {
    /** The observation of an initial node, which stands for any that can be seen first. */
    public static final int UNOBSERVED = -1;

    /**
     * A state of the product.
     *
     * @param depth the fewest steps to it
     * @param dark whether, at some step, every action there is disabled or leads to a dark state
     */
    public record Node(int state, int observation, int automatonState, int depth, boolean dark) {}

    /** A transition between the nodes with these indices. */
    public record Edge(int from, int action, int to, BigFraction probability) {}

    private record Key(int state, int observation, int automatonState) {}

    public static ProductGraph of(ExactChecker checker, Supervisor whole, int mostNodes) {
        Dynamics dynamics = checker.beliefs().dynamics();
        Supervisor supervisor = whole.within(checker.beliefs().objective().horizon());
        Set<Key> dark = new HashSet<>();
        for (Product.DarkState found : checker.product(supervisor).darkStates()) {
            found.states()
                    .forEach(state -> dark.add(new Key(
                            state,
                            found.history().isEmpty() ? UNOBSERVED : found.observation(),
                            found.automatonState())));
        }
        List<Node> nodes = new ArrayList<>();
        Map<Key, Integer> indices = new HashMap<>();
        ObjIntConsumer<Key> meet = (key, depth) -> {
            if (indices.putIfAbsent(key, nodes.size()) == null) {
                nodes.add(new Node(key.state(), key.observation(), key.automatonState(), depth, dark.contains(key)));
            }
        };
        dynamics.origin().states().forEach(start -> meet.accept(new Key(start.index(), UNOBSERVED, Dfa.INITIAL), 0));
        Set<Edge> edges = new LinkedHashSet<>();
        int from = 0;
        for (;
                from < nodes.size() && nodes.get(from).depth() < supervisor.horizon() && nodes.size() < mostNodes;
                from++) {
            Work.checkpoint();
            Node node = nodes.get(from);
            for (int observation :
                    node.observation() == UNOBSERVED ? dynamics.origin().observations() : List.of(node.observation())) {
                for (int symbol :
                        supervisor.enabled(dynamics.alphabet(), node.depth(), node.automatonState(), observation)) {
                    int action = dynamics.alphabet().action(symbol);
                    for (Chance to : dynamics.next(node.state(), action)) {
                        for (Chance seen : dynamics.observations(action, to.index())) {
                            Key target = new Key(
                                    to.index(), seen.index(), supervisor.dfa().next(node.automatonState(), symbol));
                            meet.accept(target, node.depth() + 1);
                            edges.add(new Edge(
                                    from,
                                    action,
                                    requireNonNull(indices.get(target)),
                                    to.probability().multiply(seen.probability())));
                        }
                    }
                }
            }
        }
        return new ProductGraph(
                List.copyOf(nodes),
                List.copyOf(edges),
                from == nodes.size() || nodes.get(from).depth() >= supervisor.horizon());
    }
}
