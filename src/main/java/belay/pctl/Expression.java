package belay.pctl;

import belay.model.Located;
import belay.model.Value;
import belay.model.expression.Operator;
import java.util.List;

/** The syntax tree of a formula or a number. Each node knows where it stands in the text. */
sealed interface Expression extends Located
        permits Temporal,
                Expression.Within,
                Expression.Event,
                Expression.Measure,
                Expression.Literal,
                Expression.Name,
                Expression.Application {
    Span span();

    /** None for a {@link Measure}, whose path formula is a matter of its own. */
    default List<Expression> operands() {
        return List.of();
    }

    /** Whether it has a path operator, or a horizon. */
    default boolean isTemporal() {
        return this instanceof Temporal
                || this instanceof Within
                || operands().stream().anyMatch(Expression::isTemporal);
    }

    /** Whether the state alone gives it its value. */
    default boolean isAboutStates() {
        return !(this instanceof Temporal || this instanceof Within || this instanceof Event)
                && operands().stream().allMatch(Expression::isAboutStates);
    }

    @Override
    default FormulaException error(String message) {
        return span().error(message);
    }

    /** A P or an R operator. */
    sealed interface Measure extends Expression {
        PathFormula path();
    }

    record Literal(Value value, Span span) implements Expression {}

    /** A label, a state, a variable or a constant. In quotes, a label comes first; bare, it comes last. */
    record Name(String name, boolean quoted, Span span) implements Expression {}

    /** {@code did(name)} or {@code saw(name)}. */
    record Event(boolean isAction, String name, Span span) implements Expression {}

    /** {@code path within count}. */
    record Within(Expression path, Expression count, Span span) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(path);
        }
    }

    record Application(Operator operator, List<Expression> operands, Span span) implements Expression {}

    /** {@code P<=p [ path ]}. */
    record Bounded(Comparison comparison, Expression threshold, PathFormula path, Span span) implements Measure {}

    /** {@code P=? [ path ]} or {@code R=? [ path ]}, with {@code extreme} empty, {@code min} or {@code max}. */
    record Query(String extreme, PathFormula path, Span span) implements Measure {}
}
