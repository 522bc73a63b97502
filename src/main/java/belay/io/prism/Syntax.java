package belay.io.prism;

import belay.io.FileException;
import belay.pctl.Grammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * An expression as it was written. A name or a literal has no operands.
 *
 * @param token the operator, function, name or literal
 */
record Syntax(Tokens.Token token, List<Syntax> operands) {
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "^", "%", "min", "max", "pow", "mod", "?");

    static Syntax parse(Tokens tokens) {
        return new Reader(tokens).read();
    }

    /** The operands of a chain of one connective, through any parentheses; itself if it is no such chain. */
    List<Syntax> parts(String connective) {
        return token.text().equals(connective)
                ? operands.stream()
                        .flatMap(operand -> operand.parts(connective).stream())
                        .toList()
                : List.of(this);
    }

    /** With each quotient cut towards 0, as Storm divides whole numbers, except those that are rounded or compared. */
    Syntax withWholeDivision() {
        if (operands.isEmpty() || !ARITHMETIC.contains(token.text())) {
            return this;
        }
        Syntax inner = new Syntax(
                token, operands.stream().map(Syntax::withWholeDivision).toList());
        return token.text().equals("/") ? new Syntax(sign("trunc"), List.of(inner)) : inner;
    }

    /** Tokens that read as this again. */
    List<Tokens.Token> words() {
        if (operands.isEmpty()) {
            return List.of(token);
        }
        List<Tokens.Token> words = new ArrayList<>(token.isName() ? List.of(token, sign("(")) : List.of(sign("(")));
        for (int index = 0; index < operands.size(); index++) {
            if (token.isName() ? index > 0 : index > 0 || operands.size() == 1) {
                words.add(token.isName() ? sign(",") : token.text().equals("?") && index == 2 ? sign(":") : token);
            }
            words.addAll(operands.get(index).words());
        }
        words.add(sign(")"));
        return words;
    }

    private Tokens.Token sign(String text) {
        return new Tokens.Token(text, token.offset());
    }

    private static final class Reader extends Grammar<Tokens.Token, Syntax> {
        private final Tokens tokens;

        Reader(Tokens tokens) {
            this.tokens = tokens;
        }

        Syntax read() {
            return expression();
        }

        @Override
        protected Tokens.Token peek(int further) {
            return tokens.peek(further);
        }

        @Override
        protected Tokens.Token take() {
            return tokens.take();
        }

        @Override
        protected String text(Tokens.Token token) {
            return token.text();
        }

        @Override
        protected Syntax leaf() {
            if (tokens.peek().isNumber() || tokens.peek().isQuoted() || tokens.at("true") || tokens.at("false")) {
                return new Syntax(tokens.take(), List.of());
            }
            Tokens.Token name = tokens.name("a number, a name or '('");
            if (tokens.at("(")) {
                throw tokens.error(
                        name,
                        "the function \"" + name.text()
                                + "\" is not supported; there are: min, max, floor, ceil, round, trunc, pow, mod, log");
            }
            return new Syntax(name, List.of());
        }

        @Override
        protected Syntax apply(Tokens.Token first, Tokens.Token operator, List<Syntax> operands) {
            return new Syntax(operator, operands);
        }

        @Override
        protected FileException error(Tokens.Token first, String message) {
            return tokens.error(first, message);
        }

        @Override
        protected FileException expected(String what) {
            return tokens.expected(what);
        }
    }
}
