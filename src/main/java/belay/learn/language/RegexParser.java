package belay.learn.language;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a regular expression. Spaces mean nothing. */
final class RegexParser {
    private static final int DEEPEST = 100;
    private static final String REPEATS = "*+?{";
    private static final Pattern COUNT = Pattern.compile("\\{\\s*(\\d{1,9})\\s*(,\\s*(\\d{1,9})?\\s*)?}");

    private final String text;
    private int at;
    private int depth;

    RegexParser(String text) {
        this.text = text;
    }

    Regex parse() {
        if (text.isBlank()) {
            throw new RegexException("the expression is empty; try (a|b)*abb", 0, 0);
        }
        Regex whole = choice();
        if (peek() >= 0) {
            throw fault("this ) closes nothing", at);
        }
        return whole;
    }

    private Regex choice() {
        List<Regex> parts = new ArrayList<>(List.of(sequence()));
        while (take('|')) {
            parts.add(sequence());
        }
        return new Regex.Choice(parts);
    }

    private Regex sequence() {
        List<Regex> parts = new ArrayList<>();
        while (peek() >= 0 && peek() != '|' && peek() != ')') {
            parts.add(repeated(atom()));
        }
        return new Regex.Sequence(parts);
    }

    private Regex repeated(Regex atom) {
        Regex whole = atom;
        for (int count = 1; REPEATS.indexOf(peek()) >= 0; count++) {
            if (count > 3) {
                throw fault("too many repetitions in a row", at);
            }
            if (peek() == '{') {
                whole = counted(whole);
            } else {
                int sign = next();
                whole = new Regex.Repeat(
                        whole, sign == '+' ? 1 : 0, sign == '?' ? OptionalInt.of(1) : OptionalInt.empty());
            }
        }
        return whole;
    }

    private Regex counted(Regex body) {
        Matcher count = COUNT.matcher(text).region(at, text.length());
        if (!count.lookingAt()) {
            throw fault("a count is written {3}, {2,5} or {2,}", at);
        }
        int least = Integer.parseInt(count.group(1));
        String last = count.group(2) == null ? count.group(1) : count.group(3);
        OptionalInt most = last == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(last));
        if (most.orElse(least) < least) {
            throw new RegexException("this count runs backwards", at, count.end());
        }
        at = count.end();
        return new Regex.Repeat(body, least, most);
    }

    private Regex atom() {
        int start = at;
        int sign = next();
        return switch (sign) {
            case '(' -> group(start);
            case '[' -> set(start);
            case 'ε' -> new Regex.Sequence(List.of());
            case '∅' -> new Regex.Choice(List.of());
            case '.' -> new Regex.Letters(List.of());
            case '*', '+', '?', '{' -> throw fault("this " + (char) sign + " has nothing to repeat", start);
            case ']', '}' -> throw fault("this " + (char) sign + " closes nothing", start);
            case '^', '$' ->
                throw fault("the whole string is always matched, so " + (char) sign + " is not needed", start);
            default -> new Regex.Letters(List.of(Character.toString(letter(sign, start))));
        };
    }

    private Regex group(int start) {
        if (++depth > DEEPEST) {
            throw fault("brackets nest more than " + DEEPEST + " deep, which is the limit", start);
        }
        Regex inside = choice();
        if (!take(')')) {
            throw fault("this ( is never closed", start);
        }
        depth--;
        return inside;
    }

    private Regex set(int start) {
        if (peek() == '^') {
            throw fault("[^…] is not supported; list the letters that are meant", at);
        }
        List<String> letters = new ArrayList<>();
        while (!take(']')) {
            if (peek() < 0) {
                throw fault("this [ is never closed", start);
            }
            int from = at;
            int first = letter(next(), from);
            int last = first;
            if (take('-')) {
                last = peek() < 0 || peek() == ']' ? -1 : letter(next(), from);
            }
            if (last < first || last - first >= Target.MOST_LETTERS) {
                throw new RegexException(
                        "a range runs forwards over at most " + Target.MOST_LETTERS + " letters, like a-d", from, at);
            }
            IntStream.rangeClosed(first, last).mapToObj(Character::toString).forEach(letters::add);
        }
        if (letters.isEmpty()) {
            throw new RegexException("this set has no letters", start, at);
        }
        return new Regex.Letters(letters);
    }

    private int letter(int sign, int start) {
        if (sign != '\\') {
            return sign;
        }
        if (at == text.length()
                || Character.isLetterOrDigit(text.codePointAt(at))
                || Character.isWhitespace(text.codePointAt(at))) {
            throw fault("a \\ only makes a sign such as * into a letter", start);
        }
        return next();
    }

    /** The next character that is no space, or −1. */
    private int peek() {
        while (at < text.length()
                && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
            at++;
        }
        return at < text.length() ? text.codePointAt(at) : -1;
    }

    private int next() {
        int sign = peek();
        at += Character.charCount(sign);
        return sign;
    }

    private boolean take(char sign) {
        boolean found = peek() == sign;
        at += found ? 1 : 0;
        return found;
    }

    private static RegexException fault(String message, int place) {
        return new RegexException(message, place, place + 1);
    }
}
