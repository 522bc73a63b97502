package belay.pctl;

import org.jspecify.annotations.Nullable;

/**
 * What stands between the brackets of a P operator.
 *
 * @param hold the left side of {@code U}, and {@code true} for the other operators
 * @param steps the step bound, or null if there is none
 * @param operator where the operator's letter stands
 */
record PathFormula(
        Kind kind,
        Expression hold,
        Expression goal,
        @Nullable Steps steps,
        Span operator) {
    enum Kind {
        NEXT,
        UNTIL,
        EVENTUALLY,
        ALWAYS
    }

    /** {@code <=count}, or {@code <count} if strict. */
    record Steps(Expression count, boolean strict) {}
}
