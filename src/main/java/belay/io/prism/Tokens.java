package belay.io.prism;

import belay.check.Work;
import belay.io.FileException;
import belay.io.Place;
import belay.io.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of a PRISM file. */
final class Tokens {
    private static final Pattern TOKEN = Pattern.compile(
            "(?:[\\s\\p{Z}]++|//[^\\n]*+)*+(\\d+\\.\\d+(?:[eE][-+]?\\d+)?|\\.\\d+(?:[eE][-+]?\\d+)?|\\d+(?:[eE][-+]?\\d+)?|[A-Za-z_]\\w*+|\"[^\"\\n]*+\"|<=>|->|=>|<=|>=|!=|\\.\\.|[\\s\\S])?");

    private final TextFile file;
    private final List<Token> tokens = new ArrayList<>();
    private int index;

    /** Its text is empty at the end of the file. */
    record Token(String text, int offset) {
        boolean isName() {
            return text.matches("[A-Za-z_]\\w*");
        }

        boolean isNumber() {
            return text.matches("\\.?\\d.*");
        }
    }

    Tokens(TextFile file) {
        this.file = file;
        Matcher matcher = TOKEN.matcher(file.text());
        for (int from = 0;
                matcher.region(from, file.text().length()).lookingAt() && matcher.group(1) != null;
                from = matcher.end()) {
            Work.checkpoint();
            tokens.add(new Token(matcher.group(1), matcher.start(1)));
        }
        tokens.add(new Token("", file.text().length()));
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int further) {
        return tokens.get(Math.min(index + further, tokens.size() - 1));
    }

    boolean at(String text) {
        return peek().text().equals(text);
    }

    Token take() {
        Token token = peek();
        index++;
        return token;
    }

    boolean accept(String text) {
        boolean found = at(text);
        index += found ? 1 : 0;
        return found;
    }

    void expect(String text) {
        if (!accept(text)) {
            throw expected("'" + text + "'");
        }
    }

    Token name(String what) {
        if (!peek().isName() || Keywords.STRUCTURAL.contains(peek().text())) {
            throw expected(what);
        }
        return take();
    }

    /** Without its quotes. */
    Token quoted(String what) {
        if (peek().text().length() < 3 || !peek().text().startsWith("\"")) {
            throw expected(what + " in straight double quotes");
        }
        Token token = take();
        return new Token(token.text().substring(1, token.text().length() - 1), token.offset());
    }

    FileException expected(String what) {
        return error(
                peek(),
                "expected " + what + ", but "
                        + (at("") ? "the file ends; it may be cut off" : "found '" + peek().text() + "'"));
    }

    FileException error(Token token, String message) {
        return file.error(place(token), message);
    }

    Place place(Token token) {
        return Place.of(file.text(), token.offset());
    }
}
