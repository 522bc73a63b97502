package belay.io.cassandra;

import belay.io.FileException;
import belay.io.FileTokens;
import belay.io.TextFile;
import belay.model.Spelling;
import belay.model.Validation;
import belay.model.expression.Token;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** The tokens of a {@code .pomdp} file, read as they are needed. Line breaks only end comments. */
final class CassandraTokens extends FileTokens {
    private static final Pattern TOKEN = Pattern.compile("(?:[\\s\\p{Z}]++|#[^\\n]*+)*+([:*]|[^\\s\\p{Z}:*#]++)?");
    private static final Set<String> PREAMBLE =
            Set.of("discount", "values", "states", "actions", "observations", "start", "T", "O", "R");

    private final Map<String, BigFraction> numbers = new HashMap<>();

    CassandraTokens(TextFile file) {
        super(file, lexer(file.text()));
    }

    /** The pattern matches at any place, so no text is skipped. Its group is missing only at the end of the file. */
    private static Supplier<Token> lexer(String text) {
        Matcher matcher = TOKEN.matcher(text);
        return () -> !matcher.hitEnd() && matcher.find() && matcher.start(1) >= 0
                ? new Token(Token.Kind.WORD, matcher.group(1), matcher.start(1), matcher.end())
                : new Token(Token.Kind.END, "", text.length(), text.length());
    }

    /** Whether a list ends here: at a word that a colon follows, or at the end of the file. */
    boolean atStatement() {
        return atEnd() || (peek(1).is(":") && !atNumber()) || at("start", "include") || at("start", "exclude");
    }

    boolean atNumber() {
        return !atEnd() && "0123456789.+-".indexOf(peek().text().charAt(0)) >= 0;
    }

    BigFraction number(String what) {
        if (!atNumber()) {
            throw expected(what);
        }
        Token token = take();
        return numbers.computeIfAbsent(token.text(), unused -> numberOf(token));
    }

    BigFraction probability(String what) {
        Token token = peek();
        BigFraction number = number(what);
        boolean inRange = number.signum() >= 0 && number.compareTo(BigFraction.ONE) <= 0;
        require(inRange || Validation.isRoundedOne(number), token, "the probability %s is not between 0 and 1", token);
        return number;
    }

    FileException unknownStatement(Token token) {
        return Character.isDigit(token.text().charAt(0))
                ? error(token, "there are too many numbers before this statement ends")
                : error(token, Spelling.unknown("statement", token.text(), new TreeSet<>(PREAMBLE)));
    }
}
