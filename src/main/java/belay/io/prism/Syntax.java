package belay.io.prism;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * An expression as it was written. A name or a literal has no operands.
 *
 * @param token the operator, function, name or literal
 */
record Syntax(Tokens.Token token, List<Syntax> operands) {
    private static final int MAX_NESTING = 200;

    /** The binary operators, loosest first. The place of {@code !} is marked by an empty set. */
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("=>"),
            Set.of("<=>"),
            Set.of("|"),
            Set.of("&"),
            Set.of(),
            Set.of("=", "!="),
            Set.of("<", "<=", ">=", ">"),
            Set.of("+", "-"),
            Set.of("*", "/"),
            Set.of("^"));

    static Syntax parse(Tokens tokens) {
        return conditional(tokens, 0);
    }

    private static Syntax conditional(Tokens tokens, int depth) {
        Syntax condition = binary(tokens, 0, depth);
        if (!tokens.at("?")) {
            return condition;
        }
        Tokens.Token mark = tokens.take();
        Syntax then = binary(tokens, 0, depth + 1);
        tokens.expect(":");
        return new Syntax(mark, List.of(condition, then, conditional(tokens, depth + 1)));
    }

    private static Syntax binary(Tokens tokens, int level, int depth) {
        if (depth > MAX_NESTING) {
            throw tokens.error(tokens.peek(), "the expression is nested deeper than the limit of " + MAX_NESTING);
        }
        if (level == LEVELS.size()) {
            return tokens.at("-")
                    ? new Syntax(tokens.take(), List.of(binary(tokens, level, depth + 1)))
                    : atom(tokens, depth);
        }
        if (LEVELS.get(level).isEmpty() && tokens.at("!")) {
            return new Syntax(tokens.take(), List.of(binary(tokens, level, depth + 1)));
        }
        Syntax left = binary(tokens, level + 1, depth);
        while (LEVELS.get(level).contains(tokens.peek().text())) {
            Tokens.Token operator = tokens.take();
            // Implication alone groups to the right.
            left = new Syntax(
                    operator,
                    List.of(left, level == 0 ? binary(tokens, level, depth + 1) : binary(tokens, level + 1, depth)));
        }
        return left;
    }

    private static Syntax atom(Tokens tokens, int depth) {
        if (tokens.accept("(")) {
            Syntax inner = conditional(tokens, depth + 1);
            tokens.expect(")");
            return inner;
        }
        if (tokens.peek().isNumber() || tokens.at("true") || tokens.at("false")) {
            return new Syntax(tokens.take(), List.of());
        }
        Tokens.Token name = tokens.name("a number, a name or '('");
        if (!tokens.accept("(")) {
            return new Syntax(name, List.of());
        }
        if (name.text().equals("func")) {
            name = tokens.name("a function");
            tokens.expect(",");
        }
        List<Syntax> arguments = new ArrayList<>();
        do {
            arguments.add(conditional(tokens, depth + 1));
        } while (tokens.accept(","));
        tokens.expect(")");
        return new Syntax(name, arguments);
    }
}
