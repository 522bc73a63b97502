package belay.analysis;

import belay.check.Work;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Time since a start. Any thread may use it. */
public final class Stopwatch {
    private volatile long start = System.nanoTime();

    void restart() {
        start = System.nanoTime();
    }

    double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    /** What is left of a time that began with the start; never negative. */
    public Duration leftOf(Duration time) {
        return Duration.ofNanos(Math.max(0, time.toNanos() - (System.nanoTime() - start)));
    }

    /**
     * Returns once this long has passed since the start.
     *
     * @throws StoppedException if the thread is interrupted first
     */
    public void sleepUntil(Duration time) {
        try {
            TimeUnit.NANOSECONDS.sleep(leftOf(time).toNanos());
        } catch (InterruptedException e) {
            throw Work.cancelled();
        }
    }
}
