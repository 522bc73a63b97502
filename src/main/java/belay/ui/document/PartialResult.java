package belay.ui.document;

import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.RoundingSensitivity;
import belay.check.pointbased.Bounds;
import belay.check.pointbased.FormulaBounds;
import belay.check.qualitative.Invariance;
import belay.check.unbounded.Approximation;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pctl.ProbabilityOperator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What is known of a formula short of its exact answer: from bounds, or with no step bound, from reachability.
 *
 * @param holds whether every controller keeps it
 * @param doubt why it is not proved, if the model has rounded rows
 * @param approximation with no step bound, unless it is an invariant
 */
public record PartialResult(
        Formula formula,
        List<Bounds> byOperator,
        Optional<Outlook.Standing> standing,
        Optional<Boolean> holds,
        Optional<ProbabilityOperator.Sides> sides,
        Optional<String> doubt,
        Optional<Approximation> approximation) {
    /** An interval is narrowed for about this long. */
    private static final long PATIENCE_NANOS = 20_000_000_000L;

    /** Tells ever narrower bounds, for a formula with a step bound. */
    static void narrowing(Formula formula, Consumer<PartialResult> each) {
        Optional<ProbabilityOperator.Sides> sides = sides(new FormulaChecker(formula));
        Optional<String> doubt = RoundingSensitivity.doubt(formula);
        new FormulaBounds(formula)
                .narrow(known -> each.accept(new PartialResult(
                        formula, known.operators(), known.standing(), known.holds(), sides, doubt, Optional.empty())));
    }

    /** Tells all that can be known of a formula with no step bound, in ever narrower intervals unless it is an invariant. */
    static void unbounded(Formula formula, Consumer<PartialResult> each) {
        if (formula.question().isEmpty()) {
            each.accept(ofInvariant(formula));
            return;
        }
        Optional<ProbabilityOperator.Sides> sides = sides(new FormulaChecker(formula));
        long began = System.nanoTime();
        Approximation.narrow(formula, Optional.empty(), Approximation.USUAL_PRECISION, known -> {
            each.accept(new PartialResult(
                    formula,
                    List.of(),
                    Optional.empty(),
                    known.holds(),
                    sides,
                    RoundingSensitivity.doubt(formula),
                    Optional.of(known)));
            return System.nanoTime() - began < PATIENCE_NANOS;
        });
    }

    private static PartialResult ofInvariant(Formula formula) {
        Outlook.Standing standing = Invariance.standing(formula);
        return new PartialResult(
                formula,
                List.of(),
                Optional.of(standing),
                Optional.of(standing == Outlook.Standing.ALWAYS_SATISFIED),
                sides(new FormulaChecker(formula)),
                RoundingSensitivity.doubt(formula),
                Optional.empty());
    }

    /** The check never asks for the left side where the right holds, so it may have no value there. */
    static Optional<ProbabilityOperator.Sides> sides(FormulaChecker checker) {
        try {
            return checker.formula().soleOperator().map(checker::sides);
        } catch (FormulaException e) {
            return Optional.empty();
        }
    }

    /** Of a formula that has just one operator. */
    public Optional<Bounds> bounds() {
        return byOperator.size() == 1 ? Optional.of(byOperator.get(0)) : Optional.empty();
    }

    /** Whether it can be shown as the answer, to which further work adds only digits. */
    public boolean isSettled() {
        return approximation.isPresent()
                || (formula.soleOperator().isPresent() ? standing.isPresent() : holds.isPresent());
    }
}
