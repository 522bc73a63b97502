package belay.pctl;

import org.apache.commons.numbers.fraction.BigFraction;

/** The values that a measure can take: 0 to 1 for a probability. The engine sees an expected reward as its share of the way from one end to the other. */
public record Scale(BigFraction low, BigFraction high) {
    public static final Scale UNIT = new Scale(BigFraction.ZERO, BigFraction.ONE);

    public BigFraction width() {
        return high.subtract(low);
    }

    public BigFraction value(BigFraction share) {
        return equals(UNIT) ? share : low.add(width().multiply(share));
    }

    public BigFraction share(BigFraction value) {
        return equals(UNIT) ? value : value.subtract(low).divide(width());
    }
}
