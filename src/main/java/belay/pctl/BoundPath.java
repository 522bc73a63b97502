package belay.pctl;

import java.util.Optional;
import java.util.function.Predicate;

/** A path formula whose names are resolved. {@code F b} is {@code true U b}, and {@code G a} fails where {@code a} does. */
record BoundPath(PathFormula.Kind kind, int horizon, Predicate<Term.Place> hold, Predicate<Term.Place> goal) {
    /** The horizon of an operator with no step bound. */
    static final int UNBOUNDED = -1;

    /** The truth of the formula for a path that gets here undecided, or nothing if it stays undecided. */
    Optional<Boolean> verdictAt(Term.Place place) {
        boolean isGoal = goal.test(place);
        return switch (kind) {
            case NEXT -> Optional.of(isGoal);
            case ALWAYS -> isGoal ? Optional.empty() : Optional.of(false);
            case UNTIL, EVENTUALLY -> isGoal || !hold.test(place) ? Optional.of(isGoal) : Optional.empty();
        };
    }

    /** The truth of the formula for a path that nothing has decided by the horizon. */
    boolean verdictAtHorizon() {
        return kind == PathFormula.Kind.ALWAYS;
    }
}
