package belay.check.unbounded;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * One choice of an {@link Mdp}, whose true probabilities sum to 1.
 *
 * @param error the share by which each number may be off, besides a few roundings
 * @param spill by how much the probabilities may sum to more or less than that allows. Each then errs towards the optimistic side
 */
@SuppressWarnings("ArrayRecordComponent")
record Choice(double reward, int[] targets, double[] probabilities, double error, double spill) {
    /** One that surely leads to a state, and earns nothing. */
    static Choice to(int target) {
        return new Choice(0, new int[] {target}, new double[] {1}, 0, 0);
    }

    Choice renumbered(IntUnaryOperator number) {
        return new Choice(reward, Arrays.stream(targets).map(number).toArray(), probabilities, error, spill);
    }

    Choice earning(double other) {
        return new Choice(other, targets, probabilities, error, spill);
    }

    /** Its value, with no care for rounding. */
    double estimate(double[] values) {
        double sum = reward;
        for (int edge = 0; edge < targets.length; edge++) {
            sum += probabilities[edge] * values[targets[edge]];
        }
        return sum;
    }

    /** Adds a mass to its targets, and returns how many edges that took. */
    int spread(double mass, double[] masses) {
        for (int edge = 0; mass > 0 && edge < targets.length; edge++) {
            masses[targets[edge]] += mass * probabilities[edge];
        }
        return mass > 0 ? targets.length : 0;
    }

    boolean staysIn(IntPredicate region) {
        for (int target : targets) {
            if (!region.test(target)) {
                return false;
            }
        }
        return true;
    }

    /** Adds up the edges of one choice after another. */
    static final class Builder {
        private double[] masses = new double[0];
        private int[] targets = new int[16];
        private int count;

        void add(int target, double mass) {
            if (mass > 0) {
                masses = target < masses.length ? masses : Arrays.copyOf(masses, 2 * target + 16);
                if (masses[target] == 0) {
                    targets = count < targets.length ? targets : Arrays.copyOf(targets, 2 * count);
                    targets[count++] = target;
                }
                masses[target] += mass;
            }
        }

        Choice build(double reward, double error, double spill) {
            double[] probabilities = new double[count];
            for (int edge = 0; edge < count; edge++) {
                probabilities[edge] = masses[targets[edge]];
                masses[targets[edge]] = 0;
            }
            count = 0;
            return new Choice(reward, Arrays.copyOf(targets, probabilities.length), probabilities, error, spill);
        }
    }
}
