package belay.pctl;

import belay.model.expression.Operator;
import java.util.Map;
import java.util.Optional;

/**
 * A formula with no step bound whose least or greatest value is bounded from below and from above.
 *
 * @param extreme of the operator's value; nothing if both are asked for, as by {@code P=?}
 * @param bound what that extreme must meet, unless the formula is a query
 */
public record UnboundedQuery(
        ProbabilityOperator operator, Optional<OptimisationDirection> extreme, Optional<Bound> bound) {
    private static final Map<Operator, Comparison> COMPARISONS = Map.of(
            Operator.LESS, Comparison.LESS,
            Operator.AT_MOST, Comparison.AT_MOST,
            Operator.AT_LEAST, Comparison.AT_LEAST,
            Operator.GREATER, Comparison.GREATER);

    /** Nothing unless the formula is just this operator, or compares its least or greatest value with a constant. */
    static Optional<UnboundedQuery> of(Expression syntax, ProbabilityOperator operator, Binder binder) {
        if (syntax instanceof Expression.Bounded bounded) {
            return Optional.of(new UnboundedQuery(
                    operator, extreme(bounded.comparison().isUpperBound() ? "max" : "min"), operator.bound()));
        }
        if (syntax instanceof Expression.Query query) {
            return Optional.of(new UnboundedQuery(operator, extreme(query.extreme()), Optional.empty()));
        }
        if (syntax instanceof Expression.Application compared
                && compared.operands().get(0) instanceof Expression.Query query
                && !query.extreme().isEmpty()) {
            return Optional.ofNullable(COMPARISONS.get(compared.operator()))
                    .map(comparison -> new Bound(
                            comparison, binder.constant(compared.operands().get(1))))
                    .map(bound -> new UnboundedQuery(operator, extreme(query.extreme()), Optional.of(bound)));
        }
        return Optional.empty();
    }

    private static Optional<OptimisationDirection> extreme(String word) {
        return word.isEmpty()
                ? Optional.empty()
                : Optional.of(word.equals("max") ? OptimisationDirection.MAXIMISE : OptimisationDirection.MINIMISE);
    }
}
