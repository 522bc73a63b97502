package belay.check.pointbased;

import static java.util.Objects.requireNonNull;

import belay.check.Work;
import belay.check.product.RoundedRow;
import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Conditional plans for every step and every observation that can be seen then. Each is a real policy, and its vector is
 * worked out from its parts, so any set of them is a proof. Immutable once it has left this package.
 */
public final class Plans {
    private final SparsePomdp model;
    private final OptimisationDirection direction;

    /** By step and observation. */
    private final PlanSet[][] sets;

    /** Names the plans, a step at a time from the last. */
    @FunctionalInterface
    public interface Source {
        /**
         * For each observation that can be seen at the step, at least one plan, whose choice and successors exist.
         *
         * @param later what it gave for the next step; none at the horizon, where each observation has one plan
         */
        Map<Integer, List<Plan>> plans(int step, Map<Integer, List<Plan>> later);
    }

    /** With only the end of the horizon filled in. */
    Plans(SparsePomdp model, OptimisationDirection direction) {
        this.model = model;
        this.direction = direction;
        sets = new PlanSet[model.horizon() + 1][model.observationCount()];
        for (int observation : model.observationsAt(model.horizon())) {
            PlanSet terminal = new PlanSet(List.of(new Plan(0)), List.of(model.vectorAtHorizon(observation)));
            put(model.horizon(), observation, terminal);
        }
    }

    /** Works out the vectors of given plans for the least bad mass, in one pass from the horizon back. */
    public static Plans of(SparsePomdp model, Source source) {
        Plans made = new Plans(model, OptimisationDirection.MINIMISE);
        Map<Integer, List<Plan>> given = Map.of();
        for (int step = model.horizon() - 1; step >= 0; step--) {
            Work.checkpoint();
            given = source.plans(step, given);
            for (int observation : model.observationsAt(step)) {
                List<Plan> plans = requireNonNull(given.get(observation));
                List<double[]> vectors = new ArrayList<>();
                for (Plan plan : plans) {
                    vectors.add(made.vector(step, observation, plan));
                }
                made.put(step, observation, new PlanSet(plans, vectors));
            }
        }
        return made;
    }

    void put(int step, int observation, PlanSet set) {
        sets[step][observation] = set;
    }

    public SparsePomdp model() {
        return model;
    }

    OptimisationDirection direction() {
        return direction;
    }

    /** Those of an observation that {@link SparsePomdp#observationsAt can be seen} at this step. */
    public List<Plan> at(int step, int observation) {
        return sets[step][observation].plans();
    }

    /** Their alpha vectors, in order. Shared: not to be changed. */
    public List<double[]> vectors(int step, int observation) {
        return sets[step][observation].vectors();
    }

    /** How many there are before the horizon. */
    public long count() {
        long count = 0;
        for (int step = 0; step < model.horizon(); step++) {
            for (int observation : model.observationsAt(step)) {
                count += at(step, observation).size();
            }
        }
        return count;
    }

    public Backup.Best best(int step, SparseBelief belief) {
        PlanSet set = sets[step][belief.observation()];
        int number = set.best(belief, direction);
        return new Backup.Best(number, value(step, belief, number));
    }

    /** At least the bad mass that one plan leads to from a belief. */
    public double value(int step, SparseBelief belief, int number) {
        return model.rounding().up(belief.dot(sets[step][belief.observation()].vector(number)));
    }

    /** About the bad mass that each plan leads to from a belief, not yet rounded. */
    public double[] sums(int step, SparseBelief belief) {
        return sets[step][belief.observation()].sums(belief);
    }

    /** One for each choice. */
    public List<Backup> backups(int step, SparseBelief belief) {
        List<Backup> backups = new ArrayList<>();
        for (int choice = 0; choice < model.choiceCount(belief.observation()); choice++) {
            backups.add(backup(step, choice, model.transition(step, belief, choice)));
        }
        return backups;
    }

    /** With the best plan after each branch. */
    public Backup backup(int step, int choice, BeliefUpdate transition) {
        return backup(choice, transition, branch -> best(step + 1, branch.belief()));
    }

    /** With the plans that {@code next} numbers, by position among the successors. */
    public Backup following(int step, Plan next, BeliefUpdate transition) {
        return backup(next.choice(), transition, branch -> {
            int number = next.next(branch.position());
            return new Backup.Best(number, value(step + 1, branch.belief(), number));
        });
    }

    private Backup backup(int choice, BeliefUpdate transition, Function<BeliefUpdate.Branch, Backup.Best> onward) {
        List<Backup.Best> later = new ArrayList<>(transition.branches().size());
        double value = transition.risk();
        for (BeliefUpdate.Branch branch : transition.branches()) {
            Backup.Best best = onward.apply(branch);
            later.add(best);
            value += branch.probability() * best.value();
        }
        return new Backup(choice, model.rounding().up(value), transition, later);
    }

    /** The first with the best value. */
    Backup best(List<Backup> backups) {
        Backup best = backups.get(0);
        for (Backup other : backups) {
            best = direction.lead(other.value(), best.value()) > 0 ? other : best;
        }
        return best;
    }

    /** Roughly, the nanoseconds that these backups took. It is a count, so that a search ends alike on every machine. */
    public long work(int step, List<Backup> backups) {
        long work = 0;
        for (Backup backup : backups) {
            work += 60;
            for (BeliefUpdate.Branch branch : backup.transition().branches()) {
                int size = branch.belief().positions().length;
                int plans = at(step + 1, branch.belief().observation()).size();
                work += 80 + 25L * size + (size + 6L) * plans / 4;
            }
        }
        return work;
    }

    double[] vector(int step, int observation, Plan plan) {
        int[] next = model.successors(observation, plan.choice());
        double[][] later = new double[next.length][];
        for (int position = 0; position < next.length; position++) {
            later[position] = sets[step + 1][next[position]].vector(plan.next(position));
        }
        RoundedRow[] rows = model.rows(step, observation, plan.choice());
        double[] vector = new double[rows.length];
        for (int state = 0; state < rows.length; state++) {
            RoundedRow row = rows[state];
            double sum = row.cost;
            int position = 0;
            for (int flow = 0; flow < row.targets.length; flow++) {
                while (next[position] != row.observations[flow]) {
                    position++;
                }
                sum += row.shares[flow] * later[position][row.targets[flow]];
            }
            vector[state] = model.rounding().upInVector(sum);
        }
        return vector;
    }
}
