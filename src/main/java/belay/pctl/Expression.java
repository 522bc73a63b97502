package belay.pctl;

import belay.model.Located;
import belay.model.Value;
import belay.model.expression.Operator;
import java.util.List;

/** The syntax tree of a state formula or a number. Each node knows where it stands in the text. */
sealed interface Expression extends Located {
    Span span();

    /** None but for an {@link Application}. */
    default List<Expression> operands() {
        return List.of();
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

    record Application(Operator operator, List<Expression> operands, Span span) implements Expression {}

    /** {@code P<=p [ path ]}. */
    record Bounded(Comparison comparison, Expression threshold, PathFormula path, Span span) implements Measure {}

    /** {@code P=? [ path ]} or {@code R=? [ path ]}, with {@code extreme} empty, {@code min} or {@code max}. */
    record Query(String extreme, PathFormula path, Span span) implements Measure {}
}
