package belay.analysis;

import belay.check.Evidence;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.Product;
import belay.check.Supervisor;
import belay.check.Verdict;
import belay.check.Work;
import belay.check.multiobjective.Conjunction;
import belay.check.pointbased.FormulaBounds;
import belay.check.qualitative.Invariance;
import belay.check.unbounded.Approximation;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pctl.Objective;
import belay.pctl.ProbabilityOperator;
import belay.pctl.monitor.TaskMonitor;
import belay.synthesis.Supervision;
import belay.synthesis.shield.Shield;
import belay.synthesis.small.InformedProof;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Answers a {@link Question}: it picks the engines, shares out the time, and tells answers that only narrow. The library takes the
 * last, the window shows each, and a sweep asks many times.
 */
public final class Check {
    /** In checkpoints: what is spent on whether several bounds can hold together, before the verdict is told without that. */
    private static final long JOINT_WORK_LIMIT = 200_000;

    /** How long bounds that nobody watches may run beside the exact search. */
    private static final Duration BESIDE_TIMEOUT = Duration.ofMillis(500);

    private static final Duration POLL = Duration.ofMillis(10);

    private final Question question;
    private final Formula formula;
    private final Limits limits;
    private final Consumer<Progress> listener;
    private final Stopwatch clock = new Stopwatch();
    private final Stopwatch overtime = new Stopwatch();
    private volatile Progress latest;
    private volatile boolean over;

    /** The supervisor, once it is known never to block. Only then do bounds say anything under it. */
    private volatile Optional<Supervisor> nonBlocking = Optional.empty();

    /**
     * How a check stands.
     *
     * @param limit what has ended the search for the exact values, or the narrowing of an interval
     */
    public record Progress(Answer answer, Optional<Limit> limit) {}

    private Check(Question question, Limits limits, Consumer<Progress> listener) {
        this.question = question;
        this.limits = limits;
        this.listener = listener;
        formula = question.formula();
        Answer unknown = formula.question().isPresent()
                ? new IntervalVerdict(Approximation.unknown(formula), Optional.empty())
                : BoundVerdict.unknown(formula);
        latest = new Progress(unknown, Optional.empty());
    }

    /** The last answer. See {@link #run(Question, Limits, Consumer)}. */
    public static Progress run(Question question, Limits limits) {
        return run(question, limits, progress -> {});
    }

    /**
     * Waits for the last answer, which says nothing if a limit came first.
     *
     * @param listener is told each answer, one at a time, on the thread that found it. That thread waits for it
     * @throws StoppedException if this thread is interrupted
     * @throws ShieldProof.NotCovered under a shield, for a bound that it does not prove, or a query if it is too large to be unrolled
     */
    public static Progress run(Question question, Limits limits, Consumer<Progress> listener) {
        Check check = new Check(question, limits, listener);
        try {
            check.run();
            return check.latest;
        } finally {
            check.over = true;
        }
    }

    /** For a formula with step bounds: the answer of the exact search or of POMCP, found on this thread however long it takes. It is stopped as {@link Work} says. */
    public static ExactVerdict solve(Question question) {
        Check check = new Check(question, Limits.exactOnly(Task.NO_TIMEOUT), progress -> {});
        check.solve();
        return (ExactVerdict) check.latest.answer();
    }

    private void run() {
        if (formula.question().isPresent()) {
            stoppedBy(new Task(this::narrowInterval).await(limits.timeForAnInterval()));
        } else if (formula.isUnbounded() || (shield().isPresent() && !formula.asksForAValue())) {
            stoppedBy(new Task(this::prove).await(limits.time()));
        } else {
            race();
        }
    }

    private Optional<Shield> shield() {
        return question.supervision().orElse(null) instanceof Supervision.ByShield given
                ? Optional.of(given.shield())
                : Optional.empty();
    }

    /** A query under a shield is answered on the shield's automaton. */
    private Optional<Supervisor> automaton() {
        boolean query = formula.asksForAValue();
        Optional<Supervisor> automaton = shield().isEmpty() || query
                ? question.supervision().flatMap(Supervision::asAutomaton)
                : Optional.empty();
        if (automaton.isEmpty() && shield().isPresent()) {
            String tooLarge = query ? "; it has too many histories to work that out" : "";
            throw new ShieldProof.NotCovered(shield().get(), "its proof says nothing of " + formula.text() + tooLarge);
        }
        return automaton;
    }

    private void prove() {
        if (shield().isPresent()) {
            Audit audit = Audit.of(formula, question.supervision().orElseThrow());
            tell(BoundVerdict.kept(formula, BoundVerdict.Basis.SHIELD, audit.worstCases()));
        } else {
            Invariance found = Invariance.of(formula, automaton());
            tell(BoundVerdict.of(
                    formula, found, wantsStanding() ? Optional.of(Invariance.standing(formula)) : Optional.empty()));
        }
    }

    private boolean wantsStanding() {
        return question.detail() == Question.Detail.STANDING;
    }

    private void narrowInterval() {
        Optional<Supervisor> automaton = automaton();
        Optional<Product.DarkState> block = automaton.flatMap(given -> {
            Objective reaching =
                    new FormulaChecker(formula).reachability(formula.operators().get(0));
            return Invariance.of(formula.dynamics(), reaching, automaton).block();
        });
        Consumer<Approximation> stage = known -> tell(new IntervalVerdict(known, block));
        stage.accept(Approximation.narrow(formula, automaton, question.precision(), known -> {
            stage.accept(known);
            return true;
        }));
    }

    /** Bounds start beside an exact search that is slow, and go on for a while if it is stopped. */
    private void race() {
        boolean plain = question.supervision().isEmpty() && question.sampling().isEmpty();
        boolean beside = (limits.watched() || (plain && !formula.asksForAValue()))
                && limits.boundsDelay().compareTo(limits.time()) < 0;
        try (Task exact = new Task(this::solve)) {
            if (beside && !exact.endsWithin(limits.boundsDelay())) {
                try (Task bounds = new Task(this::narrowBounds)) {
                    stoppedBy(await(exact));
                    // Bounds that ran out of memory may have lost it to the exact search, so they get another try.
                    boolean starved =
                            needsBounds() && bounds.await(limits.overtime()).equals(Optional.of(Limit.MEMORY));
                    if (!starved || question.isSettledBy(latest.answer())) {
                        return;
                    }
                }
            } else {
                stoppedBy(await(exact));
            }
        }
        if (needsBounds()) {
            new Task(this::narrowBounds).await(limits.overtime());
        }
    }

    private Optional<Limit> await(Task exact) {
        boolean ended = exact.endsWithin(clock.leftOf(limits.timeOnceSettled()));
        while (!ended
                && !clock.leftOf(limits.time()).isZero()
                && !latest.answer().isSettled()) {
            ended = exact.endsWithin(POLL);
        }
        return exact.await(Duration.ZERO);
    }

    private boolean needsBounds() {
        return !latest.answer().isComplete() && !limits.overtime().isZero();
    }

    private void solve() {
        clock.sleepUntil(limits.exactDelay());
        FormulaChecker checker = new FormulaChecker(formula);
        Optional<Supervisor> automaton = automaton();
        Optional<ExactChecker> sole = formula.soleOperator().map(checker::checker);
        nonBlocking = automaton.filter(given ->
                sole.isPresent() && sole.get().product(given).firstBlock().isEmpty());
        Verdict verdict = question.sampling()
                .map(settings -> checker.estimate(automaton, settings))
                .or(() -> automaton.map(checker::check))
                .orElseGet(checker::check);
        boolean explains =
                question.detail() == Question.Detail.COUNTEREXAMPLE && verdict.proved() && verdict.isViolationProved();
        Optional<Evidence> witness = explains ? checker.witness(verdict, automaton) : Optional.empty();
        if (wantsStanding() && formula.isConjunction()) {
            Conjunction bounds = new Conjunction(checker);
            Consumer<Optional<Outlook.Standing>> found =
                    standing -> tell(new ExactVerdict(verdict, witness, standing, Optional.empty()));
            Optional<Outlook.Standing> soon = verdict.holds().orElse(false)
                    ? Optional.of(Outlook.Standing.ALWAYS_SATISFIED)
                    : Work.within(JOINT_WORK_LIMIT, bounds::standing);
            found.accept(soon);
            if (soon.isEmpty()) {
                found.accept(Optional.of(bounds.standing()));
            }
            return;
        }
        Optional<Outlook> outlook = wantsStanding() && formula.isRequirement()
                ? sole.map(own -> Outlook.of(own, formula.bound()))
                : Optional.empty();
        tell(new ExactVerdict(verdict, witness, outlook.map(Outlook::standing), outlook.map(Outlook::achievable)));
    }

    private void narrowBounds() {
        Optional<BigFraction> informed = nonBlocking
                .filter(unused -> formula.isRequirement())
                .flatMap(given -> InformedProof.of(formula, given));
        if (informed.isPresent()) {
            BigFraction worstCase = FormulaChecker.objectiveOf(formula).probability(informed.get());
            tell(BoundVerdict.kept(formula, BoundVerdict.Basis.INFORMED_BOUND, List.of(worstCase)));
            return;
        }
        Stopwatch own = new Stopwatch();
        new FormulaBounds(formula).narrowWhile(known -> {
            Answer answer = question.supervision().isPresent()
                    ? BoundVerdict.underASupervisor(known, nonBlocking.isPresent())
                    : BoundVerdict.of(known);
            tell(answer);
            boolean settled = question.isSettledBy(answer);
            while (!limits.watched()
                    && latest.limit().isEmpty()
                    && (settled || own.leftOf(BESIDE_TIMEOUT).isZero())) {
                new Stopwatch().sleepUntil(POLL);
            }
            boolean hasTime = latest.limit().isEmpty()
                    || !overtime.leftOf(limits.narrowing()).isZero();
            return !latest.answer().isComplete() && (!settled || hasTime);
        });
    }

    /** Bounds that come after the exact answer are dropped. */
    private synchronized void tell(Answer answer) {
        if (!over && (answer.isComplete() || !latest.answer().isComplete())) {
            latest = new Progress(answer, latest.limit());
            listener.accept(latest);
        }
    }

    private synchronized void stoppedBy(Optional<Limit> limit) {
        if (limit.isPresent()) {
            overtime.restart();
            latest = new Progress(latest.answer(), limit);
            listener.accept(latest);
        }
    }

    /** That of one of a formula's tasks. Operators that are nested in it are answered exactly. */
    public static TaskMonitor monitor(Formula formula, ProbabilityOperator task) {
        return new FormulaChecker(formula).reachability(task).task().orElseThrow();
    }

    /** The states on each side of a formula that is one plain operator. Operators that are nested in it are answered exactly. */
    public static Optional<ProbabilityOperator.Sides> sides(Formula formula) {
        try {
            return formula.soleOperator().filter(own -> !own.isTask()).map(new FormulaChecker(formula)::sides);
        } catch (FormulaException e) {
            // A check never asks for the left side where the right holds, so it may have no value there.
            return Optional.empty();
        }
    }
}
