package belay.pctl;

import belay.model.expression.Lexer;
import belay.model.expression.Operator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the grammar finds in one expression of a properties file. All places are indices into the file's text.
 *
 * @param end just after its last token
 * @param references by where it starts, each name that a definition can give a meaning. Operators and the names of rewards are none
 * @param quotients the divisions whose result is not rounded or compared, which Storm cuts off in an {@code int} constant
 */
public record NameUses(int end, Map<Integer, Use> references, List<Span> quotients) {
    /** What may stand where a name does. */
    public enum Use {
        /** In a bound, or as the number of a reward. */
        CONSTANT,
        ANYTHING
    }

    /**
     * Reads the longest expression that starts at an index.
     *
     * @throws FormulaException with the place and the cause of the first fault
     */
    public static NameUses read(String text, int from) {
        FormulaTokens tokens = new FormulaTokens(text, Lexer.ofProperties(text, from));
        Expression expression = Parser.next(tokens, warning -> {});
        Map<Integer, Use> references = new HashMap<>();
        collect(expression, Use.ANYTHING, references);
        return new NameUses(tokens.taken(), references, quotients(expression).toList());
    }

    private static void collect(@Nullable Expression expression, Use use, Map<Integer, Use> references) {
        if (expression instanceof Expression.Name name && (use == Use.ANYTHING || !name.quoted())) {
            references.put(name.span().start(), use);
        } else if (expression instanceof Expression.Measure measure) {
            PathFormula path = measure.path();
            if (measure instanceof Expression.Bounded bounded) {
                collect(bounded.threshold(), Use.CONSTANT, references);
            }
            collect(path.formula(), Use.ANYTHING, references);
            collect(path.within(), Use.CONSTANT, references);
            collect(path.reward() == null ? null : path.reward().which(), Use.CONSTANT, references);
        } else if (expression != null) {
            expression.operands().forEach(operand -> collect(operand, use, references));
            if (expression instanceof Temporal temporal) {
                temporal.bounds().forEach(bound -> collect(bound, Use.CONSTANT, references));
            }
        }
    }

    private static Stream<Span> quotients(Expression expression) {
        if (!(expression instanceof Expression.Application applied
                && applied.operator().keepsWholeDivision())) {
            return Stream.empty();
        }
        Stream<Span> inner = applied.operands().stream().flatMap(NameUses::quotients);
        return applied.operator() == Operator.DIVIDE ? Stream.concat(Stream.of(applied.span()), inner) : inner;
    }
}
