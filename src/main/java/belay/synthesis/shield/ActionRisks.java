package belay.synthesis.shield;

import belay.check.pointbased.Backup;
import belay.check.pointbased.BeliefUpdate;
import belay.check.pointbased.Plan;
import belay.check.pointbased.Plans;
import belay.check.product.RoundedRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The risk of each choice at one node, for each bound. A {@code budget} parameter indexes the node's budgets. */
final class ActionRisks {
    private final Shield shield;
    private final Plans plans;
    private final int step;
    private final List<RiskBudget> budgets;
    private final ShieldNode position;

    /** By budget: the greater of what is left and the current plan's value. It is a divisor, so never 0. */
    private final double[] capacities;

    /** By choice and budget. The backups of one choice agree on the plans that follow. */
    private final List<List<Backup>> backups = new ArrayList<>();

    ActionRisks(Shield shield, int step, ShieldNode position) {
        this.shield = shield;
        this.step = step;
        this.position = position;
        plans = shield.plans();
        budgets = position.budgets();
        capacities = new double[budgets.size()];
        Arrays.setAll(
                capacities,
                budget -> Math.max(RoundedRow.TINY, Math.max(budgets.get(budget).budgetLeft(), planned(budget))));
        int choices = budgets.isEmpty() ? 0 : plans.model().choiceCount(position.observation());
        for (int choice = 0; choice < choices; choice++) {
            backups.add(backUp(choice));
        }
    }

    private List<Backup> backUp(int choice) {
        if (budgets.size() == 1) {
            return List.of(plans.backup(
                    step, choice, plans.model().transition(step, budgets.get(0).belief(), choice)));
        }
        List<BeliefUpdate> transitions = budgets.stream()
                .map(budget -> plans.model().transition(step, budget.belief(), choice))
                .toList();
        List<Integer> binding = IntStream.range(0, budgets.size())
                .filter(budget -> !isSafeUnderWorstCase(budget, choice))
                .boxed()
                .toList();
        BeliefUpdate leading = transitions.get(binding.isEmpty() ? 0 : binding.get(0));
        Plan next = binding.size() < 2
                ? plans.backup(step, choice, leading).plan()
                : new PlanBalancer(plans, step, transitions, capacities, binding).plan(choice, plan());
        return transitions.stream()
                .map(transition -> plans.following(step, next, transition))
                .toList();
    }

    Plan plan() {
        return plans.at(step, position.observation()).get(position.plan());
    }

    /** The value of the current plan. */
    double planned(int budget) {
        return plans.value(step, budgets.get(budget).belief(), position.plan());
    }

    List<Backup> of(int choice) {
        return backups.get(choice);
    }

    double risk(int budget, int choice) {
        return backups.get(choice).get(budget).value();
    }

    /** The backups of the current plan. */
    List<Backup> ofCurrentPlan() {
        return of(plan().choice()).stream()
                .map(backup -> plans.following(step, plan(), backup.transition()))
                .toList();
    }

    /** Whether the budget left covers the worst that any controller could do after this choice. */
    boolean isSafeUnderWorstCase(int budget, int choice) {
        return shield.worst().value(step, budgets.get(budget).belief(), choice)
                <= budgets.get(budget).budgetLeft();
    }

    /** The first choice with the least peak utilisation, over all budgets. */
    int safest() {
        int safest = 0;
        for (int choice = 1; choice < backups.size(); choice++) {
            safest = utilisation(choice) < utilisation(safest) ? choice : safest;
        }
        return safest;
    }

    private double utilisation(int choice) {
        double utilisation = 0;
        for (int budget = 0; budget < capacities.length; budget++) {
            utilisation = Math.max(utilisation, risk(budget, choice) / capacities[budget]);
        }
        return utilisation;
    }

    long work() {
        return budgets.size()
                * backups.stream().mapToLong(own -> plans.work(step, own)).sum();
    }
}
