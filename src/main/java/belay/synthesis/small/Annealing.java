package belay.synthesis.small;

import belay.automaton.Dfa;
import belay.check.Work;
import belay.check.pointbased.SparsePomdp;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.synthesis.small.AnnealingRun.Candidate;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Searches for free supervisors with more and more states. Each size starts some of its runs from the best of the size before. It uses
 * every core, and its work is counted and not timed, so its results depend on the seed alone. For one thread at a time.
 */
public final class Annealing {
    private static final int RUNS = 8;
    private static final int ROUNDS = 3;

    /** More than one, since the exact checker may refuse what doubles let pass. */
    private static final int CANDIDATES = 3;

    /** A bad mass this near its budget, relatively, is left to the exact checker, or for a strict bound counts as too much. */
    private static final double BUDGET_MARGIN = 1e-9;

    private final SparsePomdp longest;
    private final List<IntFunction<Adversary>> adversaries = new ArrayList<>();
    private final double[] budgets;
    private final SplittableRandom random;
    private Optional<Candidate> best = Optional.empty();

    /** For requirements on one model, with step bounds of which the longest is 1 or more. */
    public Annealing(List<Formula> bounds, long seed) {
        random = new SplittableRandom(seed);
        List<SparsePomdp> models = new ArrayList<>();
        List<Double> left = new ArrayList<>();
        for (Formula formula : bounds) {
            SparsePomdp model = SparsePomdp.of(List.of(formula));
            Bound bound = formula.bound();
            if (model.horizon() > 0) {
                models.add(model);
                adversaries.add(Adversary.on(model));
                double budget = bound.budget().subtract(model.badAtStart(0)).doubleValue();
                left.add(Math.max(0, budget) * (bound.comparison().isStrict() ? 1 - BUDGET_MARGIN : 1 + BUDGET_MARGIN));
            }
        }
        budgets = Doubles.toArray(left);
        longest = Collections.max(models, Comparator.comparingInt(SparsePomdp::horizon));
    }

    /**
     * Automata with at most this many states that seem to keep the bounds, the freest first.
     *
     * @param states no fewer than in the call before
     * @param work in about nanoseconds of one core
     */
    public List<Dfa> search(int states, long work) {
        long workPerRun = work / (RUNS * ROUNDS);
        List<Candidate> found = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Thread caller = Thread.currentThread();
            TransitionTable fresh =
                    TransitionTable.allowingAll(states, longest.alphabet().size());
            TransitionTable known =
                    best.map(candidate -> candidate.table().grownTo(states)).orElse(fresh);
            // Later rounds go on from the best more often.
            int anew = RUNS * (ROUNDS - round) / (ROUNDS + 1);
            List<SplittableRandom> draws =
                    Stream.generate(random::split).limit(RUNS).toList();
            found.addAll(IntStream.range(0, RUNS)
                    .parallel()
                    .mapToObj(
                            run -> newRun(states, draws.get(run), caller).from(run < anew ? fresh : known, workPerRun))
                    .flatMap(Optional::stream)
                    .toList());
            Work.checkpoint();
            best = Stream.concat(best.stream(), found.stream()).max(Comparator.comparingDouble(Candidate::freedom));
        }
        return found.stream()
                .sorted(Comparator.comparingDouble(Candidate::freedom).reversed())
                .limit(CANDIDATES)
                .map(candidate -> newRun(states, random.split(), Thread.currentThread())
                        .simplified(candidate, workPerRun)
                        .dfa())
                .distinct()
                .toList();
    }

    private AnnealingRun newRun(int states, SplittableRandom draws, Thread caller) {
        List<Adversary> own =
                adversaries.stream().map(maker -> maker.apply(states)).toList();
        return new AnnealingRun(longest, states, own, budgets, draws, caller::isInterrupted);
    }
}
