package belay.api;

import belay.io.result.CheckSummary;

/** What is proved of the system with no supervisor, where the exact values were out of reach. */
public final class Bounds {
    private final belay.check.pointbased.Bounds known;

    Bounds(belay.check.pointbased.Bounds known) {
        this.known = known;
    }

    /** Holds the least probability. */
    public Interval min() {
        return Interval.of(known.min());
    }

    /** Holds the greatest probability. */
    public Interval max() {
        return Interval.of(known.max());
    }

    /** Holds the best probability that a controller can promise. */
    public Interval achievable() {
        return Interval.of(known.achievable());
    }

    @Override
    public String toString() {
        return CheckSummary.ofBounds(known);
    }
}
