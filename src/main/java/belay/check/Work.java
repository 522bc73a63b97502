package belay.check;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * How long computations are run and stopped. They stop when their thread is interrupted or the heap is nearly full, and
 * leave every cache valid, so that asking again goes on from where they were.
 */
public final class Work {
    /** The search recurses once for each step, and a horizon can be 10,000. Only the pages touched take memory. */
    private static final long STACK_BYTES = 512L << 20;

    private static final double CROWDED = 0.92;
    private static final double FULL = 0.85;

    /** The checkpoints that this thread may still pass. */
    private static final ThreadLocal<long[]> ALLOWANCE = ThreadLocal.withInitial(() -> new long[] {Long.MAX_VALUE});

    /** Ends a job that has used up its allowance. */
    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private Work() {}

    /**
     * The result of a job, or nothing if it passes more than this many checkpoints on this thread. Unlike a time limit, that
     * ends it at the same point on every machine.
     */
    public static <T> Optional<T> within(long checkpoints, Supplier<T> job) {
        long[] left = ALLOWANCE.get();
        long reserve = Math.max(0, left[0] - checkpoints);
        left[0] -= reserve;
        try {
            return Optional.of(job.get());
        } catch (Exhausted e) {
            return Optional.empty();
        } finally {
            left[0] += reserve;
        }
    }

    /** A daemon thread with a stack deep enough for any horizon. */
    public static Thread newThread(Runnable task) {
        Thread thread = new Thread(null, task, "belay-work", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /**
     * Called often by long computations.
     *
     * @throws StoppedException if the work must stop
     */
    public static void checkpoint() {
        checkpoint(1);
    }

    /** One that counts as several {@linkplain #within towards an allowance}, after a step that is as costly. */
    public static void checkpoint(int weight) {
        if (Thread.currentThread().isInterrupted()) {
            throw new StoppedException(StoppedException.Reason.CANCELLED);
        }
        long[] left = ALLOWANCE.get();
        left[0] -= weight;
        if (left[0] < 0) {
            throw new Exhausted();
        }
        if (heapInUse() > CROWDED) {
            // Stopping a little early leaves the window the memory that it needs to say so.
            System.gc();
            if (heapInUse() > FULL) {
                throw new StoppedException(StoppedException.Reason.OUT_OF_MEMORY);
            }
        }
    }

    private static double heapInUse() {
        Runtime runtime = Runtime.getRuntime();
        return (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
    }

    /** Runs one job on this thread and one on another. If either stops, so does the other, before this returns. */
    static void both(Runnable first, Runnable second) {
        FutureTask<Boolean> task = new FutureTask<>(second, true);
        Thread helper = newThread(task);
        helper.start();
        try {
            first.run();
            task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StoppedException(StoppedException.Reason.CANCELLED);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            helper.interrupt();
            awaitEnd(helper);
        }
    }

    private static void awaitEnd(Thread thread) {
        boolean interrupted = Thread.interrupted();
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
