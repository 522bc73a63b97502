package belay.analysis.sweep;

import static java.util.Objects.requireNonNull;

import belay.check.StoppedException;
import belay.check.Work;
import belay.pctl.FormulaException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What came of a job that had so long, on a thread of its own.
 *
 * @param result the last that it told, even if it then failed
 */
record Attempt<T>(Optional<T> result, Optional<Sample.Failure> failure) {
    static <T> Attempt<T> of(Duration time, Supplier<T> job) {
        return improving(time, tell -> tell.accept(job.get()));
    }

    /** For a job that tells ever better results. */
    static <T> Attempt<T> improving(Duration time, Consumer<Consumer<T>> job) {
        AtomicReference<Optional<T>> latest = new AtomicReference<>(Optional.empty());
        Optional<Sample.Failure> failure = run(time, () -> job.accept(result -> latest.set(Optional.of(result))));
        return new Attempt<>(requireNonNull(latest.get()), failure);
    }

    private static Optional<Sample.Failure> run(Duration time, Runnable job) {
        FutureTask<Boolean> task = started(job);
        try {
            task.get(time.toNanos(), TimeUnit.NANOSECONDS);
            return Optional.empty();
        } catch (InterruptedException e) {
            throw cancelled();
        } catch (TimeoutException e) {
            return Optional.of(Sample.Failure.TIME);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IllegalArgumentException || e.getCause() instanceof FormulaException) {
                return Optional.of(
                        new Sample.Failure(String.valueOf(e.getCause().getMessage()), false));
            }
            if (e.getCause() instanceof StoppedException || e.getCause() instanceof VirtualMachineError) {
                return Optional.of(new Sample.Failure("it ran out of memory", true));
            }
            throw new IllegalStateException(e.getCause());
        } finally {
            task.cancel(true);
        }
    }

    static FutureTask<Boolean> started(Runnable job) {
        FutureTask<Boolean> task = new FutureTask<>(job, true);
        Work.newThread(task).start();
        return task;
    }

    static StoppedException cancelled() {
        Thread.currentThread().interrupt();
        return new StoppedException(StoppedException.Reason.CANCELLED);
    }
}
