package belay.io;

import belay.model.Rationals;
import belay.model.expression.Token;
import belay.model.expression.Tokens;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/** The tokens of a file, whose errors have a line and a column. */
public abstract class FileTokens extends Tokens {
    private final TextFile file;

    protected FileTokens(TextFile file, Supplier<Token> lexer) {
        super(lexer);
        this.file = file;
    }

    public final TextFile file() {
        return file;
    }

    @Override
    public final FileException expected(String what) {
        String found = atEnd() ? "the file ends; it may be cut off" : "found '" + peek() + "'";
        return error(peek(), "expected " + what + ", but " + found);
    }

    @Override
    public final FileException error(Token token, String message) {
        return file.error(place(token), message);
    }

    public final Place place(Token token) {
        return Place.of(file.text(), token.start());
    }

    public final BigFraction numberOf(Token token) {
        try {
            return Rationals.parse(token.text());
        } catch (NumberFormatException e) {
            throw error(token, String.valueOf(e.getMessage()));
        }
    }
}
