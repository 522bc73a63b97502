package belay.check;

import belay.check.product.ExactBelief;
import belay.model.Chance;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A normalised distribution over the undecided states. It is held as whole numbers with no common factor, so that equal
 * distributions are equal objects however they were reached.
 */
public final class Belief implements ExactBelief {
    /** Nothing is undecided any more. */
    static final Belief NONE = new Belief(new TreeMap<>());

    private final int[] states;
    private final BigInteger[] weights;
    private final BigInteger total;
    private final double[] approximations;
    private final int hash;

    /** The distribution in proportion to these positive weights. */
    Belief(SortedMap<Integer, BigInteger> masses) {
        BigInteger factor = BigInteger.ZERO;
        for (BigInteger mass : masses.values()) {
            factor = factor.equals(BigInteger.ONE) ? factor : factor.gcd(mass);
        }
        states = new int[masses.size()];
        weights = new BigInteger[masses.size()];
        BigInteger sum = BigInteger.ZERO;
        int index = 0;
        for (Map.Entry<Integer, BigInteger> entry : masses.entrySet()) {
            states[index] = entry.getKey();
            weights[index] = entry.getValue().divide(factor);
            sum = sum.add(weights[index++]);
        }
        total = sum;
        // Dropping all but the leading bits keeps both sides in the range of a double.
        int shift = Math.max(0, total.bitLength() - Long.SIZE);
        double scale = total.shiftRight(shift).doubleValue();
        approximations = new double[weights.length];
        Arrays.setAll(approximations, i -> weights[i].shiftRight(shift).doubleValue() / scale);
        hash = 31 * Arrays.hashCode(states) + Arrays.hashCode(weights);
    }

    @Override
    public boolean isEmpty() {
        return states.length == 0;
    }

    /** The states that have a probability above 0, in order. */
    public List<Chance> chances() {
        return IntStream.range(0, size())
                .mapToObj(i -> new Chance(states[i], BigFraction.of(weights[i], total)))
                .toList();
    }

    @Override
    public int size() {
        return states.length;
    }

    @Override
    public int state(int index) {
        return states[index];
    }

    @Override
    public BigInteger weight(int index) {
        return weights[index];
    }

    @Override
    public BigInteger total() {
        return total;
    }

    @Override
    public double approximation(int index) {
        return approximations[index];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Belief belief
                        && hash == belief.hash
                        && Arrays.equals(states, belief.states)
                        && Arrays.equals(weights, belief.weights));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
