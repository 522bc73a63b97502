package belay.synthesis.shield;

import belay.check.pointbased.Plan;
import belay.check.pointbased.Plans;
import belay.check.pointbased.Transition;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Chooses the plans that follow one action, so that they strain the rooms of several bounds evenly. That is a knapsack problem. It
 * is solved roughly, by weighting the bounds and then by single changes; a worse answer costs freedom, never soundness.
 */
final class Balance {
    /** The weight of the bound that is strained most is raised by each of these in turn. */
    private static final double[] STEPS = {16, 4, 2, 1.5, 1.25, 1.125};

    /** The share of each bound's capacity that the action uses at once. */
    private final double[] atOnce;

    private final List<Onward> onwards;

    /** One next observation: for each bound and plan, the share of the bound's capacity that the plan uses there. */
    private static final class Onward {
        private final int position;
        private final double[][] usages;

        Onward(int position, double[][] usages) {
            this.position = position;
            this.usages = usages;
        }

        int plans() {
            return usages[0].length;
        }
    }

    /** With the action's transition, and the bad mass that can be afforded, for each bound. */
    Balance(Plans plans, int step, List<Transition> transitions, double[] capacities) {
        atOnce = new double[capacities.length];
        SortedMap<Integer, Onward> byPosition = new TreeMap<>();
        for (int bound = 0; bound < capacities.length; bound++) {
            atOnce[bound] = transitions.get(bound).risk() / capacities[bound];
            for (Transition.Branch branch : transitions.get(bound).branches()) {
                double[] sums = plans.sums(step + 1, branch.belief());
                double scale = branch.probability() / capacities[bound];
                Arrays.setAll(sums, plan -> sums[plan] * scale);
                byPosition.computeIfAbsent(
                                branch.position(), at -> new Onward(at, new double[capacities.length][sums.length]))
                        .usages[bound] = sums;
            }
        }
        onwards = List.copyOf(byPosition.values());
    }

    /** It is no worse than the plan in hand, if that makes this choice. */
    Plan plan(int choice, Plan inHand) {
        double[] weights = new double[atOnce.length];
        Arrays.fill(weights, 1);
        int[] picks = weighted(weights);
        int[] best = picks;
        for (double factor : STEPS) {
            weights[mostStrained(totals(picks))] *= factor;
            picks = weighted(weights);
            best = better(best, picks);
        }
        if (inHand.choice() == choice) {
            best = better(
                    best,
                    onwards.stream()
                            .mapToInt(onward -> inHand.next(onward.position))
                            .toArray());
        }
        int[] next = new int[onwards.isEmpty() ? 0 : onwards.get(onwards.size() - 1).position + 1];
        for (int index = 0; index < best.length; index++) {
            best[index] = bestChange(best, index);
            next[onwards.get(index).position] = best[index];
        }
        return new Plan(choice, next);
    }

    private int[] weighted(double[] weights) {
        int[] picks = new int[onwards.size()];
        for (int index = 0; index < picks.length; index++) {
            double[][] usages = onwards.get(index).usages;
            double least = Double.POSITIVE_INFINITY;
            for (int plan = 0; plan < usages[0].length; plan++) {
                double sum = 0;
                for (int bound = 0; bound < weights.length; bound++) {
                    sum += weights[bound] * usages[bound][plan];
                }
                if (sum < least) {
                    least = sum;
                    picks[index] = plan;
                }
            }
        }
        return picks;
    }

    /** The best plan for one observation, with the others as they are. */
    private int bestChange(int[] picks, int index) {
        double[] rest = totals(picks, index);
        Onward onward = onwards.get(index);
        int best = picks[index];
        double least = peak(rest, onward, best);
        for (int plan = 0; plan < onward.plans(); plan++) {
            double peak = peak(rest, onward, plan);
            if (peak < least) {
                least = peak;
                best = plan;
            }
        }
        return best;
    }

    private static double peak(double[] rest, Onward onward, int plan) {
        double peak = 0;
        for (int bound = 0; bound < rest.length; bound++) {
            peak = Math.max(peak, rest[bound] + onward.usages[bound][plan]);
        }
        return peak;
    }

    private int[] better(int[] first, int[] second) {
        double[] one = totals(first);
        double[] other = totals(second);
        return other[mostStrained(other)] < one[mostStrained(one)] ? second : first;
    }

    private double[] totals(int[] picks) {
        return totals(picks, -1);
    }

    private double[] totals(int[] picks, int leftOut) {
        double[] totals = atOnce.clone();
        for (int index = 0; index < picks.length; index++) {
            for (int bound = 0; bound < totals.length && index != leftOut; bound++) {
                totals[bound] += onwards.get(index).usages[bound][picks[index]];
            }
        }
        return totals;
    }

    private static int mostStrained(double[] totals) {
        int most = 0;
        for (int bound = 1; bound < totals.length; bound++) {
            most = totals[bound] > totals[most] ? bound : most;
        }
        return most;
    }
}
