package belay.synthesis;

import belay.check.FormulaChecker;
import belay.check.StoppedException;
import belay.check.Work;
import belay.pctl.Formula;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One synthesis, as a sequence of immutable steps that are made on demand. One thread advances it while any thread reads
 * it. Interrupting that thread cancels the step under way and loses nothing: advancing again resumes the run.
 */
public final class Run {
    private final FormulaChecker checker;
    private final BanStrategy strategy;
    private final List<Step> steps = Collections.synchronizedList(new ArrayList<>());
    private @Nullable Synthesis synthesis;

    /**
     * A run with no steps yet.
     *
     * @throws belay.pctl.FormulaException unless the formula is one bounded P operator
     */
    public Run(Formula formula, BanStrategy strategy) {
        formula.requirement();
        checker = new FormulaChecker(formula);
        this.strategy = strategy;
    }

    public Formula formula() {
        return checker.formula();
    }

    public BanStrategy strategy() {
        return strategy;
    }

    /** How many steps have been made. */
    public int size() {
        return steps.size();
    }

    public Step step(int index) {
        return steps.get(index);
    }

    /** The steps made so far. */
    public List<Step> steps() {
        return List.copyOf(steps);
    }

    /** Nothing until the last step has been made. */
    public Optional<Result> result() {
        int size = size();
        return size > 0 && step(size - 1).event() instanceof Event.Finished finished
                ? Optional.of(finished.result())
                : Optional.empty();
    }

    /**
     * Makes the next step of a run that has no result yet. It can take long; see {@link Work}.
     *
     * @throws StoppedException if it is cancelled or runs out of memory, in which case the run is as it was
     */
    public Step advance() {
        if (result().isPresent()) {
            throw new IllegalStateException("The run is over");
        }
        Work.checkpoint();
        if (synthesis == null) {
            synthesis = new Synthesis(checker, strategy);
        }
        Step next = steps.isEmpty() ? synthesis.first() : synthesis.next(step(size() - 1));
        steps.add(next);
        return next;
    }

    /** Makes all the steps that are left. */
    public Result finish() {
        while (result().isEmpty()) {
            advance();
        }
        return result().orElseThrow();
    }
}
