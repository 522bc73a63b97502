package belay.check.pointbased;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * One walk from the start, which collects the beliefs at which plans are wanted. It first behaves like a random controller
 * that a shield holds to its slack, then takes any one action, and then mostly the best. So it visits what a shield must judge:
 * where a controller goes, and what would have to follow each action that it might try.
 */
final class BeliefExpansion {
    private static final double EXPLORATION_RATE = 0.08;
    private static final double RARE_OBSERVATION = 0.05;
    private static final double TIE = 1e-9;

    private final Plans plans;
    private final SplittableRandom random;
    private final List<SparseBelief> beliefs = new ArrayList<>();
    private long work;

    BeliefExpansion(Plans plans, List<InitialBelief> roots, SplittableRandom random) {
        this.plans = plans;
        this.random = random;
        int horizon = plans.model().horizon();
        InitialBelief root = anyOf(roots);
        SparseBelief belief = root.start();
        double slack = root.slack(plans);
        double share = random.nextBoolean() ? 1 : random.nextDouble();
        int deviationStep = random.nextInt(5) == 0 ? -1 : random.nextInt(horizon);
        double explorationRate = random.nextBoolean() ? 0 : Math.min(EXPLORATION_RATE, 2.0 / horizon);
        for (int step = 0; step < horizon; step++) {
            beliefs.add(belief);
            boolean explores = step == deviationStep || random.nextDouble() < explorationRate;
            List<Backup> backups =
                    step < deviationStep || explores ? plans.backups(step, belief) : planned(step, belief);
            work += plans.work(step, backups);
            double best = plans.best(backups).value();
            double granted = step < deviationStep ? share * slack : 0;
            double allowance = explores ? Double.POSITIVE_INFINITY : granted;
            Optional<Backup> taken = pick(backups, best, allowance + TIE * best);
            if (taken.isEmpty()) {
                break;
            }
            List<BeliefUpdate.Branch> branches = taken.get().transition().branches();
            double undecided = branches.stream()
                    .mapToDouble(BeliefUpdate.Branch::probability)
                    .sum();
            double loss = plans.direction().lead(best, taken.get().value());
            slack = Math.min(1, Math.max(0, slack - loss) / undecided);
            belief = draw(branches, undecided).belief();
        }
    }

    /** Just the best plan's own action, which costs a fraction of trying all; but all if that one would end the walk. */
    private List<Backup> planned(int step, SparseBelief belief) {
        int best = plans.best(step, belief).number();
        int choice = plans.at(step, belief.observation()).get(best).choice();
        BeliefUpdate transition = plans.model().transition(step, belief, choice);
        return transition.branches().isEmpty()
                ? plans.backups(step, belief)
                : List.of(plans.backup(step, choice, transition));
    }

    /** By step, from the start for as long as the formula could stay undecided. */
    List<SparseBelief> beliefs() {
        return beliefs;
    }

    long work() {
        return work;
    }

    /** A random backup after which the walk can go on, if possible one that loses no more than the allowance. */
    private Optional<Backup> pick(List<Backup> backups, double best, double allowance) {
        List<Backup> onward = new ArrayList<>();
        List<Backup> affordable = new ArrayList<>();
        for (Backup backup : backups) {
            if (!backup.transition().branches().isEmpty()) {
                onward.add(backup);
                if (plans.direction().lead(best, backup.value()) <= allowance) {
                    affordable.add(backup);
                }
            }
        }
        return onward.isEmpty() ? Optional.empty() : Optional.of(anyOf(affordable.isEmpty() ? onward : affordable));
    }

    private BeliefUpdate.Branch draw(List<BeliefUpdate.Branch> branches, double total) {
        double left = random.nextDouble() * total;
        int index = 0;
        while (index < branches.size() - 1 && left >= branches.get(index).probability()) {
            left -= branches.get(index++).probability();
        }
        return random.nextDouble() < RARE_OBSERVATION ? anyOf(branches) : branches.get(index);
    }

    private <T> T anyOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
