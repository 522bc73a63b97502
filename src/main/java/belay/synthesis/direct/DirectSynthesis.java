package belay.synthesis.direct;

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
import belay.synthesis.Result;
import belay.synthesis.Solution;
import belay.synthesis.Solutions;
import belay.synthesis.Unsupervised;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Synthesis with no table, and the widening of a supervisor that L* has learned. Both are exact. */
public final class DirectSynthesis {
    /** In checkpoints, a few seconds: how long exact work that can be done without may take. */
    public static final long WORK_LIMIT = 600_000;

    private static final int SHORT_HORIZON = 12;

    private final Formula formula;
    private final ExactChecker checker;
    private final Objective objective;
    private final Bound bound;
    private final Solutions solutions;
    private final Widener widener;
    private @Nullable Unsupervised unsupervised;
    private @Nullable WinningRegion region;

    /**
     * For one requirement.
     *
     * @throws belay.pctl.FormulaException unless the formula is one bounded P operator
     */
    public DirectSynthesis(Formula formula) {
        this.formula = formula;
        bound = formula.bound();
        checker = FormulaChecker.checkerOf(formula);
        objective = checker.objective();
        solutions = new Solutions(List.of(new Solutions.Budget(checker, bound)), true);
        widener = new Widener(checker, bound);
    }

    /** For work on beliefs, whose fractions grow with the horizon. */
    public static long workLimit(int horizon) {
        return WORK_LIMIT * SHORT_HORIZON / Math.max(SHORT_HORIZON, horizon);
    }

    /** The values with no supervisor, however long they take. */
    public Unsupervised exactly() {
        return Unsupervised.of(checker.solve(), objective);
    }

    /** The exact values, unless they are hard to get and the winning region settles whether there is a supervisor. */
    public Unsupervised unsupervised() {
        if (unsupervised == null) {
            unsupervised = Work.within(WORK_LIMIT, () -> Unsupervised.of(checker.check(), objective))
                    .orElseGet(() ->
                            bound.budget().signum() == 0 || sure().isPresent() ? Unsupervised.UNKNOWN : exactly());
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
        return Work.within(WORK_LIMIT, () -> region().greatestSupervisor()).flatMap(Function.identity());
    }

    /** Adds to a supervisor what is sure to be harmless: everywhere if the supports are few enough, or else from the start. */
    private UnaryOperator<Supervisor> completion() {
        Optional<WinningRegion> known = Work.within(
                        WORK_LIMIT / 10, () -> WinningRegion.whole(formula.dynamics(), objective))
                .or(() -> Work.within(WORK_LIMIT, this::region));
        return supervisor -> known.map(found -> found.addedTo(supervisor)).orElse(supervisor);
    }

    /** With a budget of 0 it gives the greatest supervisor. With more it widens the safest policy, and never allows less than that one. */
    public Solution direct() {
        if (bound.budget().signum() == 0) {
            return region().greatestSupervisor()
                    .filter(unused -> bound.isSure())
                    .map(this::greatest)
                    .orElseGet(() -> solutions.withoutSupervisor(Result.Outcome.IMPOSSIBLE, List.of()));
        }
        if (unsupervised().range().isEmpty()) {
            Optional<BigFraction> worst = Work.within(WORK_LIMIT, this::worstUnsupervised);
            return bound.allows(worst.orElse(BigFraction.ONE)) ? allowingAll(worstUnsupervised()) : pastTheTree(sure());
        }
        return switch (Outlook.of(checker, bound).standing()) {
            case IMPOSSIBLE -> solutions.withoutSupervisor(Result.Outcome.IMPOSSIBLE, List.of());
            case ALWAYS_SATISFIED -> allowingAll(worstUnsupervised());
            case NEEDS_SUPERVISOR ->
                widener.fitsTheTree()
                        ? proved(widenedSafest(), true)
                        : pastTheTree(Work.within(workLimit(objective.horizon()), this::widenedSafest)
                                .or(this::sure));
        };
    }

    private BigFraction worstUnsupervised() {
        return checker.check().worst().badMass();
    }

    private Supervisor widenedSafest() {
        return widener.widen(Optional.empty()).supervisor();
    }

    private Solution allowingAll(BigFraction badMass) {
        return solutions.of(Result.Outcome.ALL_ALLOWED, checker.allowingAll(), badMass, Optional.of(true));
    }

    private Solution greatest(Supervisor supervisor) {
        Solution found = proved(supervisor, true);
        Solution.Strings strings = found.strings().orElseThrow();
        return strings.allowed().equals(strings.possible()) ? allowingAll(BigFraction.ZERO) : found;
    }

    /** Keeps whichever allows more: a sound supervisor that was easy to get, or a shield that is written out. */
    private Solution pastTheTree(Optional<Supervisor> sound) {
        UnaryOperator<Supervisor> completion = completion();
        Optional<Supervisor> rival = sound.map(completion);
        Optional<Supervisor> wider = new ShieldAutomata(formula, checker).widerThan(rival, completion);
        return proved(wider.or(() -> rival).orElseGet(() -> completion.apply(widenedSafest())), false);
    }

    /** Widens a supervisor that is non-blocking and keeps the bound. */
    public Solution widen(Supervisor supervisor) {
        if (bound.isSure()) {
            return proved(region().greatestSupervisor().orElseThrow(), true);
        }
        Widener.Widened widened = widener.widen(Optional.of(supervisor));
        Supervisor wider = widened.supervisor();
        return widened.knownMaximal()
                ? proved(wider, true)
                : proved(completion().apply(wider), false);
    }

    private Solution proved(Supervisor supervisor, boolean knownMaximal) {
        return solutions.proved(Result.Outcome.FOUND, supervisor, knownMaximal ? Optional.of(true) : Optional.empty());
    }

    /** Whether a sound supervisor is maximal, if that is soon known. For a budget of 0 it is a question of supports, which are far fewer than beliefs. */
    public static Optional<Boolean> isMaximal(ExactChecker checker, Bound bound, Supervisor supervisor) {
        return Work.within(workLimit(supervisor.horizon()), () -> {
            if (!bound.isSure()) {
                return checker.isMaximal(supervisor, bound);
            }
            WinningRegion region = WinningRegion.of(checker.dynamics(), checker.objective(), supervisor.horizon());
            BigInteger most =
                    checker.product(region.greatestSupervisor().orElseThrow()).allowedStrings();
            return most.equals(checker.product(supervisor).allowedStrings());
        });
    }
}
