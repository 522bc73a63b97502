package belay.check;

import belay.check.product.Kernel;
import belay.model.Alphabet;
import belay.model.Origin;
import belay.model.Rationals;
import belay.pctl.OptimisationDirection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a controller could promise if it saw the state as well as the observation. It is the value of a plain MDP. */
public final class FullSight {
    private final BeliefGraph graph;
    private final Alphabet alphabet;
    private final Map<Node, BigFraction> values = new HashMap<>();

    private record Node(int stepsLeft, int state, int observation) {}

    private FullSight(BeliefGraph graph) {
        this.graph = graph;
        alphabet = graph.dynamics().alphabet();
    }

    /** The best probability of the formula, after the least fortunate first observation. */
    public static BigFraction achievable(BeliefGraph graph) {
        FullSight sight = new FullSight(graph);
        Origin origin = graph.dynamics().origin();
        BeliefGraph.Root root = graph.root(origin);
        BigFraction later = origin.observations().stream()
                .map(first -> Rationals.sum(root.belief().chances().stream()
                        .map(start -> start.probability()
                                .multiply(sight.value(new Node(graph.objective().horizon(), start.index(), first))))
                        .toList()))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return graph.objective().probability(root.bad().add(root.undecided().multiply(later)));
    }

    private BigFraction value(Node node) {
        if (node.stepsLeft() == 0) {
            return graph.objective().undecidedIsBad() ? BigFraction.ONE : BigFraction.ZERO;
        }
        BigFraction least = values.get(node);
        if (least == null) {
            Work.checkpoint();
            least = BigFraction.ONE;
            for (int symbol : alphabet.choices(node.observation())) {
                Kernel kernel = graph.kernels().kernel(node.state(), alphabet.action(symbol));
                BigFraction bad = BigFraction.of(kernel.bad());
                for (Kernel.Flow flow : kernel.flows()) {
                    bad = bad.add(value(new Node(node.stepsLeft() - 1, flow.target(), flow.observation()))
                            .multiply(flow.weight()));
                }
                least = OptimisationDirection.MINIMISE.better(least, bad.divide(kernel.denominator()));
            }
            values.put(node, least);
        }
        return least;
    }
}
