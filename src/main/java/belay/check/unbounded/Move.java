package belay.check.unbounded;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** One choice of an {@link Mdp}. Each number is within four roundings of the truth, and the true probabilities sum to 1. */
final class Move {
    private static final int LEADING_BITS = 62;

    final double reward;
    final int[] targets;
    final double[] probabilities;

    Move(double reward, int[] targets, double[] probabilities) {
        this.reward = reward;
        this.targets = targets;
        this.probabilities = probabilities;
    }

    /** The weights are positive, and sum to {@code total}. */
    static Move of(double reward, Map<Integer, BigInteger> weights, BigInteger total) {
        return new Move(
                reward,
                weights.keySet().stream().mapToInt(Integer::intValue).toArray(),
                weights.values().stream()
                        .mapToDouble(weight -> ratio(weight, total))
                        .toArray());
    }

    Move renumbered(IntUnaryOperator number) {
        return new Move(reward, Arrays.stream(targets).map(number).toArray(), probabilities);
    }

    boolean staysIn(IntPredicate region) {
        for (int target : targets) {
            if (!region.test(target)) {
                return false;
            }
        }
        return true;
    }

    /** Of two numbers that are not negative. It is 0 only if it truly is. */
    static double ratio(BigInteger numerator, BigInteger denominator) {
        int above = Math.max(0, numerator.bitLength() - LEADING_BITS);
        int below = Math.max(0, denominator.bitLength() - LEADING_BITS);
        double ratio = Math.scalb(
                numerator.shiftRight(above).doubleValue()
                        / denominator.shiftRight(below).doubleValue(),
                above - below);
        return numerator.signum() == 0 ? 0 : Math.max(Double.MIN_NORMAL, ratio);
    }
}
