package belay.synthesis.shield;

import belay.check.pointbased.Backup;
import belay.check.pointbased.BeliefUpdate;
import belay.check.pointbased.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Divides the slack that an action leaves among the observations after it. Weighted by their probabilities, their
 * budgets add up to no more than the budget before the action.
 */
final class SlackAllocation {
    /** A shortfall is raised by this factor, so that rounding does not leave an action just out of reach. */
    private static final double ROUNDING_MARGIN = 1 + 1e-6;

    private final Shield shield;
    private final int step;
    private final Backup backup;
    private final List<BeliefUpdate.Branch> branches;
    private final Rounding rounding;

    /** By branch and given that it is taken: the slack that would cover the worst controller, and the slack that it gets. */
    private final double[] needs;

    private final double[] slacks;
    private final List<Integer> waiting = new ArrayList<>();
    private double left;

    private SlackAllocation(Shield shield, int step, Backup backup, double budgetLeft) {
        this.shield = shield;
        this.step = step;
        this.backup = backup;
        branches = backup.transition().branches();
        rounding = shield.plans().model().rounding();
        needs = new double[branches.size()];
        slacks = new double[branches.size()];
        for (int index = 0; index < needs.length; index++) {
            needs[index] = rounding.up(Math.max(
                    0, shield.worst().value(step, branches.get(index).belief()) - value(index)));
            waiting.add(index);
        }
        left = rounding.down(budgetLeft - backup.value());
    }

    /**
     * The budget of each branch, which is infinite if it covers whatever may come there.
     *
     * @param step that of the branches
     * @param budgetLeft at least the backup's value
     */
    static double[] budgetsLeft(Shield shield, int step, Backup backup, double budgetLeft) {
        SlackAllocation allocation = new SlackAllocation(shield, step, backup, budgetLeft);
        if (shield.spending().reach() > 1 && allocation.needs.length > 1) {
            allocation.fundNearlyAffordableActions();
        }
        allocation.shareRemainder();
        double[] budgetsLeft = new double[allocation.needs.length];
        for (int index = 0; index < budgetsLeft.length; index++) {
            double value = allocation.value(index);
            budgetsLeft[index] = Math.max(value, allocation.rounding.down(value + allocation.slacks[index]));
        }
        return budgetsLeft;
    }

    private double value(int index) {
        return backup.plans().get(index).value();
    }

    private double probability(int index) {
        return branches.get(index).probability();
    }

    /** Slack enables an action only if it covers the whole shortfall, so the smallest shortfalls get it first. */
    private void fundNearlyAffordableActions() {
        double even = left
                / IntStream.range(0, needs.length)
                        .mapToDouble(this::probability)
                        .reduce(0, Double::sum);
        double[] shortfalls = new double[needs.length];
        for (int index = 0; index < shortfalls.length; index++) {
            for (Backup next : needs[index] <= even
                    ? List.<Backup>of()
                    : shield.plans().backups(step, branches.get(index).belief())) {
                double shortfall = (next.value() - value(index)) * ROUNDING_MARGIN;
                shortfalls[index] = shortfall <= shield.spending().reach() * even
                        ? Math.max(shortfalls[index], shortfall)
                        : shortfalls[index];
            }
        }
        waiting.sort(Comparator.comparingDouble(index -> shortfalls[index]));
        for (Integer index : List.copyOf(waiting)) {
            if (shortfalls[index] > even
                    && shortfalls[index] < needs[index]
                    && probability(index) * shortfalls[index] <= left) {
                slacks[index] = shortfalls[index];
                left -= probability(index) * shortfalls[index];
                waiting.remove(index);
            }
        }
    }

    /** A branch that can use less than its part leaves the difference to the others. */
    private void shareRemainder() {
        double skew = shield.spending().skew();
        double[] claims = new double[needs.length];
        Arrays.setAll(claims, index -> skew == 1 ? probability(index) : StrictMath.pow(probability(index), skew));
        waiting.sort(Comparator.comparingDouble(index -> probability(index) * needs[index] / claims[index]));
        // Summed from the end, because taking claims off a total would lose the small ones.
        double[] claimsFrom = new double[waiting.size() + 1];
        for (int rank = waiting.size() - 1; rank >= 0; rank--) {
            claimsFrom[rank] = claimsFrom[rank + 1] + claims[waiting.get(rank)];
        }
        for (int rank = 0; rank < waiting.size(); rank++) {
            int index = waiting.get(rank);
            double cost = probability(index) * needs[index];
            double part = Math.min(cost, left * (claims[index] / claimsFrom[rank]));
            slacks[index] = part == cost ? Double.POSITIVE_INFINITY : part / probability(index);
            left -= part;
        }
    }
}
