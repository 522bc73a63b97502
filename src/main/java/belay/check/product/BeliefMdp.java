package belay.check.product;

import belay.model.Dynamics;
import belay.model.Origin;
import belay.pctl.Objective;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The beliefs that actions and observations lead to while a formula is undecided. The solvers know it only by this, since
 * the classes that implement it are in the package that calls them.
 *
 * @param <B> a belief
 */
public interface BeliefMdp<B extends ExactBelief> {
    /** The start of a run: the mass that is bad at once, the mass that is undecided, and the belief over that. */
    interface Initial<B> {
        BigFraction bad();

        BigFraction undecided();

        B belief();
    }

    /** One observation, with the probability of seeing it and still being undecided, and the belief after it. */
    interface Successor<B> {
        int observation();

        BigFraction probability();

        B belief();
    }

    Kernels kernels();

    Dynamics dynamics();

    Objective objective();

    Initial<B> root(Origin origin);

    /**
     * The share of a belief that turns bad on an action.
     *
     * @param stepsLeft counting this action; on the last, what stays undecided may be bad too
     */
    BigFraction risk(B belief, int action, int stepsLeft);

    /** The observations that can follow an action while the formula is undecided, in order. */
    List<? extends Successor<B>> branches(B belief, int action);

    /** The branch of one observation, which may have probability 0. */
    Successor<B> branch(B belief, int action, int observation);

    /** The share of a belief that {@link Precomputation} leaves open, and the belief over that. Its observation means nothing. */
    Successor<B> open(B belief, int stepsLeft);
}
