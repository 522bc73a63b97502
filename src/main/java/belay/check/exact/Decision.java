package belay.check.exact;

import belay.check.product.BeliefMdp;
import belay.check.product.ExactBelief;

/** A point at which the controller must act. Histories that lead to equal decisions have the same future. */
public record Decision<B extends ExactBelief>(int stepsLeft, int observation, B belief, Residual residual) {
    /** The decision that follows an enabled symbol and the observation after it. */
    public Decision<B> after(int symbol, BeliefMdp.Successor<B> branch) {
        return new Decision<>(stepsLeft - 1, branch.observation(), branch.belief(), residual.after(symbol));
    }

    Decision<B> on(B other) {
        return new Decision<>(stepsLeft, observation, other, residual);
    }
}
