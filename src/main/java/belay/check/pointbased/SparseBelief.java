package belay.check.pointbased;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An observation, and weights on the undecided states that can show it. Each is at least the state's true share, so
 * whatever bounds the bad mass here bounds the true one. The arrays are shared: not to be changed.
 *
 * @param positions in {@link SparsePomdp#states}, in order
 */
@SuppressWarnings("ArrayRecordComponent")
public record SparseBelief(int observation, int[] positions, double[] weights) {
    /** The weighted sum of a vector over the observation's states, not yet rounded. */
    public double dot(double[] vector) {
        double sum = 0;
        for (int index = 0; index < positions.length; index++) {
            sum += weights[index] * vector[positions[index]];
        }
        return sum;
    }

    /** The least factor by which the other belief on this observation covers this one, not yet rounded; infinite if none does. */
    public double ratioTo(SparseBelief other) {
        double ratio = 0;
        int at = 0;
        for (int index = 0; index < positions.length; index++) {
            while (at < other.positions.length && other.positions[at] < positions[index]) {
                at++;
            }
            if (at == other.positions.length || other.positions[at] != positions[index]) {
                return Double.POSITIVE_INFINITY;
            }
            ratio = Math.max(ratio, weights[index] / other.weights[at]);
        }
        return ratio;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseBelief belief
                && observation == belief.observation
                && Arrays.equals(positions, belief.positions)
                && Arrays.equals(weights, belief.weights);
    }

    @Override
    public int hashCode() {
        return 31 * observation + Arrays.hashCode(weights);
    }
}
