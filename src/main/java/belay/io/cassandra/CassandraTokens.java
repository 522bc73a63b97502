package belay.io.cassandra;

import belay.io.FileException;
import belay.io.Place;
import belay.io.TextFile;
import belay.model.Rationals;
import belay.model.Spelling;
import belay.model.Validation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** The tokens of a {@code .pomdp} file, read as they are needed. Line breaks only end comments. */
final class CassandraTokens {
    private static final Pattern TOKEN = Pattern.compile("(?:[\\s\\p{Z}]++|#[^\\n]*+)*+([:*]|[^\\s\\p{Z}:*#]++)?");
    private static final Set<String> PREAMBLE =
            Set.of("discount", "values", "states", "actions", "observations", "start", "T", "O", "R");

    private final TextFile file;
    private final Matcher matcher;
    private final Deque<Token> ahead = new ArrayDeque<>();
    private final Map<String, BigFraction> numbers = new HashMap<>();
    private int position;

    /** Its text is empty at the end of the file. */
    record Token(String text, int offset) {}

    CassandraTokens(TextFile file) {
        this.file = file;
        matcher = TOKEN.matcher(file.text());
    }

    /** Of the file, in characters. */
    int length() {
        return file.text().length();
    }

    private void fill() {
        while (ahead.size() < 2) {
            boolean found = matcher.region(position, file.text().length()).lookingAt() && matcher.group(1) != null;
            position = found ? matcher.end() : file.text().length();
            ahead.add(found ? new Token(matcher.group(1), matcher.start(1)) : new Token("", position));
        }
    }

    Token peek() {
        fill();
        return ahead.getFirst();
    }

    Token take() {
        fill();
        return ahead.removeFirst();
    }

    boolean accept(String text) {
        boolean found = peek().text().equals(text);
        if (found) {
            take();
        }
        return found;
    }

    void expect(String text) {
        if (!accept(text)) {
            throw expected("'" + text + "'");
        }
    }

    /** Whether a list ends here: at a word that a colon follows, or at the end of the file. */
    boolean atStatement() {
        String word = peek().text();
        String after = ahead.getLast().text();
        return word.isEmpty()
                || (after.equals(":") && !atNumber())
                || (word.equals("start") && (after.equals("include") || after.equals("exclude")));
    }

    boolean atNumber() {
        return !peek().text().isEmpty() && "0123456789.+-".indexOf(peek().text().charAt(0)) >= 0;
    }

    BigFraction number(String what) {
        if (!atNumber()) {
            throw expected(what);
        }
        Token token = take();
        try {
            return numbers.computeIfAbsent(token.text(), Rationals::parse);
        } catch (NumberFormatException e) {
            throw error(token, String.valueOf(e.getMessage()));
        }
    }

    BigFraction probability(String what) {
        Token token = peek();
        BigFraction number = number(what);
        if (number.signum() < 0 || !(number.compareTo(BigFraction.ONE) <= 0 || Validation.isRoundedOne(number))) {
            throw error(token, "the probability " + token.text() + " is not between 0 and 1");
        }
        return number;
    }

    FileException unknownStatement(Token token) {
        return error(
                token,
                Character.isDigit(token.text().charAt(0))
                        ? "there are too many numbers before this statement ends"
                        : "there is no statement \"" + token.text() + "\""
                                + Spelling.hint(token.text(), new TreeSet<>(PREAMBLE)));
    }

    FileException expected(String what) {
        return error(
                peek(),
                "expected " + what + ", but "
                        + (peek().text().isEmpty()
                                ? "the file ends; it may be cut off"
                                : "found '" + peek().text() + "'"));
    }

    FileException error(Token token, String message) {
        return file.error(Place.of(file.text(), token.offset()), message);
    }
}
