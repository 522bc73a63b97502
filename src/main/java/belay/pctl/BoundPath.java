package belay.pctl;

import java.util.Optional;
import java.util.function.Predicate;

/**
 * A path formula whose names are resolved. {@code F b} is {@code true U b}, and {@code G a} fails where {@code a} does.
 *
 * @param first the first step at which the goal counts, if that takes a clock to know, and otherwise 0
 * @param earnings for an R operator, what is summed until the goal
 */
record BoundPath(
        PathFormula.Kind kind,
        int first,
        int horizon,
        Predicate<Situation> hold,
        Predicate<Situation> goal,
        Optional<NormalisedReward> earnings) {
    /** The horizon of an operator with no step bound. */
    static final int UNBOUNDED = -1;

    /** The truth of the formula for a path that gets here undecided, or nothing if it stays undecided. */
    Optional<Boolean> verdictAt(Situation place) {
        boolean isGoal = goal.test(place);
        return switch (kind) {
            case NEXT -> Optional.of(isGoal);
            case ALWAYS -> isGoal ? Optional.empty() : Optional.of(false);
            case UNTIL, EVENTUALLY, WEAK_UNTIL -> isGoal || !hold.test(place) ? Optional.of(isGoal) : Optional.empty();
            case RELEASE -> !isGoal || hold.test(place) ? Optional.of(isGoal) : Optional.empty();
        };
    }

    /** The same before the {@link #first} step, where only the left side of {@code U} can fail. */
    Optional<Boolean> earlyVerdictAt(Situation place) {
        return hold.test(place) ? Optional.empty() : Optional.of(false);
    }

    /** The truth of the formula for a path that nothing has decided by the horizon. */
    boolean verdictAtHorizon() {
        return kind.isWeak();
    }
}
