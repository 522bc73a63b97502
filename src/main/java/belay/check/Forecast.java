package belay.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Gives up a search whose growth shows that it cannot fit in memory. Once the search has run for a while, the same search is tried at
 * shorter horizons, and its work is extrapolated. Work is counted in checkpoints, so the clock plays no part.
 */
public final class Forecast {
    /** No search is doubted before it has done this much. It is doubted again each time that it has done ten times more. */
    private static final long FIRST_WORK_LIMIT = 100_000;

    /** Searches keep 100 to 700 bytes for each checkpoint. A tenth of the least leaves room for a forecast that is too gloomy. */
    private static final int BYTES_FOR_A_CHECKPOINT = 10;

    /** Growth by a lower power of the horizon than this is no sign of an exponential. */
    private static final double STEEP = 4;

    /** Below this, work is mostly set-up, and says nothing of growth. */
    private static final long MEANINGFUL_WORK = 5_000;

    private static final ThreadLocal<Boolean> IGNORED = new InheritableThreadLocal<>();

    private record Probe(int horizon, long work) {
        /** The power of the horizon by which work has grown since an earlier probe. */
        double degreeSince(Probe earlier) {
            return Math.log((double) work / earlier.work) / Math.log((double) horizon / earlier.horizon);
        }
    }

    private Forecast() {}

    /** The result of a job whose searches, on this thread and on those that it starts, go on until they end or memory really runs out. */
    public static <T> T ignoredBy(Supplier<T> job) {
        Boolean before = IGNORED.get();
        IGNORED.set(true);
        try {
            return job.get();
        } finally {
            IGNORED.set(before);
        }
    }

    /**
     * The result of a search that keeps what it has computed when it is stopped.
     *
     * @param states of the model. While work could be explained by reaching more of them, it will level off
     * @param atHorizon does the same search afresh, at a shorter horizon
     * @throws StoppedException if it would not fit
     */
    public static <T> T guarding(Supplier<T> search, int horizon, int states, IntFunction<T> atHorizon) {
        if (Work.isLimited() || Boolean.TRUE.equals(IGNORED.get())) {
            return search.get();
        }
        for (long limit = FIRST_WORK_LIMIT; ; limit *= 10) {
            Optional<T> found = Work.within(limit, search);
            if (found.isPresent()) {
                return found.get();
            }
            if (leastWork(horizon, states, atHorizon, limit / 2) * BYTES_FOR_A_CHECKPOINT
                    > Runtime.getRuntime().maxMemory()) {
                throw new StoppedException(StoppedException.Reason.OUT_OF_MEMORY);
            }
        }
    }

    /** By a power law through the last probes, which understates an exponential. It is 0 unless they show one. */
    private static <T> double leastWork(int horizon, int states, IntFunction<T> atHorizon, long limit) {
        List<Probe> probes = new ArrayList<>();
        double degree = 0;
        for (int steps = 1; steps <= horizon * 2 / 3; steps += Math.max(1, steps / 5)) {
            int shorter = steps;
            Probe probe = new Probe(steps, Math.max(1, Work.count(limit, () -> atHorizon.apply(shorter))));
            probes.add(probe);
            double latest = probes.size() < 3 ? 0 : probe.degreeSince(probes.get(probes.size() - 3));
            if (probe.work() >= limit) {
                // This probe was cut short, so the one before may show the growth better.
                degree = Math.max(degree, latest);
                return degree < STEEP || limit < (long) states * steps
                        ? 0
                        : (double) limit * Math.pow((double) horizon / steps, degree);
            }
            degree = probe.work() < MEANINGFUL_WORK ? 0 : latest;
            if (degree > 0 && degree < STEEP) {
                return 0;
            }
        }
        return 0;
    }
}
