package belay.check.unbounded;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A distribution over the positions of a block, which are in order. Every weight is positive. */
@SuppressWarnings("ArrayRecordComponent")
record SparseBelief(Block block, int[] positions, double[] weights) {
    static SparseBelief certain(Block block, int position) {
        return new SparseBelief(block, new int[] {position}, new double[] {1});
    }

    static SparseBelief even(Block block) {
        double[] weights = new double[block.size()];
        Arrays.fill(weights, 1.0 / weights.length);
        return new SparseBelief(block, IntStream.range(0, weights.length).toArray(), weights);
    }

    int size() {
        return positions.length;
    }

    int state(int index) {
        return block.states[positions[index]];
    }

    /** Of a vector by position. */
    double expected(double[] values) {
        double sum = 0;
        for (int index = 0; index < positions.length; index++) {
            sum += weights[index] * values[positions[index]];
        }
        return sum;
    }

    /** A bit for each position, or for several in a large block. */
    long signature() {
        long bits = 0;
        for (int position : positions) {
            bits |= 1L << position;
        }
        return bits;
    }

    /** Equal for nearly all pairs of beliefs that differ only by rounding. */
    long fingerprint() {
        long mixed = block.number;
        for (int index = 0; index < positions.length; index++) {
            mixed = Long.rotateLeft((mixed + positions[index]) * 0x9E3779B97F4A7C15L, 23)
                    + Float.floatToRawIntBits((float) (weights[index] * 0.7548776662466927));
        }
        return mixed * 0x9E3779B97F4A7C15L;
    }
}
