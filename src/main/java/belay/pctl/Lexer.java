package belay.pctl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a formula into tokens. It also takes the signs and quotes that word processors and papers use. */
final class Lexer {
    private static final Pattern SKIPPED = Pattern.compile("[\\s\\p{Z}\\uFEFF\\u200B]+|//.*");
    private static final Pattern NUMBER = Pattern.compile("(\\d+(\\.\\d+)?|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");
    private static final Pattern SIGN = Pattern.compile("<=>|<=|>=|=>|!=|[-+*/^%{}()\\[\\]<>=!&|?:,;≤≥≠¬∧∨⇒⇔−]");
    private static final Pattern LABEL = Pattern.compile("\"([^\"]*)\"|[\"“„”]([^\"“”]*)[\"“”]|['‘’]([^'‘’]*)['‘’]");
    private static final Map<String, String> PLAIN =
            Map.of("≤", "<=", "≥", ">=", "≠", "!=", "¬", "!", "∧", "&", "∨", "|", "⇒", "=>", "⇔", "<=>", "−", "-");

    private final String text;
    private final Matcher matcher;
    private int position;

    private Lexer(String text) {
        this.text = text;
        matcher = SKIPPED.matcher(text);
    }

    /** The tokens, of which the last is {@link Token.Kind#END}. */
    static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        new Lexer(text).readInto(tokens);
        tokens.add(new Token(Token.Kind.END, "", new Span(text.length(), text.length())));
        return tokens;
    }

    /** The tokens of a text that may be half typed, passing over whatever makes no sense. */
    static List<Token> tokensDespiteFaults(String text) {
        Lexer lexer = new Lexer(text);
        List<Token> tokens = new ArrayList<>();
        while (lexer.position < text.length()) {
            try {
                lexer.readInto(tokens);
            } catch (FormulaException e) {
                lexer.position = e.span().end();
            }
        }
        return tokens;
    }

    private void readInto(List<Token> tokens) {
        while (position < text.length()) {
            if (!take(SKIPPED)) {
                tokens.add(token());
            }
        }
    }

    private Token token() {
        if (take(NUMBER)) {
            return matched(Token.Kind.NUMBER, matcher.group());
        }
        if (take(WORD)) {
            return matched(Token.Kind.WORD, matcher.group());
        }
        if (take(SIGN)) {
            return matched(Token.Kind.SIGN, PLAIN.getOrDefault(matcher.group(), matcher.group()));
        }
        if (take(LABEL)) {
            return matched(Token.Kind.LABEL, text.substring(matcher.start() + 1, matcher.end() - 1));
        }
        String found = Character.toString(text.codePointAt(position));
        if ("\"“„”'‘’".contains(found)) {
            throw new FormulaException(new Span(position, text.length()), "this label has no closing quote");
        }
        throw new FormulaException(
                new Span(position, position + found.length()), "'" + found + "' has no meaning in a formula");
    }

    private boolean take(Pattern pattern) {
        boolean found =
                matcher.usePattern(pattern).region(position, text.length()).lookingAt();
        if (found) {
            position = matcher.end();
        }
        return found;
    }

    private Token matched(Token.Kind kind, String value) {
        return new Token(kind, value, new Span(matcher.start(), matcher.end()));
    }
}
