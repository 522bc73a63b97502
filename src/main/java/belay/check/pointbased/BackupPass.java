package belay.check.pointbased;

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
    private static final int MIN_PARALLEL_BELIEFS = 48;

    /** A relative gain that rounding alone could explain. */
    private static final double NOISE = 1e-9;

    private final Plans plans;
    private final double tolerance;
    private final int maxPlans;
    private final List<List<BeliefUpdate>> fromUniform;
    private final AtomicLong work = new AtomicLong();

    /** A belief with the best that a backup can do for it. */
    private record Candidate(SparseBelief belief, Plan plan, double value) {}

    /**
     * @param plans to be filled in
     * @param tolerance a belief gets no plan of its own for a gain up to this
     * @param maxPlans for one step and observation
     * @param fromUniform by observation and choice
     */
    BackupPass(Plans plans, double tolerance, int maxPlans, List<List<BeliefUpdate>> fromUniform) {
        this.plans = plans;
        this.tolerance = tolerance;
        this.maxPlans = maxPlans;
        this.fromUniform = fromUniform;
    }

    long work() {
        return work.get();
    }

    /** Makes the plans of one step, those of the next being made, and returns the beliefs that got one. */
    List<SparseBelief> backUp(int step, Collection<SparseBelief> beliefs) {
        Map<Integer, List<Candidate>> candidates = parallelIfLarge(List.copyOf(beliefs).stream(), beliefs.size())
                .map(belief -> candidate(step, belief))
                .collect(Collectors.groupingBy(own -> own.belief().observation()));
        int[] observations = plans.model().observationsAt(step);
        return parallelIfLarge(IntStream.of(observations).boxed(), observations.length + beliefs.size())
                .flatMap(observation ->
                        select(step, observation, candidates.getOrDefault(observation, List.of())).stream())
                .toList();
    }

    private static <T> Stream<T> parallelIfLarge(Stream<T> work, int size) {
        return size < MIN_PARALLEL_BELIEFS ? work : work.parallel();
    }

    private Candidate candidate(int step, SparseBelief belief) {
        Backup best = best(step, plans.backups(step, belief));
        return new Candidate(belief, best.plan(), best.value());
    }

    private Backup best(int step, List<Backup> backups) {
        work.addAndGet(plans.work(step, backups));
        return plans.best(backups);
    }

    /** Plan 0 is the best for the uniform belief. The others follow by their gain, the greatest first. */
    private List<SparseBelief> select(int step, int observation, List<Candidate> candidates) {
        List<Backup> uniform = new ArrayList<>();
        for (BeliefUpdate transition : fromUniform.get(observation)) {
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
            int bestCandidate = bestCandidate(candidates, vector, gains);
            if (bestCandidate >= 0 && kept.size() < maxPlans) {
                gains[bestCandidate] = 0;
                kept.add(candidates.get(bestCandidate).plan());
                witnesses.add(candidates.get(bestCandidate).belief());
            }
        }
        work.addAndGet(kept.size() * (200 + vectors.get(0).length * (20L + candidates.size() / 4)));
        plans.put(step, observation, new PlanSet(kept, vectors));
        return witnesses;
    }

    /** Lowers what each candidate has to gain now that this vector is kept, and returns the one with most, or −1. */
    private int bestCandidate(List<Candidate> candidates, double[] vector, double[] gains) {
        int bestCandidate = -1;
        for (int index = 0; index < gains.length; index++) {
            if (gains[index] > 0) {
                Candidate candidate = candidates.get(index);
                double gain = plans.direction()
                        .lead(candidate.value(), candidate.belief().dot(vector));
                gains[index] = Math.min(gains[index], gain - tolerance - NOISE * candidate.value());
                bestCandidate = gains[index] > (bestCandidate < 0 ? 0 : gains[bestCandidate]) ? index : bestCandidate;
            }
        }
        return bestCandidate;
    }
}
