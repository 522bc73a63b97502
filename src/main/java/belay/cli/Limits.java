package belay.cli;

import belay.check.StoppedException;
import belay.check.Work;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a command's work so that running out of time or memory ends it cleanly. */
final class Limits {
    private static final long GRACE_MILLIS = 1000;
    private static final double MOMENT_SECONDS = 1.5;
    static final String OUT_OF_MEMORY = "ran out of memory. Try a shorter horizon, or more memory with java -Xmx";

    private Limits() {}

    /** For what is still worth a moment after the work itself has stopped. */
    static void briefly(Runnable work) {
        run(work, Optional.of(MOMENT_SECONDS));
    }

    /** Returns why the work stopped early, or nothing if it came to its end. What the work throws is thrown here. */
    static Optional<String> run(Runnable work, Optional<Double> seconds) {
        return run(work, seconds, 1);
    }

    /** For work that has only this share of the time limit. */
    static Optional<String> run(Runnable work, Optional<Double> seconds, double share) {
        if (seconds.filter(limit -> !(limit > 0)).isPresent()) {
            throw new Refusal(ExitStatus.BAD_INPUT, "error: --timeout must be a number of seconds above 0");
        }
        FutureTask<Optional<String>> task = new FutureTask<>(work, Optional.empty());
        Thread thread = Work.newThread(task);
        thread.start();
        try {
            try {
                return seconds.isPresent()
                        ? task.get((long) (seconds.get() * share * 1e9), TimeUnit.NANOSECONDS)
                        : task.get();
            } catch (TimeoutException e) {
                thread.interrupt();
                thread.join(GRACE_MILLIS);
                String limit = BigDecimal.valueOf(seconds.orElseThrow())
                        .stripTrailingZeros()
                        .toPlainString();
                return Optional.of(
                        "reached the time limit of " + limit + " s. Try a shorter horizon, or a longer --timeout");
            }
        } catch (InterruptedException e) {
            thread.interrupt();
            Thread.currentThread().interrupt();
            return Optional.of("was interrupted");
        } catch (ExecutionException e) {
            Throwable cause = e.getCause();
            if (cause instanceof StoppedException
                    || cause instanceof OutOfMemoryError
                    || cause instanceof StackOverflowError) {
                return Optional.of(OUT_OF_MEMORY);
            }
            throw cause instanceof RuntimeException failure ? failure : new IllegalStateException(cause);
        }
    }
}
