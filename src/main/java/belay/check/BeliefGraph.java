package belay.check;

import belay.check.product.BeliefMdp;
import belay.check.product.ExactBelief;
import belay.model.Dynamics;
import belay.model.Origin;
import belay.pctl.Objective;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** A checker's {@link BeliefMdp}, in the types that L* and its records use. Safe to use from several threads. */
public final class BeliefGraph {
    private final BeliefMdp mdp;
    private final IntUnaryOperator modelState;

    /** The start of a run: the mass that is bad at once, the mass that is undecided, and the belief over that. */
    public record Root(BigFraction bad, BigFraction undecided, Belief belief) {}

    BeliefGraph(BeliefMdp mdp) {
        this.mdp = mdp;
        modelState = mdp.product().objective()::modelState;
    }

    public BeliefMdp mdp() {
        return mdp;
    }

    public Dynamics dynamics() {
        return mdp.product().dynamics();
    }

    public Objective objective() {
        return mdp.product().objective();
    }

    /** On the origin's first observation. Only the belief can differ on another; see {@link #first}. */
    public Root root(Origin origin) {
        BeliefMdp.Initial root = mdp.root(origin, origin.observations().get(0));
        return new Root(root.bad(), root.undecided(), new Belief(root.belief(), modelState));
    }

    /** The branch of a first observation, which is certain if it can occur at all. */
    public Branch first(int observation) {
        Origin origin = dynamics().origin();
        if (!origin.observations().contains(observation)) {
            return Branch.impossible(observation);
        }
        ExactBelief belief = mdp.root(origin, observation).belief();
        return new Branch(observation, BigFraction.ONE, new Belief(belief, modelState));
    }

    public BigFraction risk(Belief belief, int action, int stepsLeft) {
        return mdp.risk(belief.exact, action, stepsLeft);
    }

    public List<Branch> branches(Belief belief, int action) {
        return mdp.branches(belief.exact, action).stream().map(this::shown).toList();
    }

    public Branch branch(Belief belief, int action, int observation) {
        return shown(mdp.branch(belief.exact, action, observation));
    }

    private Branch shown(BeliefMdp.Successor next) {
        return new Branch(next.observation(), next.probability(), new Belief(next.belief(), modelState));
    }
}
