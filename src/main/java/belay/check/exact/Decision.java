package belay.check.exact;

import belay.check.product.BeliefMdp;
import belay.check.product.ExactBelief;

/** A point at which the controller must act. Histories that lead to equal decisions have the same future. */
public record Decision(int stepsLeft, int observation, ExactBelief belief, Residual residual) {
    public static Decision first(BeliefMdp.Initial root, int horizon, Residual residual) {
        return new Decision(horizon, root.observation(), root.belief(), residual);
    }

    /** The decision that follows an enabled symbol and the observation after it. */
    public Decision after(int symbol, BeliefMdp.Successor branch) {
        return new Decision(stepsLeft - 1, branch.observation(), branch.belief(), residual.after(symbol));
    }

    Decision on(ExactBelief other) {
        return new Decision(stepsLeft, observation, other, residual);
    }
}
