package belay.pctl;

import belay.pctl.monitor.PathMonitor;
import belay.pctl.monitor.TaskMonitor;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A path formula in the one form that the engines know: which paths are bad, within how many steps.
 *
 * <p>Its states are those of the product of the model and a {@link PathMonitor}: state s of a model of n states, with the monitor
 * in m, is m·n + s. A path is bad if it enters a {@linkplain Fate#BAD bad} state while undecided, or ends undecided in a state
 * with a {@link #terminalCost}.
 */
public final class Objective {
    /** What being in a state means for a path that was undecided until then. */
    public enum Fate {
        BAD,
        FINE,
        UNDECIDED;

        static Fate of(Optional<Boolean> verdict, boolean badVerdict) {
            return verdict.map(own -> own == badVerdict ? BAD : FINE).orElse(UNDECIDED);
        }
    }

    private final int horizon;
    private final PathMonitor monitor;
    private final int modelStates;
    private final List<Fate> fates;
    private final boolean ignoresStart;
    private final BitSet badAtHorizon;
    private final boolean badMeansFalse;
    private final Optional<NormalisedReward> reward;

    Objective(
            int horizon,
            PathMonitor monitor,
            List<Fate> fates,
            boolean ignoresStart,
            IntPredicate badAtHorizon,
            boolean badMeansFalse,
            Optional<NormalisedReward> reward) {
        this.reward = reward;
        this.horizon = horizon;
        this.monitor = monitor;
        modelStates = fates.size() / monitor.stateCount();
        this.fates = List.copyOf(fates);
        this.ignoresStart = ignoresStart;
        this.badAtHorizon = new BitSet();
        IntStream.range(0, fates.size()).filter(badAtHorizon).forEach(this.badAtHorizon::set);
        this.badMeansFalse = badMeansFalse;
    }

    /**
     * The probability that a monitor finds a path bad. The fate of a path at its start must not depend on the first observation: a
     * monitor that could decide on it decides one step later, or by the terminal cost.
     *
     * @param fates by state of the product
     * @param badAtHorizon the states of the product in which a path must not end undecided
     */
    public static Objective of(
            int horizon, PathMonitor monitor, List<Fate> fates, IntPredicate badAtHorizon, boolean badMeansFalse) {
        return new Objective(horizon, monitor, fates, false, badAtHorizon, badMeansFalse, Optional.empty());
    }

    /** One under which every path stays undecided, on a model of so many states. */
    public static Objective decidingNothing(int states) {
        return of(0, new PathMonitor.Clock(1), Collections.nCopies(states, Fate.UNDECIDED), state -> false, false);
    }

    public int stateCount() {
        return fates.size();
    }

    /** The state of the model behind a state. */
    public int modelState(int state) {
        return state < modelStates ? state : state % modelStates;
    }

    /** The state of a path that starts in this state of the model, with this first observation. */
    public int start(int modelState, int observation) {
        return monitor.start(modelState, observation) * modelStates + modelState;
    }

    /** The state that follows when an action moves the model to {@code entered}, which shows an observation. */
    public int successor(int state, int action, int entered, int observation) {
        return monitor.next(
                                state < modelStates ? 0 : state / modelStates,
                                modelState(state),
                                action,
                                entered,
                                observation)
                        * modelStates
                + entered;
    }

    /** That of a task. Any other only counts steps, so that nothing can change a path's fate once the model has stopped moving. */
    public Optional<TaskMonitor> task() {
        return monitor instanceof TaskMonitor own ? Optional.of(own) : Optional.empty();
    }

    /** The number of decisions that matter, k. */
    public int horizon() {
        return horizon;
    }

    /** The same problem with fewer steps, for measuring how a search grows. Rewards keep their scale, so its values mean nothing. */
    public Objective shortenedTo(int steps) {
        return new Objective(steps, monitor, fates, ignoresStart, badAtHorizon::get, badMeansFalse, reward);
    }

    /** The fate of a path that enters a state. */
    public Fate fate(int state) {
        return fates.get(state);
    }

    /** The fate of a path that starts in a state. It differs from {@link #fate} only for {@code X}. */
    public Fate fateAtStart(int state) {
        return ignoresStart ? Fate.UNDECIDED : fate(state);
    }

    /** The bad mass of a path that ends undecided in this state, at the horizon or because it is blocked: 0 or 1. */
    public int terminalCost(int state) {
        return badAtHorizon.get(state) ? 1 : 0;
    }

    /** The bad mass of a path that ends in this state, with this fate so far: 0 or 1. */
    public int badMass(Fate fate, int state) {
        return switch (fate) {
            case BAD -> 1;
            case FINE -> 0;
            case UNDECIDED -> terminalCost(state);
        };
    }

    /** Whether any state has a {@link #terminalCost}. */
    public boolean undecidedIsBad() {
        return !badAtHorizon.isEmpty();
    }

    /** Whether the bad paths are those that fail the path formula, as under a lower bound. */
    public boolean badMeansFalse() {
        return badMeansFalse;
    }

    /** The bad mass that an action adds in an undecided state, besides what it moves to bad states. It is 0 unless a reward is asked for. */
    public BigFraction cost(int state, int action) {
        return reward.isEmpty() ? BigFraction.ZERO : reward.get().cost(state, action, badMeansFalse);
    }

    /** The chance that an undecided path goes on after a step. The rest of it is fine from there on, which is all that a discount means. */
    public BigFraction discount() {
        return reward.map(NormalisedReward::discount).orElse(BigFraction.ONE);
    }

    /** Whether the same paths are bad under both, rewards apart. */
    public boolean judgesPathsLike(Objective other) {
        return horizon == other.horizon
                && fates.equals(other.fates)
                && ignoresStart == other.ignoresStart
                && discount().equals(other.discount())
                && monitor.equals(other.monitor)
                && badAtHorizon.equals(other.badAtHorizon);
    }

    public boolean hasCosts() {
        return reward.isPresent();
    }

    /** What {@link #probability} can give. */
    public Scale scale() {
        return reward.map(own -> own.scale(badMeansFalse)).orElse(Scale.UNIT);
    }

    /** The probability or the expected reward that the user wrote, given the bad mass. */
    public BigFraction probability(BigFraction badMass) {
        return scale().value(badMeansFalse ? BigFraction.ONE.subtract(badMass) : badMass);
    }
}
