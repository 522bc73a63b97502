package belay.check.pointbased;

import belay.check.Work;
import belay.check.product.RoundedRow;
import belay.pctl.OptimisationDirection;
import java.util.Arrays;
import java.util.List;

/**
 * The value of each choice for a controller that learns the state one step late, rounded up. No policy that sees only the
 * history does better in its direction. Immutable.
 */
public final class FastInformedBound {
    final SparsePomdp model;
    final OptimisationDirection direction;

    /** By step, observation, choice and position. */
    private final double[][][][] vectors;

    public FastInformedBound(SparsePomdp model, OptimisationDirection direction) {
        this(model, direction, model.horizon());
    }

    /** One that can be asked only up to this step. */
    FastInformedBound(SparsePomdp model, OptimisationDirection direction, int lastStep) {
        this.model = model;
        this.direction = direction;
        vectors = new double[model.horizon() + 1][model.observationCount()][][];
        for (int observation : model.observationsAt(model.horizon())) {
            vectors[model.horizon()][observation] = new double[][] {model.vectorAtHorizon(observation)};
        }
        double[] sums = new double[model.alphabet().actions().size()];
        for (int step = model.horizon() - 1; step >= 0; step--) {
            Work.checkpoint();
            for (int observation : model.observationsAt(step)) {
                double[][] own = new double[model.choiceCount(observation)][model.states(observation).length];
                for (int choice = 0; choice < own.length; choice++) {
                    RoundedRow[] rows = model.rows(step, observation, choice);
                    for (int position = 0; position < rows.length; position++) {
                        own[choice][position] =
                                model.rounding().upInVector(backUp(rows[position], vectors[step + 1], direction, sums));
                    }
                }
                // Far from the horizon the values stop changing, and then take no more memory.
                double[][] later = vectors[step + 1][observation];
                vectors[step][observation] = Arrays.deepEquals(own, later) ? later : own;
            }
            if (step >= lastStep) {
                vectors[step + 1] = new double[0][][];
            }
        }
    }

    /**
     * One entry of the bound, not yet rounded.
     *
     * @param later the next step's entries, by observation, choice and position
     * @param sums scratch space for each choice, which is zero before and after
     */
    public static double backUp(RoundedRow row, double[][][] later, OptimisationDirection direction, double[] sums) {
        double value = row.cost;
        for (int flow = 0; flow < row.targets.length; flow++) {
            double[][] byChoice = later[row.observations[flow]];
            for (int choice = 0; choice < byChoice.length; choice++) {
                sums[choice] += row.shares[flow] * byChoice[choice][row.targets[flow]];
            }
            if (row.endsGroup(flow)) {
                double best = sums[0];
                for (int choice = 0; choice < byChoice.length; choice++) {
                    best = direction.better(best, sums[choice]);
                    sums[choice] = 0;
                }
                value += best;
            }
        }
        return value;
    }

    /** By choice. Shared: not to be changed. */
    public List<double[]> vectors(int step, int observation) {
        return List.of(vectors[step][observation]);
    }

    /** After the best choice. */
    public double value(int step, SparseBelief belief) {
        double best = value(step, belief, 0);
        for (int choice = 1; choice < vectors[step][belief.observation()].length; choice++) {
            best = direction.better(best, value(step, belief, choice));
        }
        return best;
    }

    public double value(int step, SparseBelief belief, int choice) {
        return model.rounding().up(belief.dot(vectors[step][belief.observation()][choice]));
    }
}
