package belay.synthesis.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The round numbers with which the chance of one state can be compared, and on which side of each the history classes lie. */
final class ChanceThresholds {
    /** In millionths: 0, some tiny ones, and then every thousandth. */
    private static final int[] NUMBERS = IntStream.concat(
                    IntStream.of(0, 1, 10, 100), IntStream.range(1, 1000).map(count -> 1000 * count))
            .toArray();

    private static final double[] VALUES = IntStream.of(NUMBERS)
            .mapToDouble(number -> number / Condition.MILLION)
            .toArray();

    /** A threshold that a chance comes this close to, relatively, is not used, since rounding could have put it on the wrong side. */
    private static final double MARGIN = 1e-8;

    private final int state;

    /** By history class, how many thresholds its chance is above; −1 if it has no belief. */
    private final int[] ranks;

    private final BitSet tooClose = new BitSet();

    /** A condition, and two weights summed over the history classes on which it holds. */
    record Split(Condition condition, double gain, double errors) {}

    ChanceThresholds(int state, List<HistoryClass> classes) {
        this.state = state;
        ranks = classes.stream()
                .mapToInt(own -> rank(own.features().belief().chance(state)))
                .toArray();
    }

    private int rank(double chance) {
        if (!(chance > 0)) {
            return chance == 0 ? 0 : -1;
        }
        int found = Arrays.binarySearch(VALUES, chance);
        int rank = found < 0 ? -found - 1 : found;
        for (int near = rank - 1; near <= Math.min(rank, VALUES.length - 1); near++) {
            if (Math.abs(chance - VALUES[near]) <= MARGIN * VALUES[near]) {
                tooClose.set(near);
            }
        }
        return rank;
    }

    /** Each threshold in one direction, with the sums over some of the classes. One pass serves them all. */
    List<Split> splits(boolean above, BitSet among, IntToDoubleFunction gain, IntToDoubleFunction error) {
        double[] gains = new double[VALUES.length + 1];
        double[] errors = new double[gains.length];
        among.stream().filter(index -> ranks[index] >= 0).forEach(index -> {
            gains[ranks[index]] += gain.applyAsDouble(index);
            errors[ranks[index]] += error.applyAsDouble(index);
        });
        List<Split> splits = new ArrayList<>();
        double gained = 0;
        double wrong = 0;
        for (int count = 0; count < VALUES.length; count++) {
            int threshold = above ? VALUES.length - 1 - count : count;
            gained += gains[above ? threshold + 1 : threshold];
            wrong += errors[above ? threshold + 1 : threshold];
            if (gained > 0 && !tooClose.get(threshold)) {
                Condition.Relation relation = above ? Condition.Relation.AT_LEAST : Condition.Relation.AT_MOST;
                splits.add(new Split(
                        new Condition(Condition.Measure.CHANCE, state, 0, relation, NUMBERS[threshold]),
                        gained,
                        wrong));
            }
        }
        return splits;
    }
}
