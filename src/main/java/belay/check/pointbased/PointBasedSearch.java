package belay.check.pointbased;

import belay.check.Work;
import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Point-based value iteration, a round at a time. A round walks from the start under the present plans, and backs up at the
 * beliefs that it met and at those that earned a plan before. It uses every core, and its result depends on the seed alone.
 * A round that is interrupted leaves the plans as they were.
 */
public final class PointBasedSearch {
    private static final int MIN_WALKS = 8;
    private static final int MAX_WALKS = 64;
    private static final int MAX_PLANS = 256;

    /** Over all steps, so that a long horizon neither fills the memory nor makes a file too large to read. */
    private static final int MAX_TOTAL_PLANS = 300_000;

    /** The share of the slack that leaving plans out may cost at one step. */
    private static final double PRUNING_TOLERANCE = 0.002;

    private final SparsePomdp model;
    private final OptimisationDirection direction;
    private final SplittableRandom random;
    private final List<List<BeliefUpdate>> fromUniform;
    private List<List<SparseBelief>> witnesses;
    private List<InitialBelief> roots;
    private Plans plans;
    private int walks = MIN_WALKS;
    private long work;
    private int idleRounds;

    /** Starts with one plan for each step and observation, and those for the initial beliefs. */
    public PointBasedSearch(SparsePomdp model, OptimisationDirection direction, List<InitialBelief> roots, long seed) {
        this.model = model;
        this.direction = direction;
        this.roots = roots;
        random = new SplittableRandom(seed);
        fromUniform = IntStream.range(0, model.observationCount())
                .mapToObj(observation -> IntStream.range(0, model.choiceCount(observation))
                        .mapToObj(choice -> model.transition(0, model.uniform(observation), choice))
                        .toList())
                .toList();
        witnesses = Collections.nCopies(model.horizon(), List.of());
        plans = sweep(List.of(starts()), 0);
    }

    private List<SparseBelief> starts() {
        return roots.stream().map(InitialBelief::start).toList();
    }

    /** For the rounds to come. */
    void setRoots(List<InitialBelief> others) {
        roots = others;
    }

    public Plans plans() {
        return plans;
    }

    /** What it has spent so far, in the units of {@link Plans#work}. */
    public long work() {
        return work;
    }

    /** Whether the last few rounds met no belief that the plans served badly. */
    public boolean hasConverged() {
        return idleRounds >= 3;
    }

    public void improve() {
        if (model.horizon() == 0 || roots.isEmpty()) {
            idleRounds++;
            return;
        }
        Plans before = plans;
        List<BeliefExpansion> made = Stream.generate(random::split).limit(walks).toList().parallelStream()
                .map(own -> new BeliefExpansion(before, roots, own))
                .toList();
        List<List<SparseBelief>> met = new ArrayList<>(List.of(starts()));
        for (BeliefExpansion walk : made) {
            work += walk.work();
            for (int step = 1; step < walk.beliefs().size(); step++) {
                if (met.size() == step) {
                    met.add(new ArrayList<>());
                }
                met.get(step).add(walk.beliefs().get(step));
            }
        }
        double tolerance = PRUNING_TOLERANCE * slack() * Math.min(1, 20.0 / model.horizon());
        plans = sweep(met, tolerance);
        idleRounds = hasGained(before, met, tolerance) ? 0 : idleRounds + 1;
        walks = Math.min(2 * walks, Math.max(MIN_WALKS, Math.min(MAX_WALKS, MAX_TOTAL_PLANS / 8 / model.horizon())));
    }

    /** The least slack at any initial belief: its budget less the plans' value, and never below 0. */
    public double slack() {
        return roots.stream().mapToDouble(root -> root.slack(plans)).min().orElse(0);
    }

    private Plans sweep(List<List<SparseBelief>> met, double tolerance) {
        int maxPlans = Math.max(8, Math.min(MAX_PLANS, MAX_TOTAL_PLANS / 2 / Math.max(1, model.horizon())));
        Plans made = new Plans(model, direction);
        BackupPass sweep = new BackupPass(made, tolerance, maxPlans, fromUniform);
        List<List<SparseBelief>> newWitnesses = new ArrayList<>(witnesses);
        for (int step = model.horizon() - 1; step >= 0; step--) {
            Work.checkpoint();
            Set<SparseBelief> beliefs = new LinkedHashSet<>(witnesses.get(step));
            beliefs.addAll(step < met.size() ? met.get(step) : List.of());
            // With one state behind the observation, plan 0 is the best there is.
            beliefs.removeIf(belief -> model.states(belief.observation()).length == 1);
            newWitnesses.set(step, sweep.backUp(step, beliefs));
        }
        witnesses = newWitnesses;
        work += sweep.work();
        return made;
    }

    private boolean hasGained(Plans before, List<List<SparseBelief>> met, double tolerance) {
        return IntStream.range(0, met.size())
                .anyMatch(step -> met.get(step).stream().anyMatch(belief -> {
                    double value = plans.best(step, belief).value();
                    return direction.lead(value, before.best(step, belief).value()) > 4 * tolerance + 1e-7 * value;
                }));
    }
}
