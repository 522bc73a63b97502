package belay.analysis;

import belay.check.Forecast;
import belay.check.StoppedException;
import belay.check.Work;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** A job on a thread of its own, with a stack deep enough for any horizon. Closing it stops it. For one thread at a time. */
public final class Task implements AutoCloseable {
    /** Longer than any work, and short enough to count in nanoseconds. */
    public static final Duration NO_TIMEOUT = Duration.ofDays(36_500);

    /** How long a stopped job gets to let go of its memory. */
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(1);

    private final FutureTask<Boolean> outcome;
    private final Thread thread;

    /** Starts it. */
    public Task(Runnable job) {
        if (Thread.currentThread().isInterrupted()) {
            throw Work.cancelled();
        }
        outcome = new FutureTask<>(job, true);
        thread = Work.newThread(outcome);
        thread.start();
    }

    /** The result of work whose exact searches are not given up when their growth shows that they would not fit in memory. */
    public static <T> T insisting(Supplier<T> work) {
        return Forecast.ignoredBy(work);
    }

    /** Waits for it to end in any way, and lets it go on if it has not. */
    boolean endsWithin(Duration time) {
        try {
            TimeUnit.NANOSECONDS.timedJoin(thread, time.toNanos());
            return outcome.isDone();
        } catch (InterruptedException e) {
            throw Work.cancelled();
        }
    }

    /**
     * Waits for it to end, and stops it if it has not. A fault of the job is thrown here.
     *
     * @return nothing if the job came to its end
     * @throws StoppedException if this thread is interrupted
     */
    public Optional<Limit> await(Duration time) {
        try {
            outcome.get(time.toNanos(), TimeUnit.NANOSECONDS);
            return Optional.empty();
        } catch (TimeoutException e) {
            return Optional.of(Limit.TIME);
        } catch (InterruptedException e) {
            throw Work.cancelled();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof StoppedException
                    || e.getCause() instanceof OutOfMemoryError
                    || e.getCause() instanceof StackOverflowError) {
                return Optional.of(Limit.MEMORY);
            }
            throw Work.unchecked(e);
        } finally {
            close();
        }
    }

    @Override
    public void close() {
        thread.interrupt();
        boolean interrupted = Thread.interrupted();
        try {
            thread.join(STOP_TIMEOUT.toMillis());
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
