package belay.check.unbounded;

import belay.pctl.Bound;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Two doubles between which a value is proved to lie. Either may be infinite. */
public record Enclosure(double low, double high) {
    /** Doubles are not trusted below this, so ends that differ by less count as close. */
    private static final double NEGLIGIBLE = 1e-90;

    public boolean isExact() {
        return low == high;
    }

    /** Whether its width is at most this share of the value. */
    public boolean isWithin(double precision) {
        return isExact() || high - low <= precision * Math.max(0, Math.max(low, -high)) + NEGLIGIBLE;
    }

    /** Whether the value meets a bound, if that is the same at both ends. */
    public Optional<Boolean> meets(Bound bound) {
        return Optional.of(meets(bound, low)).filter(met -> met == meets(bound, high));
    }

    private static boolean meets(Bound bound, double end) {
        return Double.isInfinite(end)
                ? bound.comparison().isUpperBound() == end < 0
                : bound.isMetBy(BigFraction.from(end));
    }

    Enclosure narrowedBy(Enclosure other) {
        return new Enclosure(Math.max(low, other.low), Math.min(high, other.high));
    }

    /** Around 1 minus a probability. */
    Enclosure complement() {
        return new Enclosure(
                high == 0 || high == 1 ? 1 - high : Math.nextDown(1 - high),
                low == 0 || low == 1 ? 1 - low : Math.min(1, Math.nextUp(1 - low)));
    }
}
