package belay.synthesis.shield;

import belay.check.pointbased.Backup;
import belay.check.pointbased.Plan;
import belay.check.pointbased.Plans;
import belay.check.pointbased.Transition;
import belay.check.product.RoundedRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The risks of the choices at one position. An <em>account</em> here is an index among the position's accounts. */
final class ActionRisks {
    private final Shield shield;
    private final Plans plans;
    private final int step;
    private final List<RiskBudget> accounts;
    private final Position position;

    /** By account: what it is sure to be able to keep to, which is never 0, so that it can be divided by. */
    private final double[] capacities;

    /** By choice and account. The backups of one choice agree on the plans that follow. */
    private final List<List<Backup>> backups = new ArrayList<>();

    ActionRisks(Shield shield, int step, Position position) {
        this.shield = shield;
        this.step = step;
        this.position = position;
        plans = shield.plans();
        accounts = position.accounts();
        capacities = new double[accounts.size()];
        Arrays.setAll(
                capacities,
                account ->
                        Math.max(RoundedRow.TINY, Math.max(accounts.get(account).room(), planned(account))));
        for (int choice = 0; choice < plans.model().choiceCount(position.observation()); choice++) {
            backups.add(backUp(choice));
        }
    }

    private List<Backup> backUp(int choice) {
        if (accounts.size() == 1) {
            return List.of(plans.backup(
                    step, choice, plans.model().transition(step, accounts.get(0).belief(), choice)));
        }
        List<Transition> transitions = accounts.stream()
                .map(account -> plans.model().transition(step, account.belief(), choice))
                .toList();
        List<Integer> binding = IntStream.range(0, accounts.size())
                .filter(account -> !isHarmless(account, choice))
                .boxed()
                .toList();
        Plan next = binding.size() < 2
                ? plans.backup(step, choice, transitions.get(binding.isEmpty() ? 0 : binding.get(0)))
                        .plan()
                : new Balance(
                                plans,
                                step,
                                binding.stream().map(transitions::get).toList(),
                                binding.stream()
                                        .mapToDouble(account -> capacities[account])
                                        .toArray())
                        .plan(choice, plan());
        return transitions.stream()
                .map(transition -> plans.following(step, next, transition))
                .toList();
    }

    Plan plan() {
        return plans.at(step, position.observation()).get(position.plan());
    }

    /** The value of the plan in hand. */
    double planned(int account) {
        return plans.value(step, accounts.get(account).belief(), position.plan());
    }

    List<Backup> of(int choice) {
        return backups.get(choice);
    }

    double risk(int account, int choice) {
        return backups.get(choice).get(account).value();
    }

    /** The backups of the plan in hand. */
    List<Backup> ofThePlan() {
        return of(plan().choice()).stream()
                .map(backup -> plans.following(step, plan(), backup.transition()))
                .toList();
    }

    /** Whether the room covers the worst that any controller could do after this choice. */
    boolean isHarmless(int account, int choice) {
        return shield.worst().value(step, accounts.get(account).belief(), choice)
                <= accounts.get(account).room();
    }

    /** The first choice that leaves most of the capacity that it strains most. */
    int safest() {
        int safest = 0;
        for (int choice = 1; choice < backups.size(); choice++) {
            safest = strain(choice) < strain(safest) ? choice : safest;
        }
        return safest;
    }

    private double strain(int choice) {
        double strain = 0;
        for (int account = 0; account < capacities.length; account++) {
            strain = Math.max(strain, risk(account, choice) / capacities[account]);
        }
        return strain;
    }

    long effort() {
        return accounts.size()
                * backups.stream().mapToLong(own -> plans.effort(step, own)).sum();
    }
}
