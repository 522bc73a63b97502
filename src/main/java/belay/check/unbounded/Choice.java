package belay.check.unbounded;

import belay.check.product.ExactBelief;
import belay.check.product.ExactRow;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;

/** One choice of an {@link Mdp}. Each number is within four roundings of the truth, and the true probabilities sum to 1. */
@SuppressWarnings("ArrayRecordComponent")
record Choice(double reward, int[] targets, double[] probabilities) {

    /** The weights are positive, and sum to {@code total}. */
    static Choice of(double reward, Map<Integer, BigInteger> weights, BigInteger total) {
        DoubleStream shares = weights.values().stream().mapToDouble(weight -> ExactBelief.ratio(weight, total));
        return new Choice(reward, Ints.toArray(weights.keySet()), shares.toArray());
    }

    static Choice of(ExactRow row) {
        Map<Integer, BigInteger> weights = new TreeMap<>();
        row.flows().forEach(flow -> weights.put(flow.target(), flow.weight()));
        return of(ExactBelief.ratio(row.cost(), row.denominator()), weights, row.denominator());
    }

    Choice renumbered(IntUnaryOperator number) {
        return new Choice(reward, Arrays.stream(targets).map(number).toArray(), probabilities);
    }

    static Choice[] renumbered(Choice[] moves, IntUnaryOperator number) {
        return Arrays.stream(moves).map(move -> move.renumbered(number)).toArray(Choice[]::new);
    }

    boolean staysIn(IntPredicate region) {
        for (int target : targets) {
            if (!region.test(target)) {
                return false;
            }
        }
        return true;
    }
}
