package belay.pctl;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A path operator with its operands.
 *
 * @param hold the left side of {@code U}, {@code W} or {@code R}, and {@code true} for the other operators
 * @param steps the step bound, or null if there is none
 * @param spending the bound on a reward, or null if there is none
 * @param discount that of {@code C}, or null if none is written
 * @param operator where the operator's letter stands
 */
record Temporal(
        Kind kind,
        Expression hold,
        Expression goal,
        @Nullable Steps steps,
        @Nullable Spending spending,
        @Nullable Expression discount,
        Span operator,
        Span span)
        implements Expression {

    @Override
    public List<Expression> operands() {
        return List.of(hold, goal);
    }

    /** What is written of its bound and its discount. */
    Stream<Expression> bounds() {
        Stream<@Nullable Expression> written = steps != null
                ? Stream.of(steps.first(), steps.count())
                : spending != null
                        ? Stream.of(spending.reward().which(), spending.least(), spending.most())
                        : Stream.empty();
        return Stream.concat(written, Stream.ofNullable(discount)).filter(Objects::nonNull);
    }

    /** An error at its letter. */
    FormulaException letterError(String message) {
        return operator.error(message);
    }

    /** Whether it looks only so many steps ahead. */
    boolean isBounded() {
        return steps != null || kind == Kind.NEXT;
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

    /** {@code {"fuel"}<=20} and its like. Only an end that stands alone can be strict. */
    record Spending(
            PathFormula.RewardName reward,
            @Nullable Expression least,
            @Nullable Expression most,
            boolean strict) {}
}
