package belay.check;

import belay.check.product.ExactRow;
import belay.check.product.ProductPomdp;
import belay.check.product.SupervisedProduct;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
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

    public static ProductGraph of(ExactChecker checker, Supervisor whole, int mostNodes) {
        ProductPomdp model = ProductPomdp.ofModel(checker.pomdp().dynamics(), Work::checkpoint);
        Supervisor supervisor = whole.within(checker.pomdp().horizon());
        SupervisedProduct product = new SupervisedProduct(model, supervisor.dfa(), List.of(UNOBSERVED));
        List<SupervisedProduct.State> states = product.states();
        IntPredicate isInner =
                node -> node < states.size() && product.history(node).length() < supervisor.horizon();
        Set<Edge> edges = new LinkedHashSet<>();
        int from = 0;
        for (; isInner.test(from) && states.size() < mostNodes; from++) {
            Work.checkpoint();
            SupervisedProduct.State state = states.get(from);
            for (int seen :
                    state.observation() == UNOBSERVED ? model.firstObservations() : List.of(state.observation())) {
                for (int symbol : supervisor.enabled(model.alphabet(), 0, state.automatonState(), seen)) {
                    int action = model.alphabet().action(symbol);
                    ExactRow row = model.exact(state.state(), action);
                    int[] targets = product.expand(from, symbol);
                    List<Edge> own = new ArrayList<>();
                    for (ExactRow.Flow flow : row.flows()) {
                        own.add(new Edge(from, action, targets[own.size()], row.share(flow.weight())));
                    }
                    own.sort(Comparator.comparingInt(
                            edge -> states.get(edge.to()).state()));
                    edges.addAll(own);
                }
            }
        }
        return new ProductGraph(
                nodes(product, checker.product(supervisor).darkStates()), List.copyOf(edges), !isInner.test(from));
    }

    private static List<Node> nodes(SupervisedProduct product, List<Product.DarkState> darkStates) {
        Set<SupervisedProduct.State> dark = new HashSet<>();
        for (Product.DarkState found : darkStates) {
            int seen = found.history().isEmpty() ? UNOBSERVED : found.observation();
            found.states().forEach(state -> dark.add(new SupervisedProduct.State(state, seen, found.automatonState())));
        }
        List<Node> nodes = new ArrayList<>();
        for (SupervisedProduct.State own : product.states()) {
            int depth = product.history(nodes.size()).length();
            nodes.add(new Node(own.state(), own.observation(), own.automatonState(), depth, dark.contains(own)));
        }
        return List.copyOf(nodes);
    }
}
