package belay.check;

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
}
