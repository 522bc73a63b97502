package belay.pctl;

import belay.model.Rationals;
import belay.model.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads PRISM's property syntax: the {@link Grammar} of expressions, with P operators among its leaves. */
final class Parser extends Grammar<Token, Expression> {
    private static final Map<String, Comparison> COMPARISONS =
            Map.of("<", Comparison.LESS, "<=", Comparison.AT_MOST, ">=", Comparison.AT_LEAST, ">", Comparison.GREATER);
    private static final Map<String, PathFormula.Kind> INFIX_PATHS =
            Map.of("U", PathFormula.Kind.UNTIL, "W", PathFormula.Kind.WEAK_UNTIL, "R", PathFormula.Kind.RELEASE);
    private static final Map<String, PathFormula.Kind> PREFIX_PATHS =
            Map.of("X", PathFormula.Kind.NEXT, "F", PathFormula.Kind.EVENTUALLY, "G", PathFormula.Kind.ALWAYS);

    private final List<Token> tokens;
    private int index;

    private Parser(String text) {
        tokens = Lexer.tokens(text);
    }

    static Expression parse(String text) {
        Parser parser = new Parser(text);
        if (parser.peek().kind() == Token.Kind.END) {
            throw new FormulaException(
                    parser.peek().span(), "the formula is empty; try one like P<=0.1 [ F<=5 \"fail\" ]");
        }
        Expression formula = parser.expression();
        parser.accept(";");
        if (parser.peek().kind() != Token.Kind.END) {
            throw parser.expected("the end of the formula");
        }
        return formula;
    }

    @Override
    protected Expression leaf() {
        Token token = peek();
        return switch (token.kind()) {
            case NUMBER -> number(take());
            case LABEL -> new Expression.Name(take().text(), true, token.span());
            case WORD -> word(take());
            case SIGN, END -> throw expected("a label, a number or a P operator");
        };
    }

    private static Expression number(Token token) {
        try {
            return new Expression.Literal(new Value.Numeric(Rationals.parse(token.text())), token.span());
        } catch (NumberFormatException e) {
            throw new FormulaException(token.span(), String.valueOf(e.getMessage()));
        }
    }

    private Expression word(Token token) {
        return switch (token.text()) {
            case "true", "false" -> new Expression.Literal(new Value.Truth(token.is("true")), token.span());
            case "P", "Pmin", "Pmax" -> nested(() -> probability(token));
            case "X", "F", "G", "U" ->
                throw new FormulaException(
                        token.span(),
                        "'" + token.text() + "' cannot stand here: a P operator takes one path operator, as in"
                                + " P<=0.1 [ \"a\" U<=5 \"b\" ]; nesting them is not supported. If this is a label, put it in quotes");
            default -> name(token);
        };
    }

    private Expression name(Token token) {
        boolean bounded = COMPARISONS.keySet().stream().anyMatch(peek()::is)
                && peek(2).is("[")
                && peek(1).kind() == Token.Kind.NUMBER;
        if (token.text().matches("[RT](min|max)?|S|LRA(min|max)?")
                && (peek().is("{") || bounded || (peek().is("=") && peek(1).is("?")))) {
            throw new FormulaException(token.span(), "only the P operator is supported, not rewards or steady states");
        }
        if ((token.text().matches("[EA]") && peek().is("["))
                || (token.text().matches("filter|multi|quantile") && peek().is("("))) {
            throw new FormulaException(token.span(), "only the P operator is supported, not '" + token.text() + "'");
        }
        return new Expression.Name(token.text(), false, token.span());
    }

    private Expression probability(Token keyword) {
        if (peek().is("=") && peek(1).is("?")) {
            index += 2;
            return new Expression.Query(keyword.text(), bracketedPath(), since(keyword));
        }
        Comparison comparison = peek().kind() == Token.Kind.SIGN ? COMPARISONS.get(peek().text()) : null;
        if (comparison == null) {
            throw expected("<=, <, >=, > or =? after " + keyword.text());
        }
        Token sign = take();
        Expression threshold = sum();
        if (peek().is(",")) {
            throw new FormulaException(peek().span(), "write decimals with a point, as in 0.28");
        }
        PathFormula path = bracketedPath();
        if (keyword.is("P") || keyword.is("Pmax") == comparison.isUpperBound()) {
            return new Expression.Bounded(comparison, threshold, path, since(keyword));
        }
        // Pmax>=p and Pmin<=p ask whether some controller meets the bound, not whether all do.
        return apply(keyword, sign, List.of(new Expression.Query(keyword.text(), path, since(keyword)), threshold));
    }

    private PathFormula bracketedPath() {
        expect("[");
        int parentheses = 0;
        while (opensPath()) {
            take();
            parentheses++;
        }
        PathFormula path = path();
        for (; parentheses > 0; parentheses--) {
            expect(")");
        }
        if (peek().is("{") || (peek().is("|") && peek(1).is("|")) || infixPath() != null) {
            throw new FormulaException(peek().span(), "filters and nested path operators are not supported");
        }
        expect("]");
        return path;
    }

    /** Whether a parenthesis opens here that holds the whole path formula. */
    private boolean opensPath() {
        int depth = 0;
        for (int further = 0; peek().is("(") && peek(further).kind() != Token.Kind.END; further++) {
            depth += peek(further).is("(") ? 1 : peek(further).is(")") ? -1 : 0;
            if (depth == 0) {
                return peek(further + 1).is("]") || peek(further + 1).is(")");
            }
        }
        return false;
    }

    private PathFormula.@Nullable Kind infixPath() {
        return peek().kind() == Token.Kind.WORD ? INFIX_PATHS.get(peek().text()) : null;
    }

    private PathFormula path() {
        Token operator = peek();
        PathFormula.Kind kind = operator.kind() == Token.Kind.WORD ? PREFIX_PATHS.get(operator.text()) : null;
        Expression hold = new Expression.Literal(new Value.Truth(true), operator.span());
        if (kind == null) {
            hold = expression();
            operator = peek();
            kind = infixPath();
            if (kind == null) {
                throw expected("a path operator: U, W or R here, or F, G or X after the '['");
            }
        }
        take();
        PathFormula.Steps steps = kind == PathFormula.Kind.NEXT ? null : steps();
        return new PathFormula(kind, hold, expression(), steps, operator.span());
    }

    private PathFormula.@Nullable Steps steps() {
        if (peek().is("<=") || peek().is("<")) {
            boolean strict = take().is("<");
            return new PathFormula.Steps(null, sum(), strict);
        }
        if (accept("=")) {
            Expression step = sum();
            return new PathFormula.Steps(step, step, false);
        }
        if (accept("[")) {
            Expression first = nested(this::expression);
            expect(",");
            Expression last = nested(this::expression);
            expect("]");
            return new PathFormula.Steps(first, last, false);
        }
        if (peek().is(">=") || peek().is(">")) {
            throw new FormulaException(
                    peek().span(),
                    "a lower step bound is not supported without an upper one; write an interval such as [2,5]");
        }
        if (peek().is("{") || peek().is("^")) {
            throw new FormulaException(peek().span(), "bounds on rewards are not supported");
        }
        return null;
    }

    @Override
    protected Expression apply(Token first, Token operator, List<Expression> operands) {
        return new Expression.Application(Operator.of(operator.text(), operands.size()), operands, since(first));
    }

    @Override
    protected String text(Token token) {
        return token.kind() == Token.Kind.LABEL ? "" : token.text();
    }

    @Override
    protected FormulaException error(Token first, String message) {
        return new FormulaException(first.equals(peek()) ? first.span() : since(first), message);
    }

    private Span since(Token first) {
        return first.span().to(tokens.get(index - 1).span());
    }

    private Token peek() {
        return tokens.get(index);
    }

    @Override
    protected Token peek(int further) {
        return tokens.get(Math.min(index + further, tokens.size() - 1));
    }

    @Override
    protected Token take() {
        return tokens.get(index++);
    }

    @Override
    protected FormulaException expected(String what) {
        return new FormulaException(peek().span(), "expected " + what + ", but found " + peek().describe());
    }
}
