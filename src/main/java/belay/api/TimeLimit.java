package belay.api;

import belay.analysis.Task;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;

/** Limits the time that calls into Belay may take. */
public final class TimeLimit {

    /** By {@link System#nanoTime}. */
    private static final ThreadLocal<OptionalLong> DEADLINE = ThreadLocal.withInitial(OptionalLong::empty);

    private TimeLimit() {}

    /**
     * Runs a block on this thread. The calls into Belay that it makes on this thread share the limit, and one limit inside
     * another ends no later than that. A check or a synthesis that reaches it spends up to 3 s more on what can be saved. It
     * returns if that settles the question; otherwise it throws a {@link StoppedException}, as all other calls do.
     */
    public static <T> T within(Duration limit, Supplier<T> block) {
        OptionalLong outer = DEADLINE.get();
        DEADLINE.set(OptionalLong.of(
                System.nanoTime() + Collections.min(List.of(limit, left())).toNanos()));
        try {
            return block.get();
        } finally {
            DEADLINE.set(outer);
        }
    }

    /** {@link Task#NO_TIMEOUT} if this thread has no limit. */
    static Duration left() {
        OptionalLong deadline = DEADLINE.get();
        return deadline.isPresent() ? Duration.ofNanos(deadline.getAsLong() - System.nanoTime()) : Task.NO_TIMEOUT;
    }
}
