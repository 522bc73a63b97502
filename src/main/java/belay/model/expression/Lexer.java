package belay.model.expression;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a text into tokens, one at a time. It also takes the signs and quotes that word processors and papers use. */
public final class Lexer implements Supplier<Token> {
    private static final Pattern SKIPPED = Pattern.compile("(?:[\\s\\p{Z}\\uFEFF\\u200B]++|//[^\\r\\n]*+)*+");
    private static final String COMMON = "((?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][+-]?\\d+)?)"
            + "|([\\p{L}_][\\p{L}\\p{M}\\p{N}_]*+)"
            + "|(<=>|<=|>=|=>|!=|->|\\.\\.|[-+*/^%{}()\\[\\]<>=!&|?:,;≤≥≠¬∧∨⇒⇔−])";
    private static final List<Token.Kind> GROUPS =
            List.of(Token.Kind.NUMBER, Token.Kind.WORD, Token.Kind.SIGN, Token.Kind.QUOTED, Token.Kind.STRAY);
    private static final Pattern IN_FILE =
            Pattern.compile(COMMON + "|(\"[^\"\\n]*+\"|[\"“„”][^\"“”\\n]*+[\"“”])|([\\s\\S])");
    private static final Pattern IN_PROPERTIES =
            Pattern.compile(COMMON + "|(\"[^\"\\n]*+\"|[\"“„”][^\"“”\\n]*+[\"“”]|['‘’][^'‘’\\n]*+['‘’])|([\\s\\S])");
    private static final Pattern IN_FORMULA = Pattern.compile(
            COMMON + "|(\"[^\"]*+\"|[\"“„”][^\"“”]*+[\"“”]|['‘’][^'‘’]*+['‘’])|([\"“„”'‘’][\\s\\S]*+|[\\s\\S])");
    private static final Map<String, String> PLAIN =
            Map.of("≤", "<=", "≥", ">=", "≠", "!=", "¬", "!", "∧", "&", "∨", "|", "⇒", "=>", "⇔", "<=>", "−", "-");

    private final String text;
    private final Matcher skipped;
    private final Matcher matcher;

    /** Equal texts are shared, because the syntax trees of a large file keep all their tokens. */
    private final Map<String, String> shared = new HashMap<>(PLAIN);

    private int position;

    private Lexer(String text, Pattern pattern, int position) {
        this.text = text;
        this.position = position;
        skipped = SKIPPED.matcher(text);
        matcher = pattern.matcher(text);
    }

    public static Lexer ofFormula(String text) {
        return new Lexer(text, IN_FORMULA, 0);
    }

    /** In a file, quotes end with their line, and {@code '} is the prime of an update, not a quote. */
    public static Lexer ofFile(String text, int from) {
        return new Lexer(text, IN_FILE, from);
    }

    /** In a properties file, quotes are those of a formula, but end with their line. */
    public static Lexer ofProperties(String text, int from) {
        return new Lexer(text, IN_PROPERTIES, from);
    }

    /** At the end of the text it goes on giving {@link Token.Kind#END}. */
    @Override
    public Token get() {
        position = skipped.region(position, text.length()).lookingAt() ? skipped.end() : position;
        if (!matcher.region(position, text.length()).lookingAt()) {
            return new Token(Token.Kind.END, "", text.length(), text.length());
        }
        int group = 1;
        while (matcher.start(group) < 0) {
            group++;
        }
        Token.Kind kind = GROUPS.get(group - 1);
        position = matcher.end();
        String written = kind == Token.Kind.QUOTED
                ? "\"" + text.substring(matcher.start() + 1, position - 1) + "\""
                : matcher.group();
        return new Token(kind, shared.computeIfAbsent(written, Function.identity()), matcher.start(), position);
    }

    /** The rest of a text that may be half typed, passing over whatever makes no sense. */
    public List<Token> meaningful() {
        return Stream.generate(this)
                .takeWhile(token -> token.kind() != Token.Kind.END)
                .filter(token -> token.kind() != Token.Kind.STRAY)
                .toList();
    }
}
