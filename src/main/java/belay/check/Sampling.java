package belay.check;

import belay.check.pomcp.Pomcp;
import belay.check.product.ProductPomdp;
import belay.pctl.OptimisationDirection;
import java.util.List;
import java.util.function.Consumer;

/**
 * The settings of POMCP.
 *
 * @param simulations for each search, shared among the first observations
 * @param progress is told each new sample, on the thread that searches
 */
public record Sampling(int simulations, long seed, Consumer<Sample> progress) {
    /** The simulations of a search unless the user says otherwise. */
    public static final int USUAL_SIMULATIONS = 100_000;

    private static final int SAMPLES = 50;

    /**
     * Where a search stands.
     *
     * @param worst whether it is after the worst policy, and not the safest
     * @param probability of the formula, as the mean reward of the best first action
     */
    public record Sample(boolean worst, int simulations, double probability) {}

    public Sampling(int simulations, long seed) {
        this(simulations, seed, sample -> {});
    }

    /** The policy that POMCP finds, as an automaton that enables one action on each observation. Each sample goes to {@code convergence} too. */
    Supervisor policy(
            ProductPomdp product,
            Supervisor supervisor,
            OptimisationDirection direction,
            Consumer<Sample> convergence) {
        Pomcp search = new Pomcp(product, supervisor.start(product.alphabet()), direction, seed);
        List<Integer> firsts = product.firstObservations();
        for (int done = 1; done <= simulations && product.horizon() > 0; done++) {
            Work.checkpoint();
            search.simulate(firsts.get(done % firsts.size()));
            if (done % Math.max(1, simulations / SAMPLES) == 0) {
                Sample sample = new Sample(direction == OptimisationDirection.MAXIMISE, done, search.estimate());
                convergence.andThen(progress).accept(sample);
            }
        }
        return new Supervisor(search.policy(), product.horizon());
    }
}
