package belay.check.product;

import belay.model.Rationals;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A distribution over undecided states. It is held as whole weights with no common factor, so that equal distributions are
 * equal objects however they were reached. Its states are those with a probability above 0, indexed in order.
 */
public final class ExactBelief {
    /** Nothing is undecided any more. */
    public static final ExactBelief EMPTY = new ExactBelief(new TreeMap<>());

    private static final int LEADING_BITS = 62;

    private final int[] states;
    private final BigInteger[] weights;
    private final BigInteger total;
    private final double[] approximations;
    private final int hash;

    /** The distribution in proportion to these positive weights. */
    public ExactBelief(SortedMap<Integer, BigInteger> masses) {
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
        approximations = new double[weights.length];
        Arrays.setAll(approximations, at -> ratio(weights[at], total));
        hash = 31 * Arrays.hashCode(states) + Arrays.hashCode(weights);
    }

    /** Of two numbers that are not negative, within four roundings. It is 0 only if it truly is. */
    public static double ratio(BigInteger numerator, BigInteger denominator) {
        int above = Math.max(0, numerator.bitLength() - LEADING_BITS);
        int below = Math.max(0, denominator.bitLength() - LEADING_BITS);
        double divisor = denominator.shiftRight(below).doubleValue();
        double ratio = Math.scalb(numerator.shiftRight(above).doubleValue() / divisor, above - below);
        return numerator.signum() == 0 ? 0 : Math.max(Double.MIN_NORMAL, ratio);
    }

    public static BigInteger sum(Map<Integer, BigInteger> masses) {
        return masses.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    public boolean isEmpty() {
        return states.length == 0;
    }

    public int size() {
        return states.length;
    }

    public int state(int index) {
        return states[index];
    }

    public BigInteger weight(int index) {
        return weights[index];
    }

    /** The sum of the weights. */
    public BigInteger total() {
        return total;
    }

    /** The probability of a state, as a {@link #ratio}. */
    public double approximation(int index) {
        return approximations[index];
    }

    /** What an action does to it, given the action's row for each state. */
    public Update under(IntFunction<ExactRow> rowOf) {
        return new Update(rowOf);
    }

    /** The belief under one action. All its masses are whole numbers over one {@link #denominator}. */
    public final class Update {
        private final ExactRow[] rows = new ExactRow[states.length];
        private BigInteger common = BigInteger.ONE;

        private Update(IntFunction<ExactRow> rowOf) {
            for (int index = 0; index < rows.length; index++) {
                rows[index] = rowOf.apply(states[index]);
                common = Rationals.leastCommonMultiple(common, rows[index].denominator());
            }
        }

        public BigInteger denominator() {
            return common.multiply(total);
        }

        /** The expectation of some weight of the rows, such as their cost. */
        public BigInteger expected(Function<ExactRow, BigInteger> weightOf) {
            BigInteger sum = BigInteger.ZERO;
            for (int index = 0; index < rows.length; index++) {
                BigInteger weight = weightOf.apply(rows[index]);
                sum = weight.signum() == 0
                        ? sum
                        : sum.add(rows[index].scaled(weights[index], common).multiply(weight));
            }
            return sum;
        }

        /** By observation and state. */
        public SortedMap<Integer, SortedMap<Integer, BigInteger>> masses() {
            SortedMap<Integer, SortedMap<Integer, BigInteger>> masses = new TreeMap<>();
            for (int index = 0; index < rows.length; index++) {
                BigInteger weight = rows[index].scaled(weights[index], common);
                for (ExactRow.Flow flow : rows[index].flows()) {
                    masses.computeIfAbsent(flow.observation(), unused -> new TreeMap<>())
                            .merge(flow.target(), weight.multiply(flow.weight()), BigInteger::add);
                }
            }
            return masses;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ExactBelief belief
                        && hash == belief.hash
                        && Arrays.equals(states, belief.states)
                        && Arrays.equals(weights, belief.weights));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
