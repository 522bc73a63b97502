package belay.ui.document;

import belay.check.Work;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * The exact search and the bounds for one formula, each on its own thread. It says when each may run, so that while edits keep
 * coming they leave the cores to each other and to the window. All times are in milliseconds from its start.
 */
final class Race {
    /** Bounds are begun if the exact answer takes longer than this. */
    private static final long HEAD_START = 25;

    /** Bounds that go first rest when they have a verdict, or after this long. */
    private static final long SPURT = 50;

    /** With no edit for this long, a drag is taken to be over. */
    private static final long LULL = 250;

    /** With more states than this, even a spurt for each edit would starve the window. */
    private static final int FEW_STATES = 100;

    private final long began = System.nanoTime();
    private final Formula formula;
    private final boolean waits;
    private final boolean boundsFirst;

    /**
     * Bounds go first if the formula before got nothing better, and had no longer a horizon.
     *
     * @param before the bounds for the formula before, unless it got an exact answer
     * @param overtaking whether the work on that one was still under way
     */
    Race(Formula formula, Optional<PartialResult> before, boolean overtaking) {
        this.formula = formula;
        waits = overtaking && formula.dynamics().stateCount() > FEW_STATES;
        boundsFirst = before.map(PartialResult::formula)
                .filter(earlier -> !earlier.isUnbounded() && horizon(earlier) <= horizon(formula))
                .isPresent();
    }

    private static int horizon(Formula formula) {
        return formula.operators().stream()
                .mapToInt(ProbabilityOperator::horizon)
                .max()
                .orElse(0);
    }

    void bound(Consumer<PartialResult> each) {
        restUntil((waits ? LULL : 0) + (boundsFirst ? 0 : HEAD_START));
        PartialResult.narrowing(formula, found -> {
            each.accept(found);
            if (boundsFirst && (found.isSettled() || elapsed() > SPURT)) {
                restUntil(LULL);
            }
        });
    }

    Analysis.Answer solve() {
        restUntil(waits || boundsFirst ? LULL : 0);
        return Analysis.Answer.to(formula);
    }

    private long elapsed() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
    }

    private void restUntil(long time) {
        while (elapsed() < time) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(time - elapsed()));
            Work.checkpoint();
        }
    }
}
