package belay.pctl;

import belay.model.Rationals;
import belay.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads PRISM's property syntax by recursive descent, with PRISM's precedence. */
final class Parser {
    private static final int MAX_NESTING = 200;

    private static final Map<String, Comparison> COMPARISONS =
            Map.of("<", Comparison.LESS, "<=", Comparison.AT_MOST, ">=", Comparison.AT_LEAST, ">", Comparison.GREATER);
    private static final Map<String, Operator> FUNCTIONS = Map.of(
            "min",
            Operator.MIN,
            "max",
            Operator.MAX,
            "floor",
            Operator.FLOOR,
            "ceil",
            Operator.CEILING,
            "pow",
            Operator.POWER,
            "mod",
            Operator.MODULO);
    private static final Map<String, PathFormula.Kind> PREFIX_PATHS =
            Map.of("X", PathFormula.Kind.NEXT, "F", PathFormula.Kind.EVENTUALLY, "G", PathFormula.Kind.ALWAYS);

    private final List<Token> tokens;
    private int index;
    private int nesting;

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

    static boolean isFunction(String name) {
        return FUNCTIONS.containsKey(name);
    }

    private Expression expression() {
        Token first = peek();
        Expression condition = implication();
        if (!accept("?")) {
            return condition;
        }
        Expression then = nested(this::expression);
        expect(":");
        return apply(first, Operator.CONDITIONAL, condition, then, nested(this::expression));
    }

    private Expression implication() {
        Token first = peek();
        Expression premise = chain(() -> chain(() -> chain(this::negation, Operator.AND), Operator.OR), Operator.IFF);
        return accept("=>") ? apply(first, Operator.IMPLIES, premise, nested(this::implication)) : premise;
    }

    private Expression negation() {
        return peek().is("!")
                ? prefixed(Operator.NOT, this::negation)
                : chain(this::relation, Operator.EQUAL, Operator.UNEQUAL);
    }

    private Expression relation() {
        return chain(this::sum, Operator.LESS, Operator.AT_MOST, Operator.AT_LEAST, Operator.GREATER);
    }

    private Expression sum() {
        return chain(() -> chain(this::power, Operator.MULTIPLY, Operator.DIVIDE), Operator.ADD, Operator.SUBTRACT);
    }

    private Expression power() {
        return chain(this::signed, Operator.POWER);
    }

    private Expression signed() {
        return peek().is("-") ? prefixed(Operator.NEGATE, this::signed) : atom();
    }

    /** Operands joined from the left by any of these operators. */
    private Expression chain(Supplier<Expression> operand, Operator... operators) {
        Token first = peek();
        Expression left = operand.get();
        while (true) {
            Optional<Operator> found = Stream.of(operators)
                    .filter(operator -> peek().is(operator.sign()))
                    .findFirst();
            if (found.isEmpty()) {
                return left;
            }
            take();
            left = apply(first, found.get(), left, operand.get());
        }
    }

    private Expression prefixed(Operator operator, Supplier<Expression> operand) {
        Token sign = take();
        return new Expression.Application(operator, List.of(nested(operand)), since(sign));
    }

    private Expression atom() {
        Token token = peek();
        if (accept("(")) {
            Expression inner = nested(this::expression);
            expect(")");
            return inner;
        }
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
        Operator function = FUNCTIONS.get(token.text());
        if (function != null && accept("(")) {
            return call(token, function);
        }
        return switch (token.text()) {
            case "true", "false" -> new Expression.Literal(new Value.Truth(token.is("true")), token.span());
            case "P", "Pmin", "Pmax" -> nested(() -> probability(token));
            case "X", "F", "G", "U" ->
                throw new FormulaException(
                        token.span(),
                        "'" + token.text() + "' cannot stand here: a P operator takes one path operator, as in"
                                + " P<=0.1 [ \"a\" U<=5 \"b\" ]. If this is a label, put it in quotes");
            default -> name(token);
        };
    }

    private Expression name(Token token) {
        if (token.text().matches("R|Rmin|Rmax|S")
                && peek().is("=")
                && tokens.get(index + 1).is("?")) {
            throw new FormulaException(token.span(), "only the P operator is supported, not rewards or steady states");
        }
        return new Expression.Name(token.text(), false, token.span());
    }

    private Expression call(Token name, Operator function) {
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::expression));
        } while (accept(","));
        expect(")");
        int needed = function == Operator.FLOOR || function == Operator.CEILING ? 1 : 2;
        boolean takesMore = function == Operator.MIN || function == Operator.MAX;
        if (arguments.size() < needed || (arguments.size() > needed && !takesMore)) {
            throw new FormulaException(
                    since(name), name.text() + " takes " + (needed == 1 ? "one number" : "two numbers"));
        }
        return new Expression.Application(function, List.copyOf(arguments), since(name));
    }

    private Expression probability(Token keyword) {
        if (peek().is("=") && tokens.get(index + 1).is("?")) {
            index += 2;
            return new Expression.Query(keyword.text(), bracketedPath(), since(keyword));
        }
        Comparison comparison = peek().kind() == Token.Kind.SIGN ? COMPARISONS.get(peek().text()) : null;
        if (comparison == null || !keyword.is("P")) {
            throw expected(keyword.is("P") ? "<=, <, >=, > or =? after P" : "=? after " + keyword.text());
        }
        take();
        Expression threshold = sum();
        if (peek().is(",")) {
            throw new FormulaException(peek().span(), "write decimals with a point, as in 0.28");
        }
        return new Expression.Bounded(comparison, threshold, bracketedPath(), since(keyword));
    }

    private PathFormula bracketedPath() {
        expect("[");
        PathFormula path = path();
        expect("]");
        return path;
    }

    private PathFormula path() {
        Token operator = peek();
        PathFormula.Kind kind = operator.kind() == Token.Kind.WORD ? PREFIX_PATHS.get(operator.text()) : null;
        Expression hold = new Expression.Literal(new Value.Truth(true), operator.span());
        if (kind == null) {
            kind = PathFormula.Kind.UNTIL;
            hold = expression();
            operator = peek();
            if (!operator.is("U")) {
                throw expected("a path operator: U here, or F, G or X after the '['");
            }
        }
        take();
        PathFormula.Steps steps = kind == PathFormula.Kind.NEXT ? null : steps();
        return new PathFormula(kind, hold, expression(), steps, operator.span());
    }

    private PathFormula.@Nullable Steps steps() {
        if (peek().is("<=") || peek().is("<")) {
            boolean strict = take().is("<");
            return new PathFormula.Steps(sum(), strict);
        }
        if (Stream.of(">=", ">", "=", "[").anyMatch(peek()::is)) {
            throw new FormulaException(peek().span(), "a step bound must be an upper one, such as <=5 or <5");
        }
        return null;
    }

    private Expression nested(Supplier<Expression> inner) {
        if (++nesting > MAX_NESTING) {
            throw new FormulaException(peek().span(), "the formula is nested deeper than the limit of " + MAX_NESTING);
        }
        Expression result = inner.get();
        nesting--;
        return result;
    }

    private Expression apply(Token first, Operator operator, Expression... operands) {
        return new Expression.Application(operator, List.of(operands), since(first));
    }

    private Span since(Token first) {
        return first.span().to(tokens.get(index - 1).span());
    }

    private Token peek() {
        return tokens.get(index);
    }

    private Token take() {
        return tokens.get(index++);
    }

    private boolean accept(String sign) {
        boolean found = peek().is(sign);
        if (found) {
            index++;
        }
        return found;
    }

    private void expect(String sign) {
        if (!accept(sign)) {
            throw expected("'" + sign + "'");
        }
    }

    private FormulaException expected(String what) {
        return new FormulaException(peek().span(), "expected " + what + ", but found " + peek().describe());
    }
}
