package belay.synthesis;

import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.Supervisor;
import belay.check.Widener;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pctl.Objective;
import belay.pctl.Solver;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Synthesis with no table, and the widening of a supervisor that L* has learned. Both are exact. */
public final class Widening {
    private final ExactChecker checker;
    private final Bound bound;
    private final Results results;

    /**
     * For one requirement.
     *
     * @throws FormulaException unless the formula is one bounded P operator
     */
    public Widening(Formula formula) {
        bound = formula.requirement().bound().orElseThrow();
        checker = new FormulaChecker(formula).checker(formula.requirement());
        results = new Results(checker, true);
    }

    /** The least and greatest probability with no supervisor. */
    public Solver.Range range() {
        ExactChecker.Extremes extremes = checker.solve();
        Objective objective = checker.beliefs().objective();
        return Solver.Range.between(
                objective.probability(extremes.safest().badMass()),
                objective.probability(extremes.worst().badMass()));
    }

    /** The best that a controller can promise. */
    public BigFraction achievable() {
        return Outlook.of(checker, bound).achievable();
    }

    /** Widens the safest policy. */
    public Result direct() {
        return switch (Outlook.of(checker, bound).standing()) {
            case IMPOSSIBLE -> results.withoutSupervisor(Result.Outcome.IMPOSSIBLE);
            case ALWAYS_SATISFIED ->
                results.of(
                        Result.Outcome.ALL_ALLOWED,
                        checker.allowingAll(),
                        checker.check().worst().badMass(),
                        Optional.of(true));
            case NEEDS_SUPERVISOR -> proved(new Widener(checker, bound).widen(Optional.empty()));
        };
    }

    /** Widens a supervisor that is non-blocking and keeps the bound. */
    public Result widen(Supervisor supervisor) {
        return proved(new Widener(checker, bound).widen(Optional.of(supervisor)));
    }

    /** The checker proves the result anew, apart from the bookkeeping that made it. */
    private Result proved(Widener.Widened widened) {
        BigFraction badMass = checker.check(widened.supervisor()).worst().badMass();
        if (!bound.allows(badMass)
                || checker.product(widened.supervisor()).firstBlock().isPresent()) {
            throw new IllegalStateException("Widening gave a supervisor that is not sound");
        }
        return results.of(
                Result.Outcome.FOUND,
                widened.supervisor(),
                badMass,
                widened.knownMaximal() ? Optional.of(true) : Optional.empty());
    }
}
