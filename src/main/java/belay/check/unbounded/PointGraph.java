package belay.check.unbounded;

import java.util.function.IntFunction;

/** The points of a {@link Relaxation} as the nodes of a controller. */
final class PointGraph implements LazyController<BeliefPoint> {
    private final IntFunction<BeliefPoint> points;
    private final int[] policy;
    private final double[] values;
    private final Transition.Scratch scratch = new Transition.Scratch();

    /** All three are by a point's number. */
    PointGraph(IntFunction<BeliefPoint> points, int[] policy, double[] values) {
        this.points = points;
        this.policy = policy;
        this.values = values;
    }

    @Override
    public BeliefPoint start() {
        return points.apply(Mdp.START);
    }

    @Override
    public SparseBelief witness(BeliefPoint node) {
        return node.belief;
    }

    @Override
    public int choice(BeliefPoint node) {
        return policy[node.number];
    }

    /** As a controller, it goes on as if it were at the heaviest part of each mixture. */
    @Override
    public BeliefPoint next(BeliefPoint node, int branch) {
        Transition transition = node.belief.block().transitions[choice(node)];
        BeliefPoint.Mixture[] mixtures = node.mixtures[choice(node)];
        if (mixtures != null && mixtures[branch].parts().length > 0) {
            return mixtures[branch]
                    .parts()[Columns.greatest(mixtures[branch].weights(), mixtures[branch].parts().length)];
        }
        Block block = transition.targets[branch];
        return points.apply(transition.successors(node.belief, scratch).stream()
                .filter(own -> own.branch() == branch)
                .findFirst()
                .map(Transition.Successor::belief)
                .map(own -> own.state(Columns.greatest(own.weights(), own.size())))
                .orElse(block.states[transition.positions[transition.firstSlots[branch]]]));
    }

    @Override
    public double estimate(BeliefPoint node, int position) {
        return values[node.belief.size() == 1 ? node.belief.block().states[position] : node.number];
    }
}
