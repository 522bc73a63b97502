package belay.pctl;

import belay.model.Located;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What stands between the brackets of a P or R operator. Unless it is {@linkplain #plain plain}, it is a <em>task</em>.
 *
 * @param within the horizon, or null if none is written
 * @param reward null unless this is an R operator, where {@code C<=k} is {@code F<=k false}
 * @param end where the last token before the bracket ends
 */
record PathFormula(
        Expression formula,
        @Nullable Expression within,
        @Nullable RewardName reward,
        int end) {
    /** {@code F a within k} becomes {@code F<=k a}, which needs no monitor. */
    static PathFormula of(Expression written, @Nullable RewardName reward, int end) {
        if (!(written instanceof Expression.Within within)) {
            return new PathFormula(written, null, reward, end);
        }
        Optional<Temporal> bounded = new PathFormula(within.path(), null, reward, end)
                .plain()
                .filter(own -> !own.isBounded())
                .map(own -> new Temporal(
                        own.kind(),
                        own.hold(),
                        own.goal(),
                        new Temporal.Steps(null, within.count(), false),
                        null,
                        own.discount(),
                        own.operator(),
                        own.span()));
        return bounded.isPresent()
                ? new PathFormula(bounded.get(), null, reward, end)
                : new PathFormula(within.path(), within.count(), reward, end);
    }

    /** Its one operator, if the operands are conditions on states and no reward is bounded. */
    Optional<Temporal> plain() {
        return single().filter(
                        own -> own.spending() == null && own.operands().stream().allMatch(Expression::isAboutStates));
    }

    /** Its operator, if it has just one and no {@code within}. */
    Optional<Temporal> single() {
        return formula instanceof Temporal own
                        && within == null
                        && own.operands().stream().noneMatch(Expression::isTemporal)
                ? Optional.of(own)
                : Optional.empty();
    }

    /** {@code which} is a name in quotes or a number from 1, or null for the model's first. */
    record RewardName(@Nullable Expression which, Span span) implements Located {
        @Override
        public FormulaException error(String message) {
            return span.error(message);
        }
    }
}
