package belay.pctl;

import belay.model.Rationals;
import belay.model.Value;
import belay.model.expression.Grammar;
import belay.model.expression.Lexer;
import belay.model.expression.Operator;
import belay.model.expression.Token;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reads PRISM's property syntax: the {@link Grammar} of expressions, with P operators among its leaves. */
final class Parser extends Grammar<Expression, FormulaTokens> {
    private static final Map<String, Comparison> COMPARISONS =
            Map.of("<", Comparison.LESS, "<=", Comparison.AT_MOST, ">=", Comparison.AT_LEAST, ">", Comparison.GREATER);
    private final PathParser paths;

    private boolean inStepBound;

    private Parser(FormulaTokens tokens, Consumer<String> warnings) {
        super(tokens, warnings);
        paths = new PathParser(this, tokens, warnings);
    }

    static Expression parse(String text, Consumer<String> warnings) {
        FormulaTokens tokens = new FormulaTokens(text, Lexer.ofFormula(text));
        tokens.require(!tokens.atEnd(), tokens.peek(), "the formula is empty; try one like P<=0.1 [ F<=5 \"fail\" ]");
        Expression formula = next(tokens, warnings);
        tokens.accept(";");
        tokens.refuse("within", "within belongs inside the brackets, as in P>=0.9 [ F a within 10 ]");
        if (!tokens.atEnd()) {
            throw tokens.expected("the end of the formula");
        }
        return formula;
    }

    /** The longest expression that the tokens begin with. */
    static Expression next(FormulaTokens tokens, Consumer<String> warnings) {
        return new Parser(tokens, warnings).expression();
    }

    @Override
    protected Expression enclosed() {
        return paths.enclosed();
    }

    Expression deeper(Supplier<Expression> inner) {
        return nested(inner);
    }

    @Override
    protected Expression leaf() {
        Token token = tokens.peek();
        if (token.text().matches("R(min|max)?") && UnsupportedSyntax.beginsMeasure(tokens)) {
            return nested(() -> measure(tokens.take()));
        }
        if (paths.atPrefix()) {
            return paths.prefix();
        }
        UnsupportedSyntax.refuseOperator(tokens);
        return switch (token.kind()) {
            case NUMBER -> number(tokens.take());
            case QUOTED -> new Expression.Name(tokens.take().bare(), true, Span.of(token));
            case WORD -> word(tokens.take());
            case SIGN, STRAY, END -> throw tokens.expected("a label, a number or a P operator");
        };
    }

    private static Expression number(Token token) {
        try {
            return new Expression.Literal(new Value.Numeric(Rationals.parse(token.text())), Span.of(token));
        } catch (NumberFormatException e) {
            throw Span.of(token).error(String.valueOf(e.getMessage()));
        }
    }

    private Expression word(Token token) {
        return switch (token.text()) {
            case "true", "false" -> new Expression.Literal(new Value.Truth(token.is("true")), Span.of(token));
            case "P", "Pmin", "Pmax" -> nested(() -> measure(token));
            case "U" ->
                throw tokens.error(
                        token, "U needs a left side, as in \"a\" U<=5 \"b\". If this is a label, put it in quotes");
            case "did", "saw" -> tokens.at("(") && !inStepBound ? event(token) : name(token);
            default -> name(token);
        };
    }

    private Expression event(Token word) {
        tokens.take();
        Token name = tokens.peek();
        if (!name.isWord() && !name.isQuoted() && !name.isNumber()) {
            throw tokens.expected("the name of an " + (word.is("did") ? "action" : "observation"));
        }
        tokens.take();
        if (!tokens.accept(")")) {
            throw tokens.expected("')' after one name, in quotes if it has signs or spaces");
        }
        return new Expression.Event(word.is("did"), name.bare(), tokens.since(word));
    }

    private Expression name(Token token) {
        // A step bound may stand before a parenthesis, as in F<=k (a | b).
        if (tokens.at("(") && !inStepBound) {
            throw unknownFunction(token);
        }
        return new Expression.Name(token.text(), false, Span.of(token));
    }

    /** A P or an R operator, after its first word. */
    private Expression measure(Token first) {
        PathFormula.RewardName reward = first.text().startsWith("R") ? rewardName(first) : null;
        String extreme = first.text().length() == 1 && tokens.peek().isOneOf("min", "max")
                ? tokens.take().text()
                : first.text().substring(1);
        if (tokens.at("=", "?")) {
            tokens.take();
            tokens.take();
            return new Expression.Query(extreme, paths.bracketed(reward), tokens.since(first));
        }
        Comparison comparison = COMPARISONS.get(tokens.peek().text());
        if (comparison == null) {
            throw tokens.expected("<=, <, >=, > or =? after " + first.text());
        }
        Token sign = tokens.take();
        Expression threshold = decimal();
        PathFormula path = paths.bracketed(reward);
        if (extreme.isEmpty() || extreme.equals("max") == comparison.isUpperBound()) {
            return new Expression.Bounded(comparison, threshold, path, tokens.since(first));
        }
        // Pmax>=p and Pmin<=p ask whether some controller meets the bound, not whether all do.
        return apply(first, sign, List.of(new Expression.Query(extreme, path, tokens.since(first)), threshold));
    }

    PathFormula.RewardName rewardName(Token letter) {
        Expression which = null;
        if (tokens.accept("{")) {
            which = expression();
            tokens.expect("}");
        }
        tokens.refuse("/", "ratios of rewards are not supported");
        return new PathFormula.RewardName(which, tokens.since(letter));
    }

    /** A threshold or a discount. */
    Expression decimal() {
        Expression number = sum();
        tokens.refuse(",", "write decimals with a point, as in 0.28");
        return number;
    }

    /** The number after a path operator's sign, or after {@code within}. */
    Expression bound() {
        inStepBound = true;
        Expression bound = sum();
        inStepBound = false;
        tokens.refuse(",", "several bounds on one path operator are not supported");
        return bound;
    }

    @Override
    protected Expression apply(Token first, Token operator, List<Expression> operands) {
        return new Expression.Application(Operator.of(operator.text(), operands.size()), operands, tokens.since(first));
    }
}
