package belay.ui.document;

import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.Robustness;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pctl.ProbabilityOperator;
import belay.pointbased.Bounds;
import belay.pointbased.FormulaBounds;
import belay.winning.Invariance;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What is known of a formula short of its exact answer: from bounds, or with no step bound, from reachability.
 *
 * @param holds whether every controller keeps it
 * @param doubt why it is not proved, if the model has rounded rows
 *
 */
public record Insight(
        Formula formula,
        Optional<Bounds> bounds,
        Optional<Outlook.Standing> standing,
        Optional<Boolean> holds,
        Optional<ProbabilityOperator.Sides> sides,
        Optional<String> doubt) {
    /** Tells ever narrower bounds, for a formula with a step bound. */
    static void narrowing(Formula formula, Consumer<Insight> each) {
        Optional<ProbabilityOperator.Sides> sides = sides(new FormulaChecker(formula));
        Optional<String> doubt = Robustness.doubt(formula);
        new FormulaBounds(formula)
                .narrow(known ->
                        each.accept(new Insight(formula, known.only(), known.standing(), known.holds(), sides, doubt)));
    }

    /** All that there is to know of a formula with no step bound. */
    static Insight ofUnbounded(Formula formula) {
        Outlook.Standing standing = Invariance.standing(formula);
        return new Insight(
                formula,
                Optional.empty(),
                Optional.of(standing),
                Optional.of(standing == Outlook.Standing.ALWAYS_SATISFIED),
                sides(new FormulaChecker(formula)),
                Robustness.doubt(formula));
    }

    /** The check never asks for the left side where the right holds, so it may have no value there. */
    static Optional<ProbabilityOperator.Sides> sides(FormulaChecker checker) {
        try {
            return checker.formula().soleOperator().map(checker::sides);
        } catch (FormulaException e) {
            return Optional.empty();
        }
    }

    /** Whether the exact answer would add only digits. */
    public boolean isSettled() {
        return formula.soleOperator().isPresent() ? standing.isPresent() : holds.isPresent();
    }
}
