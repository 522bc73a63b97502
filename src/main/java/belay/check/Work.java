package belay.check;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * How long computations are run and stopped. They stop when their thread is interrupted or the heap is nearly full, and
 * leave every cache valid, so that asking again goes on from where they were.
 */
public final class Work {
    /** The search recurses once for each step, and a horizon can be 10,000. Only the pages touched take memory. */
    private static final long STACK_BYTES = 512L << 20;

    private static final double CROWDED = 0.92;
    private static final double FULL = 0.85;

    private Work() {}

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
        if (Thread.currentThread().isInterrupted()) {
            throw new StoppedException(StoppedException.Reason.CANCELLED);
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
