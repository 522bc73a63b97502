package belay.check.pointbased;

import belay.pctl.OptimisationDirection;
import java.util.List;
import java.util.stream.IntStream;

/** The plans of one step and observation, each with its alpha vector: at least the bad mass that it leads to from each state. */
final class PlanSet {
    /** From this many on, vectors are also kept by state, where the processor sums several plans at once. */
    private static final int MIN_PLANS_FOR_COLUMNS = 12;

    private static final double[][] NO_COLUMNS = {};

    /** Most sets of a large model are one plan with no successor of its own, and they share these lists. */
    private static final List<List<Plan>> LEAF_PLANS =
            IntStream.range(0, 32).mapToObj(choice -> List.of(new Plan(choice))).toList();

    private final List<Plan> plans;
    private final double[][] vectors;
    private final double[][] columns;

    PlanSet(List<Plan> plans, List<double[]> vectors) {
        Plan first = plans.get(0);
        this.plans = plans.size() == 1 && first.length() == 0 && first.choice() < LEAF_PLANS.size()
                ? LEAF_PLANS.get(first.choice())
                : List.copyOf(plans);
        this.vectors = vectors.toArray(double[][]::new);
        columns = plans.size() < MIN_PLANS_FOR_COLUMNS ? NO_COLUMNS : new double[this.vectors[0].length][plans.size()];
        for (int position = 0; position < columns.length; position++) {
            for (int number = 0; number < this.vectors.length; number++) {
                columns[position][number] = this.vectors[number][position];
            }
        }
    }

    List<Plan> plans() {
        return plans;
    }

    List<double[]> vectors() {
        return List.of(vectors);
    }

    double[] vector(int number) {
        return vectors[number];
    }

    /** The number of the first plan that is best for a belief. */
    int best(SparseBelief belief, OptimisationDirection direction) {
        if (vectors.length == 1) {
            return 0;
        }
        double[] sums = sums(belief);
        int best = 0;
        for (int number = 1; number < sums.length; number++) {
            best = direction.lead(sums[number], sums[best]) > 0 ? number : best;
        }
        return best;
    }

    double[] sums(SparseBelief belief) {
        double[] sums = new double[vectors.length];
        if (columns.length == 0) {
            for (int number = 0; number < sums.length; number++) {
                sums[number] = belief.dot(vectors[number]);
            }
        } else {
            for (int index = 0; index < belief.positions().length; index++) {
                add(sums, belief.weights()[index], columns[belief.positions()[index]]);
            }
        }
        return sums;
    }

    private static void add(double[] sums, double weight, double[] column) {
        for (int number = 0; number < sums.length; number++) {
            sums[number] += weight * column[number];
        }
    }
}
