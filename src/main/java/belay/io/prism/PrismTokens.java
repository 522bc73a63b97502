package belay.io.prism;

import belay.check.Work;
import belay.io.FileTokens;
import belay.io.TextFile;
import belay.model.expression.Lexer;
import belay.model.expression.Token;

/** The tokens of a PRISM model or properties file. */
final class PrismTokens extends FileTokens {
    /** The place of a fault that is the whole file's. */
    static final Token START = new Token(Token.Kind.END, "", 0, 0);

    PrismTokens(TextFile file) {
        this(file, Lexer.ofFile(file.text(), 0));
    }

    PrismTokens(TextFile file, Lexer lexer) {
        super(file, lexer);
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
}
