package belay.ui.supervisor;

import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Product;
import belay.check.Supervisor;
import belay.execution.Freedom;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.synthesis.Assessment;
import belay.synthesis.Solution;
import belay.winning.Invariance;
import java.util.Optional;
import java.util.Set;

/**
 * A draft that fits the model, and all that is true of it.
 *
 * @param formula the one that was asked for; or if that has no step bound, the same over the first steps
 * @param forEver the answer with no step bound, if that was asked for
 */
record Checked(
        Holding.OfAutomaton held,
        Formula formula,
        Objective objective,
        Supervisor supervisor,
        Assessment assessment,
        Freedom freedom,
        Set<Draft.Transition> live,
        Optional<Invariance> forEver) {
    static Checked of(Holding.OfAutomaton given, Formula asked) {
        Formula formula = asked.boundedBy(Solution.STEPS_FOR_EVER);
        Holding.OfAutomaton held = given.fittedTo(formula.dynamics());
        ExactChecker checker = new FormulaChecker(formula).checker(formula.requirement());
        Supervisor supervisor = held.draft().supervisor();
        Assessment assessment =
                Assessment.of(checker, formula.requirement().bound().orElseThrow(), supervisor);
        return new Checked(
                held,
                formula,
                checker.beliefs().objective(),
                supervisor,
                assessment,
                Freedom.of(formula.dynamics(), checker.beliefs().objective(), supervisor),
                held.draft().takenBy(assessment.strings()),
                Optional.of(asked)
                        .filter(Formula::isUnbounded)
                        .map(unbounded -> Invariance.of(unbounded, Optional.of(supervisor))));
    }

    /** A checker of its own, for work on another thread. */
    ExactChecker newChecker() {
        return new ExactChecker(formula.dynamics(), objective);
    }

    Optional<Product.DarkState> block() {
        return forEver.map(Invariance::block).orElse(assessment.block());
    }

    boolean isSound() {
        return block().isEmpty() && forEver.map(Invariance::holds).orElse(assessment.keepsBound());
    }
}
