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
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");

    private final TextFile file;
    private final List<Token> tokens = new ArrayList<>();
    private int index;

    /** Its text is empty at the end of the file. */
    record Token(String text, int offset) {
        boolean isName() {
            return NAME.matcher(text).matches();
        }

        boolean isNumber() {
            int first = text.startsWith(".") ? 1 : 0;
            return text.length() > first && isDigit(text.charAt(first));
        }

        /** Whether it is a whole number that surely fits in a long. */
        boolean isShortWhole() {
            return !text.isEmpty() && text.length() <= 18 && text.chars().allMatch(Token::isDigit);
        }

        private static boolean isDigit(int character) {
            return character >= '0' && character <= '9';
        }

        boolean isQuoted() {
            return text.length() > 2 && text.startsWith("\"");
        }

        /** Without its quotes, if it has any. */
        String bare() {
            return isQuoted() ? text.substring(1, text.length() - 1) : text;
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

    /** How many tokens have been taken. */
    int position() {
        return index;
    }

    void moveTo(int position) {
        index = position;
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

    /** A name that PRISM writes in quotes, and Storm with or without. The result has none. */
    Token label(String what) {
        Token token = peek().isQuoted() ? take() : name(what + " in straight double quotes");
        return new Token(token.bare(), token.offset());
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
