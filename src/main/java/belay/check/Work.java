package belay.check;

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
}
