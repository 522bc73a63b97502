package belay.pctl;

import belay.model.Rationals;
import belay.model.Value;
import belay.model.expression.Grammar;
import belay.model.expression.Lexer;
import belay.model.expression.Operator;
import belay.model.expression.Token;
import belay.pctl.PathFormula.Kind;
import belay.pctl.PathFormula.Steps;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads PRISM's property syntax: the {@link Grammar} of expressions, with P operators among its leaves. */
final class Parser extends Grammar<Expression, FormulaTokens> {
    private static final Map<String, Comparison> COMPARISONS =
            Map.of("<", Comparison.LESS, "<=", Comparison.AT_MOST, ">=", Comparison.AT_LEAST, ">", Comparison.GREATER);
    private static final Map<String, Kind> INFIX_PATHS =
            Map.of("U", Kind.UNTIL, "W", Kind.WEAK_UNTIL, "R", Kind.RELEASE);
    private static final Map<String, Kind> PREFIX_PATHS =
            Map.of("X", Kind.NEXT, "F", Kind.EVENTUALLY, "G", Kind.ALWAYS);

    private boolean inStepBound;

    private Parser(FormulaTokens tokens, Consumer<String> warnings) {
        super(tokens, warnings);
    }

    static Expression parse(String text, Consumer<String> warnings) {
        FormulaTokens tokens = new FormulaTokens(Lexer.ofFormula(text));
        tokens.require(!tokens.atEnd(), tokens.peek(), "the formula is empty; try one like P<=0.1 [ F<=5 \"fail\" ]");
        Expression formula = next(tokens, warnings);
        tokens.accept(";");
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
    protected Expression leaf() {
        Token token = tokens.peek();
        if (token.text().matches("R(min|max)?") && UnsupportedSyntax.beginsMeasure(tokens)) {
            return nested(() -> measure(tokens.take()));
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

    private static Expression truth(boolean holds, Span span) {
        return new Expression.Literal(new Value.Truth(holds), span);
    }

    private Expression word(Token token) {
        return switch (token.text()) {
            case "true", "false" -> truth(token.is("true"), Span.of(token));
            case "P", "Pmin", "Pmax" -> nested(() -> measure(token));
            case "X", "F", "G", "U" ->
                throw tokens.error(
                        token,
                        "'" + token + "' cannot stand here: a P operator takes one path operator, as in"
                                + " P<=0.1 [ \"a\" U<=5 \"b\" ]; nesting them is not supported. If this is a label, put it in quotes");
            default -> name(token);
        };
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
            return new Expression.Query(extreme, bracketedPath(reward), tokens.since(first));
        }
        Comparison comparison = COMPARISONS.get(tokens.peek().text());
        if (comparison == null) {
            throw tokens.expected("<=, <, >=, > or =? after " + first.text());
        }
        Token sign = tokens.take();
        Expression threshold = sum();
        tokens.refuse(",", "write decimals with a point, as in 0.28");
        PathFormula path = bracketedPath(reward);
        if (extreme.isEmpty() || extreme.equals("max") == comparison.isUpperBound()) {
            return new Expression.Bounded(comparison, threshold, path, tokens.since(first));
        }
        // Pmax>=p and Pmin<=p ask whether some controller meets the bound, not whether all do.
        return apply(first, sign, List.of(new Expression.Query(extreme, path, tokens.since(first)), threshold));
    }

    private PathFormula.RewardName rewardName(Token letter) {
        Expression which = null;
        if (tokens.accept("{")) {
            which = expression();
            tokens.expect("}");
        }
        tokens.refuse("/", "ratios of rewards are not supported");
        return new PathFormula.RewardName(which, tokens.since(letter));
    }

    private PathFormula rewardPath(PathFormula.RewardName reward) {
        Token operator = tokens.peek();
        UnsupportedSyntax.refuseRewardPath(tokens);
        tokens.take();
        Steps steps = steps();
        tokens.require(
                steps == null || steps.first() == null, operator, "a step interval is not supported for rewards");
        tokens.refuse("discount", "discounted rewards are not supported");
        Span span = Span.of(operator);
        Expression goal = operator.is("C") ? truth(false, span) : expression();
        return new PathFormula(Kind.EVENTUALLY, truth(true, span), goal, steps, span, reward);
    }

    private PathFormula bracketedPath(PathFormula.@Nullable RewardName reward) {
        tokens.expect("[");
        int parentheses = 0;
        while (opensPath()) {
            tokens.take();
            parentheses++;
        }
        PathFormula path = reward == null ? path() : rewardPath(reward);
        for (; parentheses > 0; parentheses--) {
            tokens.expect(")");
        }
        Token after = tokens.peek();
        tokens.require(
                !after.isOneOf("{", "U", "W", "R"), after, "filters and nested path operators are not supported");
        tokens.expect("]");
        return path;
    }

    /** Whether a parenthesis opens here that holds the whole path formula. */
    private boolean opensPath() {
        return tokens.at("(") && tokens.peek(afterParentheses(0)).isOneOf("]", ")");
    }

    /** How far ahead the token is that follows the group in parentheses which opens so far ahead. */
    private int afterParentheses(int opening) {
        int further = opening + 1;
        for (int depth = 1; depth > 0 && tokens.peek(further).kind() != Token.Kind.END; further++) {
            depth += tokens.peek(further).is("(") ? 1 : tokens.peek(further).is(")") ? -1 : 0;
        }
        return further;
    }

    private PathFormula path() {
        Token operator = tokens.peek();
        Kind kind = PREFIX_PATHS.get(operator.text());
        Expression hold = truth(true, Span.of(operator));
        if (kind == null) {
            hold = expression();
            operator = tokens.peek();
            kind = INFIX_PATHS.get(operator.text());
            tokens.refuse(
                    "]",
                    "a condition with no path operator is not supported here; use U, W or R, or F, G or X after the '['");
            if (kind == null) {
                throw tokens.expected("a path operator: U, W or R here, or F, G or X after the '['");
            }
        }
        tokens.take();
        Steps steps = steps();
        if (kind == Kind.NEXT && steps != null) {
            throw tokens.error(operator, "a step bound on X is not supported; F=2 speaks of the second step");
        }
        return new PathFormula(kind, hold, expression(), steps, Span.of(operator), null);
    }

    private @Nullable Steps steps() {
        if (namesWhatIsCounted()) {
            tokens.take();
        }
        UnsupportedSyntax.refuseStepBound(tokens);
        if (tokens.at("<=") || tokens.at("<")) {
            boolean strict = tokens.take().is("<");
            return new Steps(null, stepBound(), strict);
        }
        if (tokens.accept("=")) {
            Expression step = stepBound();
            return new Steps(step, step, false);
        }
        if (tokens.accept("[")) {
            Expression first = nested(this::expression);
            tokens.expect(",");
            Expression last = nested(this::expression);
            tokens.expect("]");
            return new Steps(first, last, false);
        }
        return null;
    }

    /** Storm takes {@code F steps<=3 "a"}, but in {@code F steps<=3} the word is a variable. A goal follows only the first. */
    private boolean namesWhatIsCounted() {
        if (!tokens.at("steps") && !tokens.at("time")) {
            return false;
        }
        if (!tokens.peek(1).isOneOf("<=", "<", "=")) {
            return tokens.peek(1).is("[");
        }
        Token bound = tokens.peek(2);
        Token goal = tokens.peek(bound.is("(") ? afterParentheses(2) : 3);
        return (bound.isNumber() || bound.is("(") || (bound.isWord() && !isFunction(bound.text())))
                && (goal.isWord() || goal.isQuoted() || goal.is("(") || goal.is("!"));
    }

    private Expression stepBound() {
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
