package belay.check;

import belay.check.product.ExactRow;
import belay.check.product.ProductPomdp;
import belay.model.Rationals;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** The value of the underlying MDP: what a controller could guarantee if it saw the state too. */
public final class FullSight {
    private final ProductPomdp product;
    private final Map<Node, BigFraction> values = new HashMap<>();

    private record Node(int stepsLeft, int state, int observation) {}

    private FullSight(ProductPomdp product) {
        this.product = product;
    }

    /** The best probability of the formula, after the worst first observation. */
    public static BigFraction achievable(BeliefGraph graph) {
        ProductPomdp product = graph.mdp().product();
        FullSight mdp = new FullSight(product);
        BigFraction later = product.firstObservations().stream()
                .map(first -> Rationals.sum(
                        product.initial(Objective.Fate.UNDECIDED, first),
                        start -> start.probability()
                                .multiply(mdp.value(new Node(product.horizon(), start.index(), first)))))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return product.objective().probability(product.badAtStart().add(later));
    }

    private BigFraction value(Node node) {
        if (node.stepsLeft() == 0) {
            return BigFraction.of(product.terminalCost(node.state()));
        }
        BigFraction least = values.get(node);
        if (least == null) {
            Work.checkpoint();
            least = BigFraction.ONE;
            for (int symbol : product.alphabet().choices(node.observation())) {
                ExactRow row = product.exact(node.state(), product.alphabet().action(symbol));
                BigFraction bad = BigFraction.of(row.cost());
                for (ExactRow.Flow flow : row.flows()) {
                    bad = bad.add(value(new Node(node.stepsLeft() - 1, flow.target(), flow.observation()))
                            .multiply(flow.weight()));
                }
                least = OptimisationDirection.MINIMISE.better(least, bad.divide(row.denominator()));
            }
            values.put(node, least);
        }
        return least;
    }
}
