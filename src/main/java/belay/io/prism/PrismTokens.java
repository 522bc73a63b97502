package belay.io.prism;

import belay.check.Work;
import belay.io.FileTokens;
import belay.io.TextFile;
import belay.model.expression.Lexer;
import belay.model.expression.Token;
import java.util.Set;

/** The tokens of a PRISM model or properties file. */
final class PrismTokens extends FileTokens {
    /** The place of a fault that is the whole file's. */
    static final Token START = new Token(Token.Kind.END, "", 0, 0);

    /** What no name can be, even to a lenient reader. */
    static final Set<String> KEYWORDS = Set.of(
            "bool const double endmodule endobservables endrewards false formula global init int label module observable observables rewards true"
                    .split(" "));

    PrismTokens(TextFile file) {
        this(file, Lexer.ofFile(file.text(), 0));
    }

    PrismTokens(TextFile file, Lexer lexer) {
        super(file, lexer);
    }

    Token name(String what) {
        if (!peek().isWord() || KEYWORDS.contains(peek().text())) {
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

    /** The action of a command or a reward, after its opening bracket; empty if it has none. */
    String action() {
        String action = at("]") ? "" : name("an action or ']'").text();
        expect("]");
        return action;
    }

    /** The type of a constant, if one is written. */
    String type(String otherwise) {
        return peek().isOneOf("int", "double", "bool") ? take().text() : otherwise;
    }
}
