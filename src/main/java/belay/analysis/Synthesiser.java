package belay.analysis;

import belay.automaton.Dfa;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.pointbased.Bounds;
import belay.check.pointbased.Interval;
import belay.check.qualitative.Invariance;
import belay.check.simulation.Freedom;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.synthesis.Result;
import belay.synthesis.SeveralBounds;
import belay.synthesis.Solution;
import belay.synthesis.Supervision;
import belay.synthesis.Unsupervised;
import belay.synthesis.direct.DirectSynthesis;
import belay.synthesis.shield.Shield;
import belay.synthesis.shield.ShieldSearch;
import belay.synthesis.shield.Unrolling;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The ways to a supervisor that need no table. One thread calls one method, which can take long and is stopped as {@link Work}
 * says; any thread may then ask what was found.
 */
public final class Synthesiser {
    /** Up to this many histories, direct synthesis takes about a second. */
    private static final BigInteger SMALL_TREE = BigInteger.valueOf(100_000);

    /** A shield must be this much freer to be preferred to an automaton, which can be read and edited. */
    private static final double WORTH_A_SHIELD = 0.02;

    private final Formula formula;

    private volatile Unsupervised unsupervised = Unsupervised.UNKNOWN;
    private volatile Optional<ShieldSearch> search = Optional.empty();

    /** The automaton that {@link #best} has found, while it looks for a freer shield. */
    private volatile Optional<Solution> rival = Optional.empty();

    /**
     * For one bound, or several at once.
     *
     * @throws belay.pctl.FormulaException if the formula is anything else
     */
    public Synthesiser(Formula formula) {
        this.formula = formula;
        formula.requirements();
    }

    /** What has been found out along the way. */
    Unsupervised unsupervised() {
        return unsupervised.range().isPresent()
                ? unsupervised
                : Unsupervised.between(search.flatMap(running -> running.soFar().bounds()));
    }

    /** After a stop: the supervisor that there was by then, which is proved but may be less free. */
    Optional<Solution> salvage() {
        Optional<Solution> shield = search.map(ShieldSearch::soFar)
                .flatMap(found -> found.shield().map(made -> Solution.of(made, Optional.empty(), found.freedom())));
        return rival.map(automaton -> preferred(automaton, shield.orElse(Solution.UNDECIDED)))
                .or(() -> shield);
    }

    /** After a stop: whether that shield is the final result, so that only figures that are optional are missing. */
    boolean hasFinalShield() {
        return rival.isEmpty()
                && search.flatMap(running -> running.soFar().freedom()).isPresent();
    }

    /** What bounds alone can show: that there is no supervisor, or that none is needed. */
    static Optional<Solution> settledBy(Bounds bounds, Formula formula) {
        Bound bound = formula.bound();
        Outlook.Standing standing = bounds.standing(bound).orElse(Outlook.Standing.NEEDS_SUPERVISOR);
        if (standing != Outlook.Standing.ALWAYS_SATISFIED) {
            return standing == Outlook.Standing.IMPOSSIBLE
                    ? Optional.of(Solution.impossible(formula, List.of()))
                    : Optional.empty();
        }
        // The proved bound with the fewest digits that the budget allows.
        Interval greatest = bounds.greatest();
        BigFraction badMass = Stream.of(greatest.outward().high(), bound.budget(), greatest.high())
                .filter(bound::allows)
                .findFirst()
                .orElseThrow();
        Supervisor all = new Supervisor(
                Dfa.acceptingAll(formula.alphabet().size()), bounds.objective().horizon());
        List<BigFraction> worstCase = List.of(bounds.objective().probability(badMass));
        return Optional.of(Solution.of(Result.Outcome.ALL_ALLOWED, Solution.Kind.GREATEST, all, worstCase, true)
                .with(Optional.empty(), Optional.of(Freedom.FULL)));
    }

    /** An automaton; see {@link DirectSynthesis#direct}. It also takes a formula with no step bound. */
    public Solution direct() {
        if (formula.isUnbounded()) {
            return forEver();
        }
        if (formula.isConjunction()) {
            return new SeveralBounds(formula).direct();
        }
        DirectSynthesis widening = new DirectSynthesis(formula);
        unsupervised = widening.unsupervised();
        return widening.direct();
    }

    /** A maximal automaton that allows all that a sound one does. */
    public Solution widen(Supervisor sound) {
        if (formula.isUnbounded()) {
            return forEver();
        }
        return formula.isConjunction()
                ? new SeveralBounds(formula).widen(sound)
                : new DirectSynthesis(formula).widen(sound);
    }

    /** The same for what L* has learned, unless that forbids nothing or is no supervisor. */
    Solution widen(Solution learned) {
        return learned.outcome() == Result.Outcome.FOUND
                ? widen(learned.automaton().orElseThrow())
                : learned;
    }

    private Solution forEver() {
        Objective firstSteps = FormulaChecker.objectiveOf(formula.boundedBy(Solution.STEPS_FOR_EVER));
        boolean needless = Invariance.of(formula, Optional.empty()).holds();
        Optional<Supervisor> greatest = needless
                ? Optional.of(new Supervisor(Dfa.acceptingAll(formula.alphabet().size()), Supervisor.FOREVER))
                : Invariance.region(formula).greatestSupervisor();
        if (greatest.isEmpty()) {
            return Solution.impossible(formula, List.of());
        }
        Invariance proof = Invariance.of(formula, greatest);
        if (!proof.holds() || proof.block().isPresent()) {
            throw new IllegalStateException("The winning region gave a supervisor that is not sound");
        }
        Result.Outcome outcome = needless ? Result.Outcome.ALL_ALLOWED : Result.Outcome.FOUND;
        List<BigFraction> worstCase = List.of(formula.bound().threshold());
        Freedom freedom = Freedom.of(formula.dynamics(), firstSteps, greatest.get());
        return Solution.of(outcome, Solution.Kind.GREATEST, greatest.get(), worstCase, true)
                .with(Optional.empty(), Optional.of(freedom));
    }

    /**
     * A shield; see {@link ShieldSearch}.
     *
     * @param timeout how long to go on while there is neither a shield nor a proof that there is none
     */
    public Solution shield(long seed, Duration timeout) {
        ShieldSearch begun = new ShieldSearch(formula, seed);
        search = Optional.of(begun);
        ShieldSearch.Finding found = begun.run(timeout);
        if (!formula.isConjunction()) {
            Objective objective = FormulaChecker.objectiveOf(formula);
            unsupervised = new ExactChecker(formula.dynamics(), objective)
                    .inAMoment(extremes -> Unsupervised.of(extremes, objective))
                    .orElse(unsupervised);
        }
        return found.shield()
                .map(shield -> Solution.of(shield, strings(shield), found.freedom()))
                .or(() -> found.conflict().map(conflict -> Solution.impossible(formula, conflict)))
                .orElse(Solution.UNDECIDED);
    }

    /** Whether each requirement of a formula with step bounds has few enough histories for L*, and for a maximal automaton in a second. */
    public static boolean isSmall(Formula formula) {
        return formula.requirements().stream().map(FormulaChecker::checkerOf).allMatch(Synthesiser::hasFewHistories);
    }

    private static boolean hasFewHistories(ExactChecker checker) {
        Optional<BigInteger> count = checker.inAMoment(
                unused -> checker.product(checker.allowingAll()).histories());
        return count.isPresent() && count.get().compareTo(SMALL_TREE) <= 0;
    }

    /** Nothing unless the shield is small enough to be written out as it is. */
    public static Optional<Solution.Strings> strings(Shield shield) {
        ExactChecker checker = new ExactChecker(
                shield.longest().formula().dynamics(), shield.longest().objective());
        return Unrolling.exactly(shield)
                .flatMap(automaton -> checker.inAMoment(unused -> Solution.Strings.of(checker, automaton)));
    }

    /**
     * The best that can be had in seconds, whatever the size: the greatest supervisor for a budget of 0, a maximal automaton for
     * a small problem unless a shield is clearly freer, and otherwise a shield.
     */
    public Solution best(long seed, Duration timeout) {
        if (formula.isUnbounded()) {
            return forEver();
        }
        if (!formula.isConjunction() && formula.bound().budget().signum() == 0) {
            return Work.within(DirectSynthesis.WORK_LIMIT / 2, () -> new DirectSynthesis(formula).direct())
                    .orElseGet(() -> shield(seed, timeout));
        }
        if (!isSmall(formula)) {
            return shield(seed, timeout);
        }
        Solution automaton = direct();
        if (automaton.outcome() != Result.Outcome.FOUND) {
            return automaton;
        }
        rival = Optional.of(automaton);
        Solution shield = shield(seed, timeout);
        // Direct synthesis counts strings. A shield spends for freedom, and can be widened in turn.
        Solution maximal = shield.supervision()
                .filter(unused -> shield.hasSupervisor() && freedomOf(shield) > freedomOf(automaton))
                .flatMap(Supervision::asAutomaton)
                .map(this::widen)
                .filter(widened -> freedomOf(widened) > freedomOf(automaton))
                .orElse(automaton);
        return preferred(maximal, shield);
    }

    private static Solution preferred(Solution automaton, Solution shield) {
        return freedomOf(shield) > freedomOf(automaton) + WORTH_A_SHIELD ? shield : automaton;
    }

    static double freedomOf(Solution solution) {
        return solution.freedom().map(Freedom::value).orElse(0.0);
    }
}
