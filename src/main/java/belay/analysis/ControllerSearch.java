package belay.analysis;

import static java.util.Objects.requireNonNull;

import belay.check.ControllerChain;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Policy;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.pointbased.BestPlans;
import belay.check.unbounded.Approximation;
import belay.check.unbounded.Enclosure;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import belay.synthesis.small.LosslessMerging;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Finds the controller behind the achievable end of a query. With a step bound, that is the exact policy if it comes in time, and otherwise
 * the plans of the point-based search. With none, it comes with the interval.
 */
public final class ControllerSearch {
    /** Before plans are begun beside the exact search. */
    private static final Duration HEAD_START = Duration.ofMillis(200);
    /** What the exact search gets even if plans are as precise as was asked. */
    private static final Duration EXACT_TIMEOUT = Duration.ofSeconds(2);

    private static final Duration POLL = Duration.ofMillis(10);
    /** In checkpoints times symbols, since merging compares whole rows. */
    private static final long MERGING_WORK_LIMIT = 40_000_000;

    private final Formula formula;
    private final OptimisationDirection direction;
    private final double precision;
    private final Consumer<List<Solved.Stage>> listener;
    private final Stopwatch clock = new Stopwatch();
    private final List<Solved.Stage> stages = new CopyOnWriteArrayList<>();
    /** Makes the controller of the latest stage. */
    private volatile Supplier<Optional<Solved>> best = Optional::empty;

    /**
     * {@code listener} is told all the stages so far, on the thread that found the last.
     *
     * @throws belay.pctl.FormulaException unless the formula asks for the least or the greatest value of one operator
     */
    public ControllerSearch(Formula formula, double precision, Consumer<List<Solved.Stage>> listener) {
        this.formula = formula;
        this.precision = precision;
        this.listener = listener;
        direction = formula.requireDirection();
    }

    /** For a query with a step bound: an optimal controller, found on this thread however long it takes. It is stopped as {@link Work} says. */
    public static Solved exactly(Formula formula) {
        ExactChecker checker = FormulaChecker.checkerOf(formula);
        Function<ExactChecker, Policy> policy = own ->
                formula.asksForTheLeast() ? own.check().safest() : own.check().worst();
        BigFraction value = checker.objective()
                .probability(checker.guarded(own -> policy.apply(own).badMass()));
        Supervisor strings = new Supervisor(policy.apply(checker).strings(), formula.horizon());
        return new Solved(
                formula, merged(formula.dynamics(), strings, Task.NO_TIMEOUT), ProvedValue.exactly(value), List.of());
    }

    private static Supervisor merged(Dynamics dynamics, Supervisor controller, Duration time) {
        Supervisor minimal = new Supervisor(controller.dfa().minimal(), controller.horizon());
        long limit = MERGING_WORK_LIMIT / Math.max(20, dynamics.alphabet().size());
        Supplier<Supervisor> merging = () -> Work.within(limit, () -> LosslessMerging.merged(dynamics, minimal))
                .orElse(minimal);
        Supervisor merged = Attempt.of(time, merging).result().orElse(minimal);
        return ControllerChain.of(dynamics, merged).orElseThrow().trimmed();
    }

    /**
     * Searches until the two ends are as close as was asked, or can get no closer. It may be called once.
     *
     * @param time with {@link Task#NO_TIMEOUT}, as long as a check narrows an interval. Making the controller takes a moment more
     * @param enough ends the search as the time does
     * @throws StoppedException if this thread is interrupted
     */
    public Attempt<Solved> run(Duration time, BooleanSupplier enough) {
        Duration allowed = Limits.batch(time).timeForAnInterval();
        BooleanSupplier over =
                () -> enough.getAsBoolean() || clock.leftOf(allowed).isZero();
        Optional<Limit> limit = formula.isUnbounded() ? await(new Task(this::narrow), over) : race(over);
        Attempt<Optional<Solved>> made = Attempt.of(Task.NO_TIMEOUT, best);
        return new Attempt<>(
                made.result().flatMap(Function.identity()), made.limit().or(() -> limit));
    }

    private static Optional<Limit> await(Task task, BooleanSupplier over) {
        try (task) {
            boolean ended = false;
            while (!ended && !over.getAsBoolean()) {
                ended = task.endsWithin(POLL);
            }
            return task.await(Duration.ZERO);
        }
    }

    private void narrow() {
        tell(Approximation.narrow(formula, Optional.empty(), precision, known -> {
            tell(known);
            return true;
        }));
    }

    private Optional<Limit> race(BooleanSupplier over) {
        AtomicReference<Solved> optimal = new AtomicReference<>();
        Optional<Limit> limit;
        try (Task exact = new Task(() -> optimal.set(exactly(formula)));
                Task plans = new Task(this::plan)) {
            limit = await(
                    exact,
                    () -> over.getAsBoolean()
                            || (isPrecise() && clock.leftOf(EXACT_TIMEOUT).isZero()));
            if (limit.isPresent()) {
                // Even when the time is up, the first plans are worth a moment.
                Stopwatch overtime = new Stopwatch();
                Optional<Limit> ofPlans = await(
                        plans,
                        () -> over.getAsBoolean()
                                && (!stages.isEmpty()
                                        || overtime.leftOf(Limits.OVERTIME).isZero()));
                return isPrecise() ? Optional.empty() : ofPlans.or(() -> limit);
            }
        }
        Solved found = requireNonNull(optimal.get());
        tell(found.optimum(), () -> Optional.of(solved(found.controller(), found.optimum())));
        return limit;
    }

    private void plan() {
        clock.sleepUntil(HEAD_START);
        Objective objective = FormulaChecker.objectiveOf(formula);
        BestPlans.search(formula.dynamics(), objective, direction, found -> {
            ProvedValue optimum = ProvedValue.of(found.badMass().probability(objective));
            tell(
                    optimum,
                    () -> Optional.of(
                            solved(merged(formula.dynamics(), found.controller(), Limits.OVERTIME), optimum)));
            return !isPrecise();
        });
    }

    private void tell(Approximation known) {
        Enclosure ends = known.interval();
        tell(
                ProvedValue.of(ends),
                () -> known.controller().map(found -> {
                    Enclosure optimum = direction == OptimisationDirection.MAXIMISE
                            ? new Enclosure(found.achieved(), ends.high())
                            : new Enclosure(ends.low(), found.achieved());
                    Supervisor controller = ControllerChain.of(formula.dynamics(), found.supervisor())
                            .map(ControllerChain::trimmed)
                            .orElse(found.supervisor());
                    return solved(controller, ProvedValue.of(optimum));
                }));
    }

    private synchronized void tell(ProvedValue optimum, Supplier<Optional<Solved>> controller) {
        // A search that was given up may be slow to stop.
        if (!Thread.currentThread().isInterrupted()) {
            best = controller;
            stages.add(new Solved.Stage(clock.seconds(), optimum.enclosure()));
            listener.accept(List.copyOf(stages));
        }
    }

    private boolean isPrecise() {
        return !stages.isEmpty() && stages.get(stages.size() - 1).optimum().isWithin(precision);
    }

    private Solved solved(Supervisor controller, ProvedValue optimum) {
        return new Solved(formula, controller, optimum, List.copyOf(stages));
    }
}
