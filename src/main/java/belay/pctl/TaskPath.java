package belay.pctl;

import belay.model.Dynamics;
import belay.pctl.monitor.Ending;
import belay.pctl.monitor.TaskMonitor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A path formula that needs a monitor of its own, which is made when it is first needed. Safe to use from several threads. */
final class TaskPath implements BoundPath {
    private final Dynamics dynamics;
    private final Span span;
    private final int firstStep;
    private final int horizon;
    private final Ending ending;
    private final Function<Solver, TaskMonitor> maker;
    private volatile @Nullable TaskMonitor made;

    TaskPath(
            Dynamics dynamics,
            Span span,
            int firstStep,
            int horizon,
            Ending ending,
            Function<Solver, TaskMonitor> maker) {
        this.firstStep = firstStep;
        this.dynamics = dynamics;
        this.span = span;
        this.horizon = horizon;
        this.ending = ending;
        this.maker = maker;
    }

    synchronized TaskMonitor monitor(Solver nested) {
        TaskMonitor monitor = made;
        if (monitor == null) {
            try {
                monitor = maker.apply(nested);
            } catch (TaskMonitor.TooLarge e) {
                throw span.error(String.format(
                        Locale.ROOT,
                        "the monitor of this task is past the limit of %,d states, or as slow to make; use fewer parts, or smaller bounds inside it",
                        TaskMonitor.MOST_STATES));
            }
            if ((long) monitor.stateCount()
                            * dynamics.stateCount()
                            * dynamics.model().actions().size()
                    > Binder.MAX_PRODUCT_ROWS) {
                throw span.error(String.format(
                        Locale.ROOT,
                        "the %,d states of this task's monitor, times the model's states and actions, are past the limit of %,d",
                        monitor.stateCount(),
                        Binder.MAX_PRODUCT_ROWS));
            }
            made = monitor;
        }
        return monitor;
    }

    Optional<TaskMonitor> monitorIfMade() {
        return Optional.ofNullable(made);
    }

    @Override
    public int firstStep() {
        return firstStep;
    }

    @Override
    public int horizon() {
        return horizon;
    }

    @Override
    public boolean isWeak() {
        return ending == Ending.SAFE;
    }

    @Override
    public Objective objective(boolean badVerdict, Solver nested) {
        TaskMonitor monitor = monitor(nested);
        return Objective.of(
                horizon,
                monitor,
                fates(monitor, badVerdict),
                state -> monitor.accepts(state / dynamics.stateCount()) == badVerdict,
                !badVerdict);
    }

    @Override
    public Objective reachability(Solver nested) {
        TaskMonitor monitor = monitor(nested);
        return Objective.of(0, monitor, fates(monitor, !isWeak()), state -> false, isWeak());
    }

    private List<Objective.Fate> fates(TaskMonitor monitor, boolean badVerdict) {
        List<Objective.Fate> fates = new ArrayList<>();
        for (int state = 0; state < monitor.stateCount(); state++) {
            Optional<Boolean> verdict =
                    monitor.isDecided(state) ? Optional.of(monitor.accepts(state)) : Optional.empty();
            fates.addAll(Collections.nCopies(dynamics.stateCount(), Objective.Fate.of(verdict, badVerdict)));
        }
        return fates;
    }

    /** A task has no left side, and its goals stand for the right. */
    @Override
    public ProbabilityOperator.Sides sides(Solver nested) {
        return new ProbabilityOperator.Sides(
                Optional.empty(), monitor(nested).marks().goals());
    }

    @Override
    public FormulaException lackOfHorizon(String why) {
        return span.error("this task needs a horizon here; end it with one such as within 20. " + why);
    }
}
