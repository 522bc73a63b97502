package belay.pctl;

import static java.util.Objects.requireNonNull;

import belay.model.Value;
import belay.model.expression.Grammar;
import belay.model.expression.Operator;
import belay.model.expression.Token;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads path operators, which bind more loosely than all others, and {@code within}, which binds most loosely. */
final class PathParser {
    private static final Map<String, Temporal.Kind> INFIX =
            Map.of("U", Temporal.Kind.UNTIL, "W", Temporal.Kind.WEAK_UNTIL, "R", Temporal.Kind.RELEASE);
    private static final Map<String, Temporal.Kind> PREFIX =
            Map.of("X", Temporal.Kind.NEXT, "F", Temporal.Kind.EVENTUALLY, "G", Temporal.Kind.ALWAYS);

    private final Parser parser;
    private final FormulaTokens tokens;
    private final Consumer<String> warnings;
    private final Set<Expression> inParentheses = Collections.newSetFromMap(new IdentityHashMap<>());

    PathParser(Parser parser, FormulaTokens tokens, Consumer<String> warnings) {
        this.parser = parser;
        this.tokens = tokens;
        this.warnings = warnings;
    }

    /** With its brackets. {@code reward} is null for a P operator. */
    PathFormula bracketed(PathFormula.@Nullable RewardName reward) {
        tokens.expect("[");
        Expression written = reward == null ? path() : rewardPath();
        if (!written.isTemporal()) {
            tokens.refuse(
                    "]",
                    "a condition with no path operator is not supported here; use U, W or R, or F, G or X after the '['");
            throw tokens.expected("a path operator: U, W or R here, or F, G or X after the '['");
        }
        PathFormula path = PathFormula.of(written, reward, tokens.taken());
        tokens.refuse("{", "filters are not supported");
        tokens.expect("]");
        if (reward != null && path.plain().isEmpty()) {
            throw written.error("an R operator takes C, or F with a condition on states; a task needs a P operator");
        }
        warnOfPrecedence(path.formula(), true);
        return path;
    }

    /** What stands between parentheses. */
    Expression enclosed() {
        Expression inner = path();
        inParentheses.add(inner);
        return inner;
    }

    private Expression path() {
        Token first = tokens.peek();
        return within(first, infix());
    }

    private Expression within(Token first, Expression path) {
        if (!tokens.accept("within")) {
            return path;
        }
        Expression count = parser.bound();
        tokens.accept("steps");
        return new Expression.Within(path, count, tokens.since(first));
    }

    private Expression infix() {
        Token first = tokens.peek();
        Expression left = parser.expression();
        Temporal.Kind kind = INFIX.get(tokens.peek().text());
        return kind == null ? left : temporal(first, kind, left, this::infix);
    }

    boolean atPrefix() {
        return PREFIX.containsKey(tokens.peek().text());
    }

    Expression prefix() {
        Token first = tokens.peek();
        return temporal(first, requireNonNull(PREFIX.get(first.text())), truth(true, first), parser::expression);
    }

    private static Expression truth(boolean holds, Token place) {
        return new Expression.Literal(new Value.Truth(holds), Span.of(place));
    }

    private Temporal temporal(Token first, Temporal.Kind kind, Expression hold, Supplier<Expression> operand) {
        Token letter = tokens.take();
        Temporal.Spending spending = spending();
        Temporal.Steps steps = spending == null ? steps() : null;
        if (kind == Temporal.Kind.NEXT && (steps != null || spending != null)) {
            throw tokens.error(
                    letter,
                    "a " + (steps == null ? "reward" : "step")
                            + " bound on X is not supported; F=2 speaks of the second step");
        }
        Expression goal = parser.deeper(operand);
        return new Temporal(kind, hold, goal, steps, spending, null, Span.of(letter), tokens.since(first));
    }

    private Expression rewardPath() {
        Token letter = tokens.peek();
        if (letter.is("(") && tokens.peek(afterParentheses(0)).isOneOf("]", ")", "within")) {
            tokens.take();
            Expression inner = parser.deeper(this::rewardPath);
            tokens.expect(")");
            return within(letter, inner);
        }
        UnsupportedSyntax.refuseRewardPath(tokens);
        tokens.take();
        boolean joined = letter.is("Cdiscount");
        tokens.require(!atSpending(), tokens.peek(), "a bound on a reward is not supported inside an R operator");
        Temporal.Steps steps = joined ? null : steps();
        tokens.require(steps == null || steps.first() == null, letter, "a step interval is not supported for rewards");
        Span operator = new Span(letter.start(), letter.start() + 1);
        Expression discount = null;
        Expression goal = new Expression.Literal(new Value.Truth(false), operator);
        if (letter.is("F")) {
            tokens.refuse("discount", "a discount is not supported with F, only with C, as in Cdiscount=0.95");
            goal = parser.expression();
        } else if (joined || tokens.accept("discount")) {
            discount = discount();
        }
        return within(
                letter,
                new Temporal(
                        Temporal.Kind.EVENTUALLY,
                        truth(true, letter),
                        goal,
                        steps,
                        null,
                        discount,
                        operator,
                        tokens.since(letter)));
    }

    private Expression discount() {
        if (!tokens.accept("=")) {
            throw tokens.expected("'=' and the discount, as in Cdiscount=0.95");
        }
        Expression discount = parser.decimal();
        tokens.require(
                !tokens.at("<=") && !tokens.at("<"),
                tokens.peek(),
                "the step bound comes first, as in C<=20 discount=0.95");
        return discount;
    }

    private boolean atSpending() {
        return tokens.at("{") || tokens.at("rew", "{");
    }

    private Temporal.@Nullable Spending spending() {
        if (!atSpending()) {
            return null;
        }
        Token first = tokens.peek();
        tokens.accept("rew");
        PathFormula.RewardName reward = parser.rewardName(first);
        if (tokens.at(">=") || tokens.at(">")) {
            boolean strict = tokens.take().is(">");
            return new Temporal.Spending(reward, parser.bound(), null, strict);
        }
        Temporal.Steps range = range();
        if (range == null) {
            throw tokens.expected("a bound on the reward, such as <=20");
        }
        return new Temporal.Spending(reward, range.first(), range.count(), range.strict());
    }

    private Temporal.@Nullable Steps steps() {
        if (namesWhatIsCounted()) {
            tokens.take();
        }
        UnsupportedSyntax.refuseStepBound(tokens);
        return range();
    }

    private Temporal.@Nullable Steps range() {
        if (tokens.at("<=") || tokens.at("<")) {
            boolean strict = tokens.take().is("<");
            return new Temporal.Steps(null, parser.bound(), strict);
        }
        if (tokens.accept("=")) {
            Expression step = parser.bound();
            return new Temporal.Steps(step, step, false);
        }
        if (tokens.accept("[")) {
            Expression first = parser.deeper(parser::expression);
            tokens.expect(",");
            Expression last = parser.deeper(parser::expression);
            tokens.expect("]");
            return new Temporal.Steps(first, last, false);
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
        return (bound.isNumber() || bound.is("(") || (bound.isWord() && !Grammar.isFunction(bound.text())))
                && ((goal.isWord() && !goal.isOneOf("within", "U")) || goal.isQuoted() || goal.is("(") || goal.is("!"));
    }

    /** How far ahead the token is that follows the group in parentheses which opens so far ahead. */
    private int afterParentheses(int opening) {
        int further = opening + 1;
        for (int depth = 1; depth > 0 && tokens.peek(further).kind() != Token.Kind.END; further++) {
            depth += tokens.peek(further).is("(") ? 1 : tokens.peek(further).is(")") ? -1 : 0;
        }
        return further;
    }

    /** Says how an operator is read that takes in more than its author may think. */
    private void warnOfPrecedence(Expression expression, boolean isWhole) {
        if (expression instanceof Temporal own) {
            Expression goal = own.goal();
            boolean chained = own.kind().hasLeftSide()
                    && goal instanceof Temporal inner
                    && inner.kind().hasLeftSide();
            if (!inParentheses.contains(goal) && (chained || swallows(goal, isWhole))) {
                String before = tokens.source(
                                new Span(own.span().start(), goal.span().start()))
                        .strip();
                warnings.accept(tokens.source(own.span()) + " is read as " + before + " (" + tokens.source(goal.span())
                        + "), since a path operator takes all that follows it; add parentheses to say what you mean");
            }
        }
        expression.operands().forEach(operand -> warnOfPrecedence(operand, false));
    }

    /** Whether it joins what are likely meant as separate parts: it has a path operator, or is an implication under an inner one. */
    private static boolean swallows(Expression operand, boolean underTheWhole) {
        return operand instanceof Expression.Application joined
                && joined.operands().size() > 1
                && (joined.isTemporal()
                        || (!underTheWhole
                                && (joined.operator() == Operator.IMPLIES || joined.operator() == Operator.IFF)));
    }
}
