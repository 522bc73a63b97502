package belay.analysis;

import belay.check.Work;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.synthesis.Solution;
import java.util.List;
import java.util.Optional;

/**
 * Another ban strategy, with which L* ends sooner on the problem of a long run.
 *
 * @param iterations of the shorter run, whose result is {@code solution}
 */
public record ShorterRun(BanStrategy strategy, int iterations, Solution solution) {
    /** A run is long once it has passed this many iterations. */
    public static final int LONG_RUN = 12;

    private static final int LEAST_SAVING = 10;

    /** In checkpoints, for each strategy. */
    private static final long WORK_LIMIT = 20_000_000;

    /**
     * The shortest of the runs with the other strategies, if one ends within the limits. It touches nothing of the given run but its
     * settings, so it may be called while another thread advances that.
     */
    public static Optional<ShorterRun> than(Run run) {
        Optional<ShorterRun> best = Optional.empty();
        // Those that ban more come first, since each result cuts the next trial short.
        for (BanStrategy strategy : List.of(BanStrategy.RISKIER, BanStrategy.TWINS, BanStrategy.SINGLE)) {
            if (strategy != run.strategy() && canBeTried(run)) {
                Optional<ShorterRun> found = with(
                        run, strategy, best.map(known -> known.iterations() - 1).orElse(MethodTrial.MOST_ITERATIONS));
                best = found.isPresent() ? found : best;
            }
        }
        return best;
    }

    /** The run's own strategy to its end, to learn what the shorter run costs before the long one is over. */
    public static Optional<ShorterRun> own(Run run) {
        return with(run, run.strategy(), MethodTrial.MOST_ITERATIONS);
    }

    /** Plain L* bans nothing, and POMCP's runs are too slow and too unlike each other. */
    private static boolean canBeTried(Run run) {
        return !run.isPlain() && run.sampling().isEmpty();
    }

    private static Optional<ShorterRun> with(Run like, BanStrategy strategy, int mostIterations) {
        Run run = new Run(like.formula(), strategy, Optional.empty(), like.handler());
        Work.within(WORK_LIMIT, () -> run.seek(0, step -> step.iteration() > mostIterations));
        return of(run);
    }

    /** Nothing unless the run has ended with a supervisor. */
    public static Optional<ShorterRun> of(Run run) {
        return run.solution()
                .filter(Solution::hasSupervisor)
                .map(found ->
                        new ShorterRun(run.strategy(), run.step(run.size() - 1).iteration(), found));
    }

    /** Whether it saves ten or more of so many iterations, and a quarter of them. */
    public boolean isWorthIt(int others) {
        return others - iterations >= Math.max(LEAST_SAVING, others / 4);
    }
}
