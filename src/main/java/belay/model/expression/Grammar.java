package belay.model.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The one grammar of expressions, for models in the PRISM language and for formulas: what PRISM or Storm takes, with PRISM's
 * precedence. Each reader supplies its leaves and its kind of tree.
 *
 * @param <E> a node of the tree
 * @param <T> the reader's kind of tokens
 */
public abstract class Grammar<E, T extends Tokens> {
    private static final int MAX_NESTING = 200;

    /** The binary operators, loosest first. Only Storm has {@code %}, and there it binds as tightly as a power. */
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("=>"),
            Set.of("<=>"),
            Set.of("|"),
            Set.of("&"),
            Set.of("=", "!="),
            Set.of("<", "<=", ">=", ">"),
            Set.of("+", "-"),
            Set.of("*", "/"),
            Set.of("^", "%"));

    private static final int NEGATION = LEVELS.indexOf(Set.of("=", "!="));
    private static final int SUM = LEVELS.indexOf(Set.of("+", "-"));

    protected final T tokens;
    private final Consumer<String> warnings;
    private int nesting;

    /** {@code warnings} is told where PRISM and Storm read a text differently. */
    protected Grammar(T tokens, Consumer<String> warnings) {
        this.tokens = tokens;
        this.warnings = warnings;
    }

    /** Reads what is not a parenthesis, a function or an operator: a number, a name, or whatever else the reader has. */
    protected abstract E leaf();

    /**
     * A node that runs from {@code first} to the last token taken. {@code &} and {@code |} get all the operands of a chain
     * at once, so that a long one does not nest.
     */
    protected abstract E apply(Token first, Token operator, List<E> operands);

    /** Reads what stands between parentheses. */
    protected E enclosed() {
        return expression();
    }

    /** Whether a word before a parenthesis is a call. */
    public static boolean isFunction(String name) {
        return Operator.function(name).isPresent() || name.equals("func");
    }

    public final E expression() {
        Token first = tokens.peek();
        E condition = binary(0);
        if (!tokens.at("?")) {
            return condition;
        }
        Token mark = tokens.take();
        E then = nested(this::expression);
        tokens.expect(":");
        return apply(first, mark, List.of(condition, then, nested(this::expression)));
    }

    /** An expression with no comparison or connective outside parentheses. */
    protected final E sum() {
        return binary(SUM);
    }

    private E binary(int level) {
        Token first = tokens.peek();
        if (level == LEVELS.size()) {
            return first.is("-") || first.is("!") ? prefixed(level) : atom();
        }
        if (level == NEGATION && first.is("!")) {
            return prefixed(level);
        }
        E left = binary(level + 1);
        while (LEVELS.get(level).contains(tokens.peek().text())) {
            Token operator = tokens.take();
            tokens.require(!(operator.is("%") && tokens.at("[")), operator, "write a probability such as 28%% as 0.28");
            List<E> operands = new ArrayList<>(List.of(left));
            do {
                // Implication alone groups to the right.
                operands.add(level == 0 ? nested(() -> binary(level)) : binary(level + 1));
            } while ((operator.is("&") || operator.is("|")) && tokens.accept(operator.text()));
            if (operator.is("^") && tokens.at("^")) {
                warnings.accept("a^b^c is taken as (a^b)^c, as in Storm, though PRISM takes a^(b^c); add parentheses");
            }
            left = apply(first, operator, List.copyOf(operands));
        }
        return left;
    }

    private E prefixed(int level) {
        Token sign = tokens.take();
        return apply(sign, sign, List.of(nested(() -> binary(level))));
    }

    private E atom() {
        if (tokens.accept("(")) {
            E inner = nested(this::enclosed);
            tokens.expect(")");
            return inner;
        }
        return isFunction(tokens.peek().text()) && tokens.peek(1).is("(") ? call() : leaf();
    }

    private E call() {
        Token first = tokens.take();
        tokens.expect("(");
        Token name = first.is("func") ? tokens.peek() : first;
        Operator function = Operator.function(name.text()).orElseThrow(() -> tokens.expected("the name of a function"));
        if (first.is("func")) {
            tokens.take();
            tokens.expect(",");
        }
        List<E> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::expression));
        } while (tokens.accept(","));
        tokens.expect(")");
        String refusal = function.refusal(name.text(), arguments.size());
        tokens.require(refusal.isEmpty(), first, "%s", refusal);
        return apply(first, name, List.copyOf(arguments));
    }

    /** The error for a name that is called, but is no function. */
    protected final RuntimeException unknownFunction(Token name) {
        return tokens.error(
                name, "the function \"" + name + "\" is not supported; there are: " + Operator.functionNames());
    }

    protected final E nested(Supplier<E> inner) {
        if (++nesting > MAX_NESTING) {
            throw tokens.error(tokens.peek(), "the expression is nested deeper than the limit of " + MAX_NESTING);
        }
        E result = inner.get();
        nesting--;
        return result;
    }
}
