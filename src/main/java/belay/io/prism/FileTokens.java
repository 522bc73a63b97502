package belay.io.prism;

import belay.check.Work;
import belay.io.FileException;
import belay.io.Place;
import belay.io.TextFile;
import belay.model.expression.Lexer;
import belay.model.expression.Token;
import belay.model.expression.Tokens;

/** The tokens of a PRISM model or properties file, whose faults have a line and a column. */
final class FileTokens extends Tokens {
    /** The place of a fault that is the whole file's. */
    static final Token START = new Token(Token.Kind.END, "", 0, 0);

    private final TextFile file;

    FileTokens(TextFile file) {
        this(file, Lexer.ofFile(file.text(), 0));
    }

    FileTokens(TextFile file, Lexer lexer) {
        super(lexer);
        this.file = file;
    }

    Token name(String what) {
        if (!peek().isWord() || Keywords.STRUCTURAL.contains(peek().text())) {
            throw expected(what);
        }
        Work.checkpoint();
        return take();
    }

    /** A name that PRISM writes in quotes, and Storm with or without. The result has none. */
    Token label(String what) {
        Token token = peek().isQuoted() && !peek().bare().isEmpty() ? take() : name(what + " in double quotes");
        return token.as(Token.Kind.WORD, token.bare());
    }

    @Override
    public FileException expected(String what) {
        return error(
                peek(),
                "expected " + what + ", but "
                        + (atEnd() ? "the file ends; it may be cut off" : "found '" + peek().text() + "'"));
    }

    @Override
    public FileException error(Token token, String message) {
        return file.error(place(token), message);
    }

    Place place(Token token) {
        return Place.of(file.text(), token.start());
    }
}
