package belay.model;

import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * By how much a model's rows missed a sum of 1 before they were divided by it. Nobody knows where that mass belongs, so a
 * verdict is proved only if it stands wherever the mass goes.
 *
 * @param lacking the most that any row lacked
 * @param excess the most that any had too much
 */
public record RowGaps(BigFraction lacking, BigFraction excess) {
    /** Every row sums to 1. */
    public static final RowGaps NONE = new RowGaps(BigFraction.ZERO, BigFraction.ZERO);

    /** Of one row with this sum. */
    public static RowGaps ofSum(BigFraction sum) {
        BigFraction gap = BigFraction.ONE.subtract(sum);
        return gap.signum() >= 0 ? new RowGaps(gap, BigFraction.ZERO) : new RowGaps(BigFraction.ZERO, gap.negate());
    }

    public RowGaps max(RowGaps other) {
        return new RowGaps(
                Collections.max(List.of(lacking, other.lacking)), Collections.max(List.of(excess, other.excess)));
    }

    /** Of a row that is the product of this many with these gaps. */
    public RowGaps times(int count) {
        return new RowGaps(
                lacking.multiply(count), BigFraction.ONE.add(excess).pow(count).subtract(1));
    }

    public boolean isEmpty() {
        return lacking.signum() == 0 && excess.signum() == 0;
    }

    public BigFraction widest() {
        return Collections.max(List.of(lacking, excess));
    }
}
