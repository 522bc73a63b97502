package belay.synthesis;

import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.Supervisor;
import belay.check.Widener;
import belay.check.Work;
import belay.check.qualitative.WinningRegion;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.pctl.Solver;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Synthesis with no table, and the widening of a supervisor that L* has learned. Both are exact. */
public final class Widening {
    /** In checkpoints, a few seconds: how long exact work that can be done without may take. */
    static final long PATIENCE = 600_000;

    private static final int SHORT_HORIZON = 12;

    private final Formula formula;
    private final ExactChecker checker;
    private final Objective objective;
    private final Bound bound;
    private final Results results;
    private final Widener widener;
    private @Nullable Unsupervised unsupervised;
    private @Nullable WinningRegion region;

    /**
     * For one requirement.
     *
     * @throws belay.pctl.FormulaException unless the formula is one bounded P operator
     */
    public Widening(Formula formula) {
        this.formula = formula;
        bound = formula.requirement().bound().orElseThrow();
        checker = new FormulaChecker(formula).checker(formula.requirement());
        objective = checker.beliefs().objective();
        results = new Results(checker, true);
        widener = new Widener(checker, bound);
    }

    /** For work on beliefs, whose fractions grow with the horizon. */
    static long patience(int horizon) {
        return PATIENCE * SHORT_HORIZON / Math.max(SHORT_HORIZON, horizon);
    }

    /** The least and greatest probability with no supervisor. */
    public Solver.Range range() {
        return Unsupervised.of(checker.solve(), objective).range().orElseThrow();
    }

    /** The best that a controller can promise. */
    public BigFraction achievable() {
        return Outlook.of(checker, bound).achievable();
    }

    /** The exact values, unless they are hard to get and the winning region settles whether there is a supervisor. */
    Unsupervised unsupervised() {
        if (unsupervised == null) {
            unsupervised = Work.within(PATIENCE, () -> Unsupervised.of(checker.check(), objective))
                    .orElseGet(() -> bound.budget().signum() == 0 || sure().isPresent()
                            ? Unsupervised.UNKNOWN
                            : Unsupervised.of(checker.solve(), objective));
        }
        return unsupervised;
    }

    private WinningRegion region() {
        if (region == null) {
            region = WinningRegion.of(formula.dynamics(), objective, objective.horizon());
        }
        return region;
    }

    /** The greatest supervisor under which nothing bad can happen, if there is one that is not too large to find. */
    private Optional<Supervisor> sure() {
        return Work.within(PATIENCE, () -> region().greatestSupervisor()).flatMap(Function.identity());
    }

    /** Adds to a supervisor what is sure to be harmless: everywhere if the supports are few enough, or else from the start. */
    private UnaryOperator<Supervisor> completion() {
        Optional<WinningRegion> known = Work.within(
                        PATIENCE / 10, () -> WinningRegion.whole(formula.dynamics(), objective))
                .or(() -> Work.within(PATIENCE, this::region));
        return supervisor -> known.map(found -> found.addedTo(supervisor)).orElse(supervisor);
    }

    /** With a budget of 0 it gives the greatest supervisor. With more it widens the safest policy, and never allows less than that one. */
    public Result direct() {
        if (bound.budget().signum() == 0) {
            return region().greatestSupervisor()
                    .filter(unused -> bound.isSure())
                    .map(this::greatest)
                    .orElseGet(() -> results.withoutSupervisor(Result.Outcome.IMPOSSIBLE));
        }
        if (unsupervised().range().isEmpty()) {
            return bound.allows(
                            Work.within(PATIENCE, () -> checker.check().worst().badMass())
                                    .orElse(BigFraction.ONE))
                    ? allowingAll()
                    : pastTheTree(sure());
        }
        return switch (Outlook.of(checker, bound).standing()) {
            case IMPOSSIBLE -> results.withoutSupervisor(Result.Outcome.IMPOSSIBLE);
            case ALWAYS_SATISFIED -> allowingAll();
            case NEEDS_SUPERVISOR ->
                widener.fitsTheTree()
                        ? proved(widener.widen(Optional.empty()).supervisor(), true)
                        : pastTheTree(Work.within(
                                        patience(objective.horizon()),
                                        () -> widener.widen(Optional.empty()).supervisor())
                                .or(this::sure));
        };
    }

    private Result allowingAll() {
        return results.of(
                Result.Outcome.ALL_ALLOWED,
                checker.allowingAll(),
                checker.check().worst().badMass(),
                Optional.of(true));
    }

    private Result greatest(Supervisor supervisor) {
        Result found = proved(supervisor, true);
        return found.allowed().equals(found.possible())
                ? results.of(Result.Outcome.ALL_ALLOWED, checker.allowingAll(), BigFraction.ZERO, Optional.of(true))
                : found;
    }

    /** Keeps whichever allows more: a sound supervisor that was easy to get, or a shield that is written out. */
    private Result pastTheTree(Optional<Supervisor> sound) {
        UnaryOperator<Supervisor> completion = completion();
        Optional<Supervisor> rival = sound.map(completion);
        return proved(
                new ShieldAutomata(formula, checker)
                        .widerThan(rival, completion)
                        .or(() -> rival)
                        .orElseGet(() ->
                                completion.apply(widener.widen(Optional.empty()).supervisor())),
                false);
    }

    /** Widens a supervisor that is non-blocking and keeps the bound. */
    public Result widen(Supervisor supervisor) {
        if (bound.isSure()) {
            return proved(region().greatestSupervisor().orElseThrow(), true);
        }
        Widener.Widened widened = widener.widen(Optional.of(supervisor));
        return widened.knownMaximal()
                ? proved(widened.supervisor(), true)
                : proved(completion().apply(widened.supervisor()), false);
    }

    /** The checker proves the result anew, apart from the bookkeeping that made it. */
    private Result proved(Supervisor supervisor, boolean knownMaximal) {
        BigFraction badMass = checker.check(supervisor).worst().badMass();
        if (!bound.allows(badMass) || checker.product(supervisor).firstBlock().isPresent()) {
            throw new IllegalStateException("Widening gave a supervisor that is not sound");
        }
        return results.of(
                Result.Outcome.FOUND, supervisor, badMass, knownMaximal ? Optional.of(true) : Optional.empty());
    }
}
