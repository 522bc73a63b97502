package belay.api;

import belay.analysis.ShorterRun;
import belay.check.Work;
import belay.io.result.ShorterRunSummary;
import belay.synthesis.Run;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Looks for a shorter run on a thread of its own once a run has grown long. The run never waits for it. */
final class ShorterRunWatch {
    /** A run that has come this far is told at once, and not at its end. */
    private static final int VERY_LONG_RUN = 150;

    private final Consumer<String> listener;
    private volatile @Nullable Run watched;
    private volatile Optional<ShorterRun> found = Optional.empty();
    private volatile @Nullable Thread search;
    private final AtomicBoolean told = new AtomicBoolean();

    ShorterRunWatch(Consumer<String> listener) {
        this.listener = listener;
    }

    /** Called after each step. With one processor, a search would take its time from the run. */
    void stepped(Run run) {
        int iteration = run.step(run.size() - 1).iteration();
        if (watched == null
                && iteration > ShorterRun.LONG_RUN
                && Runtime.getRuntime().availableProcessors() > 1) {
            watched = run;
            Thread thread = Work.newThread(() -> search(run));

            search = thread;
            thread.start();
        } else if (iteration > VERY_LONG_RUN) {
            tell(run);
        }
        // The search has caches of its own, which must never be why the run lacks memory.
        Runtime runtime = Runtime.getRuntime();
        if (runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 3 * 2) {
            stop();
        }
    }

    private void search(Run run) {
        try {
            found = ShorterRun.than(run);
        } catch (belay.check.StoppedException | OutOfMemoryError e) {
            // The run has ended, or needs the memory itself.
            found = Optional.empty();
        }
    }

    private void tell(Run run) {
        found.filter(shorter -> shorter.isWorthIt(run.step(run.size() - 1).iteration()) && !told.getAndSet(true))
                .ifPresent(shorter -> listener.accept(
                        "note: with --ban " + shorter.strategy().name().toLowerCase(Locale.ROOT) + ", "
                                + ShorterRunSummary.of(shorter, ShorterRun.of(run)) + "."));
    }

    /** Tells what has been found by now, and stops the search. */
    void close() {
        Optional.ofNullable(watched).ifPresent(this::tell);
        stop();
    }

    private void stop() {
        Optional.ofNullable(search).ifPresent(Thread::interrupt);
    }
}
