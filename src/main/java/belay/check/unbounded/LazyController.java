package belay.check.unbounded;

import java.util.List;
import java.util.Optional;

/**
 * A controller whose nodes are made as they are asked for. It may be made by any guess, since its value is then proved on the model.
 *
 * @param <N> a node
 */
interface LazyController<N> {
    N start();

    /** A belief for which a node is meant. */
    SparseBelief witness(N node);

    int choice(N node);

    N next(N node, int branch);

    /** A guess at its value in a position, to iterate from. */
    double estimate(N node, int position);

    /** Its nodes as plans, the start's first, and what it is proved to achieve. */
    record Evaluated(List<Plan> plans, double value) {}

    /** Nothing if the chain of its nodes and the model's states has more edges than this. A plan has the worst value in a position that it never meets. */
    default Optional<Evaluated> evaluate(Optimisation target, double error, double tolerance, long mostEdges) {
        return new ControllerEvaluation<>(this).evaluate(target, error, tolerance, mostEdges);
    }
}
