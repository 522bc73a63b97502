package belay.ui.common;

import belay.analysis.ShieldProof;
import belay.check.StoppedException;
import belay.check.Work;
import belay.io.FileException;
import belay.pctl.FormulaException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/**
 * A thread for slow work, of which only the latest matters: starting a job cancels the one before, whose result is
 * never delivered. It is used from the JavaFX thread, and delivers there.
 */
public final class Background {
    /** For work that has filled the memory, or whose growth shows that it would. */
    public static final String OUT_OF_MEMORY =
            "This would run out of memory. Try a shorter horizon, or start Belay with more memory (java -Xmx).";

    private static final AtomicInteger UNDELIVERED = new AtomicInteger();
    private static final int IDLE_SECONDS = 30;

    private final ExecutorService thread =
            new ThreadPoolExecutor(0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Work::newThread);
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private @Nullable Future<?> job;
    private long latest;

    /** Whether no job of any instance is under way. Tests and the screenshot tool wait for this. */
    public static boolean allIdle() {
        return UNDELIVERED.get() == 0;
    }

    /** A failure is a fault in Belay, and goes to the thread's handler. */
    public <T> void run(Supplier<T> work, Consumer<T> done) {
        Thread here = Thread.currentThread();
        run(work, done, failure -> here.getUncaughtExceptionHandler().uncaughtException(here, failure));
    }

    public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        long ticket = supersede();
        if (!busy.get()) {
            UNDELIVERED.incrementAndGet();
            busy.set(true);
        }
        job = thread.submit(() -> {
            try {
                T result = work.get();
                deliver(ticket, () -> done.accept(result));
            } catch (RuntimeException | Error e) {
                deliver(ticket, () -> failed.accept(e));
            }
        });
    }

    /** For work that has better and better results. It is handed a way to deliver each, and fails quietly. */
    public <T> void stream(Consumer<Consumer<T>> work, Consumer<T> each) {
        stream(work, each, failure -> {});
    }

    /** The same, where a failure matters. */
    public <T> void stream(Consumer<Consumer<T>> work, Consumer<T> each, Consumer<Throwable> failed) {
        long ticket = latest + 1;
        Consumer<T> deliver = result -> Platform.runLater(() -> {
            if (ticket == latest) {
                each.accept(result);
            }
        });
        Supplier<Long> streaming = () -> {
            work.accept(deliver);
            return ticket;
        };
        run(streaming, unused -> {}, failed);
    }

    public void cancel() {
        supersede();
        finish(() -> {});
    }

    /** Lets the job under way come to its end, and drops its result. It is for writes, when the window closes. */
    public void drain() {
        job = null;
        cancel();
        CompletableFuture.runAsync(() -> {}, thread).join();
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    private long supersede() {
        if (job != null) {
            job.cancel(true);
        }
        return ++latest;
    }

    private void deliver(long ticket, Runnable outcome) {
        Platform.runLater(() -> {
            if (ticket == latest) {
                job = null;
                finish(outcome);
            }
        });
    }

    /** The outcome may start more work, so this job counts as under way until it has run. */
    private void finish(Runnable outcome) {
        boolean counted = busy.get();
        try {
            busy.set(false);
            outcome.run();
        } finally {
            UNDELIVERED.addAndGet(counted ? -1 : 0);
        }
    }

    /** Why work failed, as a sentence for the user. */
    public static String describe(Throwable failure) {
        if (failure instanceof StoppedException || failure instanceof VirtualMachineError) {
            return OUT_OF_MEMORY;
        }
        if (failure instanceof RefusedException
                || failure instanceof FormulaException
                || failure instanceof ShieldProof.NotCovered
                || failure instanceof FileException) {
            return Widgets.sentence(String.valueOf(failure.getMessage()));
        }
        return "This is a fault in Belay, not in your input: " + failure;
    }

    /** The same for work on what the user typed, where an {@link IllegalArgumentException} says what is wrong with it. */
    public static String describeInput(Throwable failure) {
        return failure instanceof IllegalArgumentException
                ? Widgets.sentence(String.valueOf(failure.getMessage()))
                : describe(failure);
    }
}
