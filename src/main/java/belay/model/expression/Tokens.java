package belay.model.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** A cursor over the tokens of a text, with lookahead. Subclasses say how errors are reported. */
public abstract class Tokens {
    private final Supplier<Token> lexer;
    private final List<Token> ahead = new ArrayList<>();
    private int taken;

    protected Tokens(Supplier<Token> lexer) {
        this.lexer = lexer;
    }

    /** The error for a fault that starts at a token, and runs to the last one taken if it is past that. */
    public abstract RuntimeException error(Token first, String message);

    /** The error for a next token that is not what must come. */
    public abstract RuntimeException expected(String what);

    public final Token peek() {
        return peek(0);
    }

    /** The token that is so many after the next. */
    public final Token peek(int further) {
        while (ahead.size() <= further) {
            ahead.add(lexer.get());
        }
        return ahead.get(further);
    }

    public final Token take() {
        taken = peek().end();
        return ahead.remove(0);
    }

    /** Where the last token taken ends. */
    public final int taken() {
        return taken;
    }

    public final boolean at(String text) {
        return peek().is(text);
    }

    public final boolean at(String first, String second) {
        return at(first) && peek(1).is(second);
    }

    public final boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    public final boolean accept(String text) {
        boolean found = at(text);
        if (found) {
            take();
        }
        return found;
    }

    public final void expect(String text) {
        if (!accept(text)) {
            throw expected("'" + text + "'");
        }
    }

    /** Throws at the next token if it is this one. */
    public final void refuse(String text, String message) {
        require(!at(text), peek(), "%s", message);
    }

    /** Throws at a token unless a condition holds. Only then is the message formatted. */
    public final void require(boolean holds, Token token, String format, Object... arguments) {
        if (!holds) {
            throw error(token, String.format(Locale.ROOT, format, arguments));
        }
    }
}
