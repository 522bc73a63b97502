package belay.analysis;

import belay.check.FormulaChecker;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.synthesis.shield.Guarantee;
import belay.synthesis.shield.Shield;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Whether the proof that comes with a shield covers a formula, which may be worded otherwise than the shield's own. */
public final class ShieldProof {
    /** The proof is about another model or other paths, or about a looser bound. Its message is a clause that says which. */
    public static final class NotCovered extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NotCovered(Shield shield, String why) {
            super("the shield was made for " + shield.formula().text() + ", and " + why);
        }
    }

    private ShieldProof() {}

    /**
     * What it proves of each bound of a formula.
     *
     * @throws NotCovered unless it proves them all
     */
    public static List<Guarantee> of(Shield shield, Formula formula) {
        if (shield.formula().meansTheSameAs(formula)) {
            return shield.guarantees();
        }
        if (!shield.formula().model().hasSameDynamics(formula.model())) {
            throw new NotCovered(shield, "for another model");
        }
        if (formula.isUnbounded() || !formula.hasRequirements()) {
            throw new NotCovered(shield, "its proof says nothing of " + formula.text());
        }
        return formula.requirements().stream()
                .map(part -> ofBound(shield, part))
                .toList();
    }

    private static Guarantee ofBound(Shield shield, Formula part) {
        Objective objective = FormulaChecker.objectiveOf(part);
        Guarantee strongest = shield.guarantees().stream()
                .filter(own -> own.objective().judgesPathsLike(objective)
                        && hasTheSameCosts(own.objective(), objective, part.dynamics()))
                .min(Comparator.comparing(Guarantee::badMass))
                .orElseThrow(() -> new NotCovered(shield, "its proof says nothing of " + part.text()));
        if (!part.bound().allows(strongest.badMass())) {
            throw new NotCovered(shield, "does not prove the tighter " + part.text());
        }
        return new Guarantee(strongest.part(), part, objective, strongest.badMass());
    }

    private static boolean hasTheSameCosts(Objective one, Objective other, Dynamics dynamics) {
        int actions = dynamics.alphabet().actions().size();
        return IntStream.range(0, one.stateCount())
                .allMatch(state -> IntStream.range(0, actions)
                        .allMatch(action -> one.cost(state, action).equals(other.cost(state, action))));
    }
}
