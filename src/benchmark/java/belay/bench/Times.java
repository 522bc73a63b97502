package belay.bench;

import java.util.stream.DoubleStream;

/** Measured times, in milliseconds. */
final class Times {
    private final double[] sorted;

    Times(DoubleStream millis) {
        sorted = millis.sorted().toArray();
    }

    int count() {
        return sorted.length;
    }

    double median() {
        return within(50);
    }

    /** The time within which so many in a hundred lie. */
    double within(int percent) {
        return sorted[Math.min(sorted.length - 1, sorted.length * percent / 100)];
    }

    static double since(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }

    static double of(Runnable work) {
        long began = System.nanoTime();
        work.run();
        return since(began);
    }

    /** The median of three, after warming up for half a second or one call. */
    static double warm(Runnable work) {
        for (double spent = 0; spent < 500; ) {
            spent += of(work);
        }
        return new Times(DoubleStream.generate(() -> of(work)).limit(3)).median();
    }
}
