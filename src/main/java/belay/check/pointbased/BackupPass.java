package belay.check.pointbased;

import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One pass of point-based backups from the horizon to the start. It builds every set anew from the next step's, so no plan
 * refers to one that was dropped, and the least Q never exceeds V.
 */
final class BackupPass {
    /** Below this many beliefs a step is not worth sharing among cores. */
    private static final int WORTH_SHARING = 48;

    /** A relative gain that rounding alone could explain. */
    private static final double NOISE = 1e-9;

    private final ReducedModel model;
    private final Plans plans;
    private final double tolerance;
    private final int mostPlans;
    private final List<List<Transition>> fromUniform;
    private final AtomicLong effort = new AtomicLong();

    /** A belief with the best that a backup can do for it. */
    private record Candidate(SparseBelief belief, Plan plan, double value) {}

    /**
     * @param tolerance a belief gets no plan of its own for a gain up to this
     * @param mostPlans for one step and observation
     * @param fromUniform by observation and choice
     */
    BackupPass(
            ReducedModel model,
            OptimisationDirection direction,
            double tolerance,
            int mostPlans,
            List<List<Transition>> fromUniform) {
        this.model = model;
        this.tolerance = tolerance;
        this.mostPlans = mostPlans;
        this.fromUniform = fromUniform;
        plans = new Plans(model, direction);
    }

    Plans plans() {
        return plans;
    }

    long effort() {
        return effort.get();
    }

    /** Makes the plans of one step, those of the next being made, and returns the beliefs that got one. */
    List<SparseBelief> backUp(int step, Collection<SparseBelief> beliefs) {
        Map<Integer, List<Candidate>> candidates =
                shared(List.copyOf(beliefs).stream(), beliefs.size())
                        .map(belief -> candidate(step, belief))
                        .toList()
                        .stream()
                        .collect(Collectors.groupingBy(
                                candidate -> candidate.belief().observation()));
        int[] observations = model.observationsAt(step);
        return shared(IntStream.of(observations).boxed(), observations.length + beliefs.size())
                .flatMap(observation ->
                        select(step, observation, candidates.getOrDefault(observation, List.of())).stream())
                .toList();
    }

    private static <T> Stream<T> shared(Stream<T> work, int size) {
        return size < WORTH_SHARING ? work : work.parallel();
    }

    private Candidate candidate(int step, SparseBelief belief) {
        Backup best = best(step, plans.backups(step, belief));
        return new Candidate(belief, best.plan(), best.value());
    }

    private Backup best(int step, List<Backup> backups) {
        effort.addAndGet(plans.effort(step, backups));
        return plans.best(backups);
    }

    /** Plan 0 is the best for the uniform belief. The others follow by their gain, the greatest first. */
    private List<SparseBelief> select(int step, int observation, List<Candidate> candidates) {
        List<Backup> uniform = new ArrayList<>();
        for (Transition transition : fromUniform.get(observation)) {
            uniform.add(plans.backup(step, uniform.size(), transition));
        }
        List<Plan> kept = new ArrayList<>(List.of(best(step, uniform).plan()));
        List<double[]> vectors = new ArrayList<>();
        List<SparseBelief> witnesses = new ArrayList<>();
        double[] gains = new double[candidates.size()];
        Arrays.fill(gains, Double.POSITIVE_INFINITY);
        while (vectors.size() < kept.size()) {
            double[] vector = plans.vector(step, observation, kept.get(vectors.size()));
            vectors.add(vector);
            int neediest = neediest(candidates, vector, gains);
            if (neediest >= 0 && kept.size() < mostPlans) {
                gains[neediest] = 0;
                kept.add(candidates.get(neediest).plan());
                witnesses.add(candidates.get(neediest).belief());
            }
        }
        effort.addAndGet(kept.size() * (200 + vectors.get(0).length * (20L + candidates.size() / 4)));
        plans.put(step, observation, new PlanSet(kept, vectors));
        return witnesses;
    }

    /** Lowers what each candidate has to gain now that this vector is kept, and returns the one with most, or −1. */
    private int neediest(List<Candidate> candidates, double[] vector, double[] gains) {
        int neediest = -1;
        for (int index = 0; index < gains.length; index++) {
            if (gains[index] > 0) {
                Candidate candidate = candidates.get(index);
                double gain = plans.direction()
                        .lead(candidate.value(), candidate.belief().dot(vector));
                gains[index] = Math.min(gains[index], gain - tolerance - NOISE * candidate.value());
                neediest = gains[index] > (neediest < 0 ? 0 : gains[neediest]) ? index : neediest;
            }
        }
        return neediest;
    }
}
