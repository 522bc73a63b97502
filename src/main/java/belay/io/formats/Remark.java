package belay.io.formats;

import belay.io.FileException;
import belay.io.Place;
import belay.io.prism.Extent;
import belay.model.expression.Lexer;
import belay.model.expression.Token;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An error in a text, or something in it that is worth a look.
 *
 * @param state the index of the state that it is about
 * @param mend the likely cure for a slip
 */
public record Remark(boolean isError, String message, Optional<Extent> place, OptionalInt state, Optional<Mend> mend) {
    private static final Pattern MEANT = Pattern.compile("did you mean \"([^\"]+)\"\\?");
    private static final Pattern MISSING = Pattern.compile("^expected ('([^']+)'|.+), but ");
    /** Signs that need nothing after them, so that to insert one is likely to be the whole cure. */
    private static final Set<String> CLOSING = Set.of(";", ")", "]");

    /** The text that would take the place of a stretch, and what to call that change. */
    public record Mend(String title, Extent place, String replacement) {}

    static Remark note(String message) {
        return new Remark(false, message, Optional.empty(), OptionalInt.empty(), Optional.empty());
    }

    /** For a build that the user cancelled. */
    public static Remark stopped() {
        return note("building the model was cancelled");
    }

    /** An error of the text as a whole. */
    public static Remark error(String message) {
        return new Remark(true, message, Optional.empty(), OptionalInt.empty(), Optional.empty());
    }

    /** A sign that is missing is marked where it belongs, which may be lines before the place where the reader missed it. */
    public static Remark of(FileException fault) {
        String text = fault.text();
        String message = fault.diagnostic().message();
        int offset =
                fault.diagnostic().place().map(place -> place.offsetIn(text)).orElse(0);
        Token token = Lexer.ofFile(text, offset).get();
        Optional<Extent> before = tokenBefore(text, offset);
        Matcher missing = MISSING.matcher(message);
        if (missing.find() && before.isPresent() && !before.get().in(text).equals(";")) {
            Extent last = before.get();
            Optional<String> sign = Optional.ofNullable(missing.group(2)).filter(CLOSING::contains);
            if (token.kind() == Token.Kind.END
                    || text.substring(last.end(), offset).contains("\n")
                    || (token.is(";") && sign.isPresent())) {
                Optional<Mend> mend =
                        sign.map(own -> new Mend("Insert " + own, new Extent(last.end(), last.end()), own));
                return new Remark(
                        true,
                        "expected " + missing.group(1) + " after '" + last.in(text) + "'",
                        before,
                        OptionalInt.empty(),
                        mend);
            }
        }
        if (token.kind() == Token.Kind.END || token.start() != offset) {
            return new Remark(true, message, before, OptionalInt.empty(), Optional.empty());
        }
        // A fault of a whole command is reported at its bracket.
        int end = token.is("[") && !message.startsWith("expected") ? text.indexOf(';', offset) : -1;
        Extent place = new Extent(offset, Math.max(token.end(), end));
        Optional<Mend> mend = MEANT.matcher(message)
                .results()
                .findFirst()
                .filter(unused -> token.isWord() || token.isQuoted())
                .map(meant -> new Mend(
                        "Change to " + meant.group(1),
                        place,
                        token.isQuoted() ? "\"" + meant.group(1) + "\"" : meant.group(1)));
        return new Remark(true, message, Optional.of(place), OptionalInt.empty(), mend);
    }

    private static Optional<Extent> tokenBefore(String text, int offset) {
        return Stream.generate(Lexer.ofFile(text, 0))
                .takeWhile(token -> token.kind() != Token.Kind.END && token.end() <= offset)
                .reduce((earlier, later) -> later)
                .map(token -> new Extent(token.start(), token.end()));
    }

    /** With its line first, if it has a place in this text. */
    public String located(String text) {
        return place.map(at -> "line " + Place.of(text, at.start()).line() + ": ")
                        .orElse("")
                + message;
    }
}
