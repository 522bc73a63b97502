package belay.api;

import belay.pctl.Solver;
import org.apache.commons.numbers.fraction.BigFraction;

/** Two exact numbers, and all between them. */
public record Interval(BigFraction low, BigFraction high) {
    static Interval of(Solver.Range range) {
        return new Interval(range.min(), range.max());
    }

    static Interval of(belay.check.pointbased.Interval proved) {
        return new Interval(proved.low(), proved.high());
    }
}
