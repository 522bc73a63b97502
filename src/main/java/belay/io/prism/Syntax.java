package belay.io.prism;

import belay.io.Notes;
import belay.model.expression.Grammar;
import belay.model.expression.Operator;
import belay.model.expression.Token;
import java.util.List;
import java.util.stream.Stream;

/**
 * An expression as it was written. A name or a literal has no operands.
 *
 * @param token the operator, function, name or literal
 */
record Syntax(Token token, List<Syntax> operands) {
    static Syntax parse(PrismTokens tokens, Notes notes) {
        return new Reader(tokens, notes).expression();
    }

    /** The operands of a chain of one connective, through any parentheses; itself if it is no such chain. */
    List<Syntax> parts(String connective) {
        Stream<Syntax> parts = operands.stream().flatMap(operand -> operand.parts(connective).stream());
        return token.is(connective) ? parts.toList() : List.of(this);
    }

    /** With each quotient cut towards 0, as Storm divides whole numbers, except those that are rounded or compared. */
    Syntax withWholeDivision() {
        if (operands.isEmpty() || !Operator.of(token.text(), operands.size()).keepsWholeDivision()) {
            return this;
        }
        Syntax inner = new Syntax(
                token, operands.stream().map(Syntax::withWholeDivision).toList());
        return token.text().equals("/") ? new Syntax(token.as(Token.Kind.WORD, "trunc"), List.of(inner)) : inner;
    }

    private static final class Reader extends Grammar<Syntax, PrismTokens> {

        Reader(PrismTokens tokens, Notes notes) {
            super(tokens, notes::warn);
        }

        @Override
        protected Syntax leaf() {
            if (tokens.peek().isNumber() || tokens.peek().isQuoted() || tokens.at("true") || tokens.at("false")) {
                return new Syntax(tokens.take(), List.of());
            }
            Token name = tokens.name("a number, a name or '('");
            if (tokens.at("(")) {
                throw unknownFunction(name);
            }
            return new Syntax(name, List.of());
        }

        @Override
        protected Syntax apply(Token first, Token operator, List<Syntax> operands) {
            return new Syntax(operator, operands);
        }
    }
}
