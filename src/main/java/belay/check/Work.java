package belay.check;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How long computations are run and stopped. They stop when their thread is interrupted or the heap is nearly full, and
 * leave every cache valid, so that asking again goes on from where they were.
 */
public final class Work {
    /** The search recurses once for each step, and a horizon can be 10,000. Only the pages touched take memory. */
    private static final long STACK_BYTES = 512L << 20;

    /** Of the memory that was free when a thread began: with less than the first share left, garbage is collected, and with less than the second after that, work stops. */
    private static final double CROWDED = 0.08;

    private static final double FULL = 0.15;

    /** However little was free at the start, stopping and saying so takes some. */
    private static final long LEAST_FREE_BYTES = 4L << 20;

    /** In checkpoints. Asking for the free memory takes a lock that all threads share. */
    private static final int MEMORY_CHECK_PERIOD = 8;

    private static final ThreadLocal<Allowance> ALLOWANCE = ThreadLocal.withInitial(Allowance::new);

    /** What one thread may still spend. */
    private static final class Allowance {
        private long checkpoints = Long.MAX_VALUE;

        /** The most that it has seen free. What a host program holds is not Belay's to count. */
        private long mostFreeBytes;

        private int sinceMemoryCheck = MEMORY_CHECK_PERIOD;
        private volatile @Nullable ExecutionException partnerFailure;

        boolean hasLessFreeThan(double share) {
            sinceMemoryCheck = 0;
            Runtime runtime = Runtime.getRuntime();
            long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
            mostFreeBytes = Math.max(mostFreeBytes, free);
            return free < Math.max(LEAST_FREE_BYTES, share * (double) mostFreeBytes);
        }
    }

    /** Ends a job that has used up its allowance. */
    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    private Work() {}

    /**
     * The result of a job, or nothing if it passes more than this many checkpoints. Unlike a time limit, that ends it at the same
     * point on every machine.
     */
    public static <T> Optional<T> within(long checkpoints, Supplier<T> job) {
        Allowance left = ALLOWANCE.get();
        long reserve = Math.max(0, left.checkpoints - checkpoints);
        left.checkpoints -= reserve;
        try {
            return Optional.of(job.get());
        } catch (Exhausted e) {
            return Optional.empty();
        } finally {
            left.checkpoints += reserve;
        }
    }

    /** Whether this thread is {@linkplain #within within a limit}. */
    static boolean isLimited() {
        return ALLOWANCE.get().checkpoints < Long.MAX_VALUE / 2;
    }

    /** The checkpoints that a job passes, which is stopped just past a limit. */
    static long count(long limit, Supplier<?> job) {
        Allowance left = ALLOWANCE.get();
        long before = left.checkpoints;
        within(limit, job);
        return before - left.checkpoints;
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
        Allowance left = ALLOWANCE.get();
        left.checkpoints -= weight;
        if (left.checkpoints < 0) {
            throw new Exhausted();
        }
        ExecutionException failure = left.partnerFailure;
        if (failure != null) {
            throw unchecked(failure);
        }
        left.sinceMemoryCheck += weight;
        if (left.sinceMemoryCheck >= MEMORY_CHECK_PERIOD && left.hasLessFreeThan(CROWDED)) {
            // Stopping a little early leaves the window the memory that it needs to say so.
            System.gc();
            if (left.hasLessFreeThan(FULL)) {
                throw new StoppedException(StoppedException.Reason.OUT_OF_MEMORY);
            }
        }
    }

    /**
     * Runs one job on this thread and one on another. If either stops, so does the other, before this returns. {@linkplain #within Within a
     * limit} they take turns on this thread, so that both count, and in the same order every time.
     */
    public static void both(Runnable first, Runnable second) {
        if (isLimited()) {
            first.run();
            second.run();
            return;
        }
        Allowance own = ALLOWANCE.get();
        FutureTask<Boolean> task = new FutureTask<>(second, true) {
            @Override
            protected void setException(Throwable thrown) {
                super.setException(thrown);
                own.partnerFailure = new ExecutionException(thrown);
            }
        };
        Thread partner = newThread(task);
        partner.start();
        try {
            first.run();
            task.get();
        } catch (InterruptedException e) {
            throw cancelled();
        } catch (ExecutionException e) {
            throw unchecked(e);
        } finally {
            partner.interrupt();
            Uninterruptibles.joinUninterruptibly(partner);
            own.partnerFailure = null;
        }
    }

    /** For a thread that was interrupted while it waited. It stays interrupted. */
    public static StoppedException cancelled() {
        Thread.currentThread().interrupt();
        return new StoppedException(StoppedException.Reason.CANCELLED);
    }

    /** What a job on another thread threw, to be thrown on this one. */
    public static RuntimeException unchecked(ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(failure);
    }
}
