package belay.pctl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The one grammar of expressions, for models in the PRISM language and for formulas: what PRISM or Storm takes, with PRISM's
 * precedence. Each reader supplies its tokens, its leaves and its kind of tree.
 *
 * @param <T> a token
 * @param <E> a node of the tree
 */
public abstract class Grammar<T, E> {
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

    /** By name, the number of arguments; 0 for two or more. */
    private static final Map<String, Integer> FUNCTIONS =
            Map.of("min", 0, "max", 0, "floor", 1, "ceil", 1, "round", 1, "trunc", 1, "pow", 2, "mod", 2, "log", 2);

    private int nesting;

    /** The token that is next, or so many after it. Past the end it is the end's. */
    protected abstract T peek(int further);

    protected abstract T take();

    /** The sign or the word that a token is. For anything else, such as a name in quotes, a text that is neither. */
    protected abstract String text(T token);

    /** Reads what is not a parenthesis, a function or an operator: a number, a name, or whatever else the reader has. */
    protected abstract E leaf();

    /**
     * A node that runs from {@code first} to the last token taken. {@code &} and {@code |} get all the operands of a chain
     * at once, so that a long one does not nest.
     */
    protected abstract E apply(T first, T operator, List<E> operands);

    /** The error for a fault that runs from {@code first} to the last token taken, or is in the next token if that is the first. */
    protected abstract RuntimeException error(T first, String message);

    /** The error for a next token that is not what must come. */
    protected abstract RuntimeException expected(String what);

    static boolean isFunction(String name) {
        return FUNCTIONS.containsKey(name) || name.equals("func");
    }

    protected final E expression() {
        T first = peek(0);
        E condition = binary(0);
        if (!at("?")) {
            return condition;
        }
        T mark = take();
        E then = nested(this::expression);
        expect(":");
        return apply(first, mark, List.of(condition, then, nested(this::expression)));
    }

    /** An expression with no comparison or connective outside parentheses. */
    final E sum() {
        return binary(SUM);
    }

    private E binary(int level) {
        T first = peek(0);
        if (level == LEVELS.size()) {
            return at("-") || at("!") ? prefixed(level) : atom();
        }
        if (level == NEGATION && at("!")) {
            return prefixed(level);
        }
        E left = binary(level + 1);
        while (LEVELS.get(level).contains(text(peek(0)))) {
            T operator = take();
            String sign = text(operator);
            if (sign.equals("%") && at("[")) {
                throw error(operator, "write a probability such as 28% as 0.28");
            }
            List<E> operands = new ArrayList<>(List.of(left));
            do {
                // Implication alone groups to the right.
                operands.add(level == 0 ? nested(() -> binary(level)) : binary(level + 1));
            } while ((sign.equals("&") || sign.equals("|")) && accept(sign));
            left = apply(first, operator, List.copyOf(operands));
        }
        return left;
    }

    private E prefixed(int level) {
        T sign = take();
        return apply(sign, sign, List.of(nested(() -> binary(level))));
    }

    private E atom() {
        if (accept("(")) {
            E inner = nested(this::expression);
            expect(")");
            return inner;
        }
        return isFunction(text(peek(0))) && text(peek(1)).equals("(") ? call() : leaf();
    }

    private E call() {
        T first = take();
        T name = first;
        expect("(");
        if (text(first).equals("func")) {
            if (!FUNCTIONS.containsKey(text(peek(0)))) {
                throw expected("the name of a function");
            }
            name = take();
            expect(",");
        }
        List<E> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::expression));
        } while (accept(","));
        expect(")");
        int needed = FUNCTIONS.getOrDefault(text(name), 0);
        if (needed == 0 ? arguments.size() < 2 : arguments.size() != needed) {
            throw error(first, text(name) + " takes " + (needed == 1 ? "one number" : "two numbers"));
        }
        return apply(first, name, List.copyOf(arguments));
    }

    final E nested(Supplier<E> inner) {
        if (++nesting > MAX_NESTING) {
            throw error(peek(0), "the expression is nested deeper than the limit of " + MAX_NESTING);
        }
        E result = inner.get();
        nesting--;
        return result;
    }

    private boolean at(String sign) {
        return text(peek(0)).equals(sign);
    }

    final boolean accept(String sign) {
        boolean found = at(sign);
        if (found) {
            take();
        }
        return found;
    }

    final void expect(String sign) {
        if (!accept(sign)) {
            throw expected("'" + sign + "'");
        }
    }
}
