package belay.pctl;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A path formula in the one form that the engines know: which paths are bad, within how many steps.
 *
 * <p>Where the model's state alone does not tell a path's fate, a monitor runs beside the model, hidden from the controller.
 * The states here are those of their product: state s of a model of n states, with the monitor in m, is m·n + s. The monitor
 * starts in 0, so an initial state has its own number. It is a clock that stops at its last state, as {@code F[2,3] b} needs,
 * and for most operators it has one state.
 */
public final class Objective {
    /** What being in a state means for a path that was undecided until then. */
    public enum Fate {
        BAD,
        FINE,
        UNDECIDED
    }

    private final int horizon;
    private final int modelStates;
    private final List<Fate> fates;
    private final boolean ignoresStart;
    private final boolean undecidedIsBad;
    private final boolean badMeansFalse;
    private final Optional<NormalisedReward> earnings;

    Objective(
            int horizon,
            int modelStates,
            List<Fate> fates,
            boolean ignoresStart,
            boolean undecidedIsBad,
            boolean badMeansFalse,
            Optional<NormalisedReward> earnings) {
        this.earnings = earnings;
        this.horizon = horizon;
        this.modelStates = modelStates;
        this.fates = List.copyOf(fates);
        this.ignoresStart = ignoresStart;
        this.undecidedIsBad = undecidedIsBad;
        this.badMeansFalse = badMeansFalse;
    }

    /** One under which every path stays undecided, on a model of so many states. */
    public static Objective decidingNothing(int states) {
        return new Objective(
                0, states, Collections.nCopies(states, Fate.UNDECIDED), false, false, false, Optional.empty());
    }

    public int stateCount() {
        return fates.size();
    }

    /** The state of the model behind a state. */
    public int modelState(int state) {
        return state < modelStates ? state : state % modelStates;
    }

    /** The state that follows this one when the model moves to {@code entered}. */
    public int successor(int state, int entered) {
        return stateAt(entered, state / modelStates + 1);
    }

    /** The state that a path is in when it is in this state of the model after so many steps. */
    public int stateAt(int modelState, int steps) {
        return Math.min(steps, fates.size() / modelStates - 1) * modelStates + modelState;
    }

    /** The number of decisions that matter, k. */
    public int horizon() {
        return horizon;
    }

    /** The fate of a path that enters a state. */
    public Fate fate(int state) {
        return fates.get(state);
    }

    /** The fate of a path that starts in a state. It differs from {@link #fate} only for {@code X}. */
    public Fate fateAtStart(int state) {
        return ignoresStart ? Fate.UNDECIDED : fate(state);
    }

    /** Whether a path that is still undecided at step k is bad. */
    public boolean undecidedIsBad() {
        return undecidedIsBad;
    }

    /** Whether the bad paths are those that fail the path formula, as under a lower bound. */
    public boolean badMeansFalse() {
        return badMeansFalse;
    }

    /** The bad mass that an action adds in an undecided state, besides what it moves to bad states. It is 0 unless a reward is asked for. */
    public BigFraction cost(int state, int action) {
        return earnings.isEmpty() ? BigFraction.ZERO : earnings.get().cost(modelState(state), action, badMeansFalse);
    }

    /** Whether the same paths are bad under both, rewards apart. */
    public boolean judgesPathsLike(Objective other) {
        return horizon == other.horizon
                && fates.equals(other.fates)
                && ignoresStart == other.ignoresStart
                && undecidedIsBad == other.undecidedIsBad;
    }

    public boolean hasCosts() {
        return earnings.isPresent();
    }

    /** What {@link #probability} can give. */
    public Scale scale() {
        return earnings.map(own -> own.scale(badMeansFalse)).orElse(Scale.UNIT);
    }

    /** The probability or the expected reward that the user wrote, given the bad mass. */
    public BigFraction probability(BigFraction badMass) {
        return scale().value(badMeansFalse ? BigFraction.ONE.subtract(badMass) : badMass);
    }
}
