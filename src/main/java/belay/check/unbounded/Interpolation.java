package belay.check.unbounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Writes a belief of one block as the mixture of known points and corners that has the tightest value, by linear programming with column
 * generation (Poupart, Kim and Kim, 2011). The result need not be optimal or even feasible, since its user scales it to fit.
 */
final class Interpolation {
    private static final int NEW_COLUMNS = 10;
    private static final int PRICINGS = 4;
    private static final double EPSILON = 1e-11;

    private final List<BeliefPoint> points = new ArrayList<>();
    private final Columns columns;
    private long[] signatures = new long[2];

    /** By point, by how much its value is tighter than that of its corners. */
    private double[] gains = new double[2];

    private double[] divergences = {};
    private double[] prices = {};
    private double[] scores = {};

    Interpolation(int positions) {
        columns = new Columns(positions);
    }

    List<BeliefPoint> points() {
        return points;
    }

    void add(BeliefPoint point, double gain) {
        int index = columns.add();
        for (int entry = 0; entry < point.belief.size(); entry++) {
            columns.set(index, point.belief.positions()[entry], point.belief.weights()[entry]);
        }
        if (index == gains.length) {
            gains = Arrays.copyOf(gains, 2 * index);
            signatures = Arrays.copyOf(signatures, 2 * index);
        }
        points.add(point);
        signatures[index] = point.belief.signature();
        gains[index] = gain;
    }

    void revalue(ToDoubleFunction<BeliefPoint> gain) {
        for (int index = 0; index < points.size(); index++) {
            gains[index] = gain.applyAsDouble(points.get(index));
        }
    }

    BeliefPoint.Mixture of(SparseBelief belief) {
        int count = points.size();
        divergences = columns.divergences(belief, divergences);
        scores = scores.length < count ? new double[2 * count] : scores;
        long outside = ~belief.signature();
        for (int index = 0; index < count; index++) {
            // From here on it is the weight of a point's gain: the nearer, the more of it fits.
            divergences[index] = (signatures[index] & outside) == 0 && divergences[index] > 0.5
                    ? 1 / (divergences[index] - 0.999)
                    : 0;
            scores[index] = gains[index] * divergences[index];
        }
        PackingProgram program = new PackingProgram(belief.size());
        for (int pricing = 0; pricing < PRICINGS && addBest(program, belief); pricing++) {
            program.solve();
            if (pricing + 1 < PRICINGS) {
                price(program, belief);
            }
        }
        int[] chosen = program.chosen();
        BeliefPoint[] parts = new BeliefPoint[chosen.length];
        Arrays.setAll(parts, part -> points.get(chosen[part]));
        return new BeliefPoint.Mixture(parts, program.weights(), false);
    }

    private void price(PackingProgram program, SparseBelief belief) {
        double[] duals = program.duals();
        int[] positions = new int[duals.length];
        int length = 0;
        for (int row = 0; row < duals.length; row++) {
            if (duals[row] > 0) {
                positions[length] = belief.positions()[row];
                duals[length++] = duals[row] / belief.weights()[row];
            }
        }
        prices = columns.products(positions, duals, length, prices);
        for (int index = 0; index < points.size(); index++) {
            scores[index] = (gains[index] * (1 - EPSILON) - prices[index]) * divergences[index];
        }
    }

    /** Returns whether any point has a positive score. */
    private boolean addBest(PackingProgram program, SparseBelief belief) {
        int[] best = new int[NEW_COLUMNS];
        int found = 0;
        double least = 0;
        for (int index = 0; index < points.size(); index++) {
            if (scores[index] > least) {
                int place = found < best.length ? found++ : found - 1;
                for (; place > 0 && scores[best[place - 1]] < scores[index]; place--) {
                    best[place] = best[place - 1];
                }
                best[place] = index;
                least = found == best.length ? scores[best[found - 1]] : 0;
            }
        }
        for (int rank = 0; rank < found; rank++) {
            double[] column = new double[belief.size()];
            int shared = 0;
            for (int row = 0; row < column.length; row++) {
                column[row] = columns.get(best[rank], belief.positions()[row]) / belief.weights()[row];
                shared += column[row] > 0 ? 1 : 0;
            }
            if (shared == points.get(best[rank]).belief.size()) {
                program.add(best[rank], column, gains[best[rank]]);
            } else {
                divergences[best[rank]] = 0;
            }
        }
        return found > 0;
    }
}
