package belay.synthesis.shield;

import belay.check.pointbased.BeliefUpdate;
import belay.check.pointbased.Plan;
import belay.check.pointbased.Plans;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Chooses the plans that follow one action, so that the peak utilisation of several budgets is low. That is a knapsack
 * problem, solved heuristically by weighting the bounds and then by local search. A worse answer costs freedom, never
 * soundness.
 */
final class PlanBalancer {
    /** The weight of the bound with the highest utilisation is raised by each of these in turn. */
    private static final double[] STEPS = {16, 4, 2, 1.5, 1.25, 1.125};

    /** The share of each bound's capacity that the action uses at once. */
    private final double[] atOnce;

    private final List<Successor> successors;

    /** One next observation: for each bound and plan, the share of the bound's capacity that the plan uses there. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Successor(int position, double[][] usages) {}

    /** With the action's transition, and the bad mass that can be afforded, for each budget. It weighs those that are {@code binding}. */
    PlanBalancer(Plans plans, int step, List<BeliefUpdate> transitions, double[] capacities, List<Integer> binding) {
        atOnce = new double[binding.size()];
        SortedMap<Integer, Successor> byPosition = new TreeMap<>();
        for (int bound = 0; bound < atOnce.length; bound++) {
            int budget = binding.get(bound);
            atOnce[bound] = transitions.get(budget).risk() / capacities[budget];
            for (BeliefUpdate.Branch branch : transitions.get(budget).branches()) {
                double[] sums = plans.sums(step + 1, branch.belief());
                double scale = branch.probability() / capacities[budget];
                Arrays.setAll(sums, plan -> sums[plan] * scale);
                Successor successor = byPosition.computeIfAbsent(
                        branch.position(), at -> new Successor(at, new double[atOnce.length][sums.length]));
                successor.usages[bound] = sums;
            }
        }
        successors = List.copyOf(byPosition.values());
    }

    /** It is no worse than the current plan, if that makes this choice. */
    Plan plan(int choice, Plan current) {
        double[] weights = new double[atOnce.length];
        Arrays.fill(weights, 1);
        int[] picks = weighted(weights);
        int[] best = picks;
        for (double factor : STEPS) {
            double[] totals = totals(picks);
            weights[Doubles.indexOf(totals, Doubles.max(totals))] *= factor;
            picks = weighted(weights);
            best = better(best, picks);
        }
        if (current.choice() == choice) {
            IntStream planned = successors.stream().mapToInt(successor -> current.next(successor.position));
            best = better(best, planned.toArray());
        }
        int[] next = new int[successors.isEmpty() ? 0 : successors.get(successors.size() - 1).position + 1];
        for (int index = 0; index < best.length; index++) {
            best[index] = bestChange(best, index);
            next[successors.get(index).position] = best[index];
        }
        return new Plan(choice, next);
    }

    private int[] weighted(double[] weights) {
        int[] picks = new int[successors.size()];
        for (int index = 0; index < picks.length; index++) {
            double[][] usages = successors.get(index).usages;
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
        Successor successor = successors.get(index);
        int best = picks[index];
        double least = peak(rest, successor, best);
        for (int plan = 0; plan < successor.usages[0].length; plan++) {
            double peak = peak(rest, successor, plan);
            if (peak < least) {
                least = peak;
                best = plan;
            }
        }
        return best;
    }

    private static double peak(double[] rest, Successor successor, int plan) {
        double peak = 0;
        for (int bound = 0; bound < rest.length; bound++) {
            peak = Math.max(peak, rest[bound] + successor.usages[bound][plan]);
        }
        return peak;
    }

    private int[] better(int[] first, int[] second) {
        return Doubles.max(totals(second)) < Doubles.max(totals(first)) ? second : first;
    }

    private double[] totals(int[] picks) {
        return totals(picks, -1);
    }

    private double[] totals(int[] picks, int leftOut) {
        double[] totals = atOnce.clone();
        for (int index = 0; index < picks.length; index++) {
            for (int bound = 0; bound < totals.length && index != leftOut; bound++) {
                totals[bound] += successors.get(index).usages[bound][picks[index]];
            }
        }
        return totals;
    }
}
