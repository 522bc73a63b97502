package belay.analysis;

import java.time.Duration;

/**
 * How a {@link Check} spends its time. With a step bound, two engines can answer: the exact search, and bounds that narrow.
 *
 * @param time for the exact search, or with no step bound for narrowing the interval
 * @param timeOnceSettled the same, if bounds have settled the question
 * @param overtime for bounds, once the exact search has been stopped
 * @param narrowing for how much of that bounds go on although they have settled the question
 * @param exactDelay before the exact search starts
 * @param boundsDelay before bounds start beside it
 * @param watched whether someone sees each answer. If not, bounds leave the cores to the exact search once they have a verdict
 */
public record Limits(
        Duration time,
        Duration timeOnceSettled,
        Duration overtime,
        Duration narrowing,
        Duration exactDelay,
        Duration boundsDelay,
        boolean watched) {
    /** What work that was stopped still gets, to save what it can. */
    static final Duration OVERTIME = Duration.ofMillis(1500);

    /** An interval with no step bound may never close, so without a time limit it is narrowed for this long. */
    static final Duration INTERVAL_TIMEOUT = Duration.ofSeconds(20);

    private static final Duration BATCH_BOUNDS_DELAY = Duration.ofSeconds(1);

    /** Without bounds to settle the question, the window would wait for the exact values however long they take. */
    private static final Duration WATCHED_TIMEOUT = Duration.ofSeconds(4);

    /** With no exact search: its delay is longer than its time. */
    static final Limits BOUNDS_ONLY =
            new Limits(Duration.ZERO, Duration.ZERO, OVERTIME, OVERTIME, Task.NO_TIMEOUT, Task.NO_TIMEOUT, false);

    /** For a caller who waits for the last answer. */
    public static Limits batch(Duration time) {
        return new Limits(time, time, OVERTIME, OVERTIME, Duration.ZERO, BATCH_BOUNDS_DELAY, false);
    }

    /** The exact search, and then bounds if it was stopped. */
    public static Limits inTurn(Duration exact, Duration bounds, Duration narrowing) {
        return new Limits(exact, exact, bounds, narrowing, Duration.ZERO, Task.NO_TIMEOUT, false);
    }

    /** With no bounds. */
    public static Limits exactOnly(Duration time) {
        return inTurn(time, Duration.ZERO, Duration.ZERO);
    }

    /** For a view that shows each answer, and cancels the check when it no longer matters. */
    public static Limits watched(Duration exactDelay, Duration boundsDelay) {
        return new Limits(
                Task.NO_TIMEOUT, WATCHED_TIMEOUT, Task.NO_TIMEOUT, Task.NO_TIMEOUT, exactDelay, boundsDelay, true);
    }

    /** For an interval with no step bound, which has only one engine. */
    Duration timeForAnInterval() {
        return time.equals(Task.NO_TIMEOUT) ? INTERVAL_TIMEOUT : time;
    }
}
