package belay.api;

import static java.util.Objects.requireNonNull;

import belay.check.Work;
import belay.io.FileException;
import belay.io.TextFile;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Does a caller's work on a thread with a deep stack, and turns every way in which it can end into this package's terms. */
final class Worker {
    private static final long GRACE_MILLIS = 1000;
    private static final long MOMENT_NANOS = 1_500_000_000;

    private Worker() {}

    /** Throws a {@link StoppedException} unless the job comes to its end. */
    static <T> T call(Supplier<T> job) {
        AtomicReference<T> result = new AtomicReference<>();
        attempt(() -> result.set(job.get())).ifPresent(reason -> {
            throw new StoppedException(reason, null);
        });
        return requireNonNull(result.get());
    }

    /** Returns the limit that the job reached, or nothing if it came to its end. Being cancelled throws. */
    static Optional<StoppedException.Reason> attempt(Runnable job) {
        return attempt(job, TimeLimit.nanosLeft());
    }

    /** For what is still worth a moment after the work itself has stopped. */
    static void briefly(Runnable job) {
        attempt(job, OptionalLong.of(MOMENT_NANOS));
    }

    /** On the caller's thread, so that nothing is written once a call has been stopped. */
    static void write(Path file, String text) {
        try {
            TextFile.write(file, text);
        } catch (FileException e) {
            throw BadInputException.of(e);
        }
    }

    private static Optional<StoppedException.Reason> attempt(Runnable job, OptionalLong nanos) {
        if (Thread.currentThread().isInterrupted()) {
            throw new StoppedException(StoppedException.Reason.CANCELLED, null);
        }
        FutureTask<Optional<StoppedException.Reason>> task = new FutureTask<>(job, Optional.empty());
        Thread thread = Work.newThread(task);
        thread.start();
        try {
            return nanos.isPresent() ? task.get(nanos.getAsLong(), TimeUnit.NANOSECONDS) : task.get();
        } catch (TimeoutException e) {
            stop(thread);
            return Optional.of(StoppedException.Reason.TIME_LIMIT);
        } catch (InterruptedException e) {
            stop(thread);
            Thread.currentThread().interrupt();
            throw new StoppedException(StoppedException.Reason.CANCELLED, null);
        } catch (ExecutionException e) {
            return Optional.of(limitBehind(requireNonNull(e.getCause())));
        }
    }

    private static void stop(Thread thread) {
        thread.interrupt();
        try {
            thread.join(GRACE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Anything else that the job threw is thrown on. */
    private static StoppedException.Reason limitBehind(Throwable thrown) {
        if (thrown instanceof belay.check.StoppedException
                || thrown instanceof OutOfMemoryError
                || thrown instanceof StackOverflowError) {
            return StoppedException.Reason.OUT_OF_MEMORY;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        throw thrown instanceof FileException fault ? BadInputException.of(fault) : (RuntimeException) thrown;
    }
}
