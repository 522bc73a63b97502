package belay.pctl;

import belay.model.Located;
import org.jspecify.annotations.Nullable;

/**
 * What stands between the brackets of a P operator.
 *
 * @param hold the left side of {@code U}, {@code W} or {@code R}, and {@code true} for the other operators
 * @param steps the step bound, or null if there is none
 * @param operator where the operator's letter stands
 * @param reward null unless this is an R operator, where {@code C<=k} is {@code F<=k false}
 */
record PathFormula(
        Kind kind,
        Expression hold,
        Expression goal,
        @Nullable Steps steps,
        Span operator,
        @Nullable RewardName reward) implements Located {
    /** An error at its operator. */
    @Override
    public FormulaException error(String message) {
        return operator.error(message);
    }

    enum Kind {
        NEXT,
        UNTIL,
        EVENTUALLY,
        ALWAYS,
        WEAK_UNTIL,
        RELEASE;

        /** Whether a path that nothing ever decides satisfies it. */
        boolean isWeak() {
            return this == ALWAYS || this == WEAK_UNTIL || this == RELEASE;
        }

        boolean hasLeftSide() {
            return this == UNTIL || this == WEAK_UNTIL || this == RELEASE;
        }
    }

    /** {@code <=count}, or {@code <count} if strict; with a {@code first} step, {@code [first,count]} or {@code =count}. */
    record Steps(@Nullable Expression first, Expression count, boolean strict) {}

    /** {@code which} is a name in quotes or a number from 1, or null for the model's first. */
    record RewardName(@Nullable Expression which, Span span) implements Located {
        @Override
        public FormulaException error(String message) {
            return span.error(message);
        }
    }
}
