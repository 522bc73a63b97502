package belay.analysis;

import belay.check.pointbased.Interval;
import belay.check.unbounded.Enclosure;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The ends between which a value is proved to lie. An end that is missing is infinite, as an expected reward with no step bound can be.
 *
 * @param infinity 1 if the value is infinity, −1 if it is minus infinity, and otherwise 0
 */
public record ProvedValue(Optional<BigFraction> low, Optional<BigFraction> high, int infinity) {
    public static ProvedValue exactly(BigFraction value) {
        return of(Interval.exactly(value));
    }

    static ProvedValue of(Interval known) {
        return new ProvedValue(Optional.of(known.low()), Optional.of(known.high()), 0);
    }

    static ProvedValue of(Enclosure known) {
        int infinity = known.isExact() && Double.isInfinite(known.low()) ? (int) Math.signum(known.low()) : 0;
        return new ProvedValue(end(known.low()), end(known.high()), infinity);
    }

    private static Optional<BigFraction> end(double end) {
        return Optional.of(end).filter(Double::isFinite).map(BigFraction::from);
    }

    /** Whether it is a single number, or infinity. */
    public boolean isExact() {
        return isInfinite() || (low.isPresent() && low.equals(high));
    }

    public boolean isInfinite() {
        return infinity != 0;
    }

    /** Nothing if the value may be infinite. */
    public Optional<Interval> finite() {
        return low.flatMap(from -> high.map(to -> new Interval(from, to)));
    }

    /** With its ends rounded outward to short decimals. */
    public ProvedValue outward() {
        return new ProvedValue(
                low.map(end -> Interval.exactly(end).outward().low()),
                high.map(end -> Interval.exactly(end).outward().high()),
                infinity);
    }

    /** In doubles, rounded outward. */
    public Enclosure enclosure() {
        return new Enclosure(rounded(low, -1), rounded(high, 1));
    }

    private double rounded(Optional<BigFraction> end, int direction) {
        double nearest = end.map(BigFraction::doubleValue)
                .orElse((isInfinite() ? infinity : direction) * Double.POSITIVE_INFINITY);
        return Double.isFinite(nearest)
                        && end.orElseThrow().subtract(BigFraction.from(nearest)).signum() == direction
                ? Math.nextAfter(nearest, direction * Double.POSITIVE_INFINITY)
                : nearest;
    }
}
