package belay.pctl;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** A path formula in the one form that the engine knows: which paths are bad, within how many steps. */
public final class Objective {
    /** What being in a state means for a path that was undecided until then. */
    public enum Fate {
        BAD,
        FINE,
        UNDECIDED
    }

    private final int horizon;
    private final List<Fate> fates;
    private final boolean ignoresStart;
    private final boolean undecidedIsBad;
    private final boolean badMeansFalse;
    private final Optional<NormalisedReward> earnings;

    Objective(
            int horizon,
            List<Fate> fates,
            boolean ignoresStart,
            boolean undecidedIsBad,
            boolean badMeansFalse,
            Optional<NormalisedReward> earnings) {
        this.earnings = earnings;
        this.horizon = horizon;
        this.fates = List.copyOf(fates);
        this.ignoresStart = ignoresStart;
        this.undecidedIsBad = undecidedIsBad;
        this.badMeansFalse = badMeansFalse;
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
        return earnings.isEmpty() ? BigFraction.ZERO : earnings.get().cost(state, action, badMeansFalse);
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
