package belay.pctl;

import java.util.Optional;
import java.util.function.Predicate;

/**
 * A path formula whose names are resolved. {@code F b} is {@code true U b}, and {@code G a} fails where {@code a} does.
 *
 * @param first the first step at which the goal counts, if that takes a clock to know, and otherwise 0
 * @param reward for an R operator, what is summed until the goal
 */
record ResolvedPath(
        PathFormula.Kind kind,
        int first,
        int horizon,
        Predicate<Context> hold,
        Predicate<Context> goal,
        Optional<NormalisedReward> reward) {
    /** The horizon of an operator with no step bound. */
    static final int UNBOUNDED = -1;

    /** The truth of the formula for a path that gets here undecided, or nothing if it stays undecided. */
    Optional<Boolean> verdictAt(Context context) {
        boolean isGoal = goal.test(context);
        return switch (kind) {
            case NEXT -> Optional.of(isGoal);
            case ALWAYS -> isGoal ? Optional.empty() : Optional.of(false);
            case UNTIL, EVENTUALLY, WEAK_UNTIL ->
                isGoal || !hold.test(context) ? Optional.of(isGoal) : Optional.empty();
            case RELEASE -> !isGoal || hold.test(context) ? Optional.of(isGoal) : Optional.empty();
        };
    }

    /** The same before the {@link #first} step, where only the left side of {@code U} can fail. */
    Optional<Boolean> earlyVerdictAt(Context context) {
        return hold.test(context) ? Optional.empty() : Optional.of(false);
    }
}
