package belay.learn.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a regular expression in the notation of textbooks or of {@code java.util.regex}. Spaces mean nothing. A sign that is not
 * supported is refused, and one on which the two notations differ is read as in Java, with a warning.
 */
final class RegexParser {
    private static final int DEEPEST = 100;
    private static final String REPEATS = "*+⁺?{";
    private static final Pattern COUNT = Pattern.compile("\\{\\s*(\\d{1,9})\\s*(,\\s*(\\d{1,9})?\\s*)?}");

    /** By the sign that stands for them here, the other ways in which books print it. */
    private static final Map<Character, String> SPELLINGS =
            Map.of('|', "∪⋃∨∣", '*', "∗⋆", '·', "∘⋅∙•◦", '.', "Σ∑", 'ε', "ϵɛλΛ𝜀𝜖𝜆", '∅', "Ø⌀");

    private static final String SIGNS_OF_BOOKS = "·ε∅⁺";
    private static final Pattern LIKE_EMPTY = Pattern.compile("[φϕΦøєЄ]");

    /** Operators, superscripts, brackets and invisible characters, outside ASCII. */
    private static final Pattern UNSUPPORTED = Pattern.compile(
            "[\\p{Sm}\\p{Sk}\\p{P}\\p{Lm}\\p{No}\\p{M}\\p{Cf}\\p{InMathematicalAlphanumericSymbols}&&[^\\p{ASCII}]]");

    private static final Map<String, String> OPERATORS_ELSEWHERE =
            Map.of("&", "intersection", "~!'", "complement", "-", "difference", "U", "union");

    private final Map<String, Integer> warnings = new LinkedHashMap<>();
    private final Map<Regex.Letters, Integer> negations = new LinkedHashMap<>();
    private final Set<String> named = new TreeSet<>();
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
        refuse(peek() >= 0, at, "this ) closes nothing");
        return whole;
    }

    /** After {@link #parse}: the letters that the expression names and these, in order. */
    List<String> alphabet(List<String> more) {
        named.addAll(more);
        return List.copyOf(named);
    }

    /** After {@link #parse}: where the expression may not mean what its author thinks, over this alphabet. */
    List<String> warnings(List<String> alphabet) {
        negations.forEach((set, start) -> {
            if (alphabet.stream().noneMatch(set::matches)) {
                warnings.putIfAbsent("this set leaves out every letter of the alphabet, so it matches nothing", start);
            }
        });
        return warnings.entrySet().stream()
                .map(warning -> "column " + (warning.getValue() + 1) + ": " + warning.getKey())
                .toList();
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
        while (!atEndOfSequence()) {
            int start = at;
            if (take('·') && (parts.isEmpty() || atEndOfSequence() || peek() == '·')) {
                throw fault("a concatenation needs an expression on each side", start);
            }
            parts.add(repeated(atom()));
        }
        return new Regex.Sequence(parts);
    }

    private boolean atEndOfSequence() {
        return peek() < 0 || peek() == '|' || peek() == ')';
    }

    private Regex repeated(Regex atom) {
        Regex whole = atom;
        for (int count = 1; REPEATS.indexOf(peek()) >= 0; count++) {
            refuse(count > 3, at, "too many repetitions in a row");
            if (count > 1) {
                refuseModifier((Regex.Repeat) whole);
            }
            whole = peek() == '{' ? counted(whole) : signed(whole);
        }
        return whole;
    }

    /** Java reads {@code a+?} as {@code a+}, and books as {@code (a+)?}. The two agree if the repetition may be empty. */
    private void refuseModifier(Regex.Repeat repetition) {
        if (peek() == '+') {
            throw fault(
                    "a + after a repetition is possessive in Java, which is not supported; write | for a union, or (a*)+ to repeat again",
                    at);
        }
        if (peek() == '?' && repetition.least() > 0) {
            throw fault(
                    "a ? after a repetition is lazy in Java, and optional in books; leave it out, or write (a+)?", at);
        }
    }

    private Regex signed(Regex body) {
        int start = at;
        int sign = next();
        if (sign == '+' && !atEndOfSequence() && REPEATS.indexOf(peek()) < 0 && !hasUnion()) {
            warnings.putIfAbsent("+ is read as one or more; write | for a union, or {1,} to avoid this warning", start);
        }
        return new Regex.Repeat(
                body, sign == '+' || sign == '⁺' ? 1 : 0, sign == '?' ? OptionalInt.of(1) : OptionalInt.empty());
    }

    /** Whoever writes a union with its own sign does not mean one by +. */
    private boolean hasUnion() {
        return text.codePoints().anyMatch(sign -> usual(sign) == '|');
    }

    private Regex counted(Regex body) {
        Matcher count = COUNT.matcher(text).region(at, text.length());
        refuse(!count.lookingAt(), at, "a count is written {3}, {2,5} or {2,}");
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
        int sign = peek();
        int start = at;
        next();
        return switch (sign) {
            case '(' -> group(start);
            case '[' -> set(start);
            case 'ε' -> new Regex.Sequence(List.of());
            case '∅' -> new Regex.Choice(List.of());
            case '.' -> new Regex.Letters(List.of(), true);
            case '*', '+', '⁺', '?', '{' -> throw fault("this " + (char) sign + " has nothing to repeat", start);
            case ']', '}' -> throw fault("this " + (char) sign + " closes nothing", start);
            case '^', '$' ->
                throw fault(
                        sign == '^' && start > 0
                                ? "a power is written with no ^, as a*, a+ or a{3}; and the whole string is always matched"
                                : "the whole string is always matched, so " + (char) sign + " is not needed",
                        start);
            default -> literal(sign, start);
        };
    }

    private Regex literal(int sign, int start) {
        OPERATORS_ELSEWHERE.forEach((signs, meaning) -> {
            if (signs.indexOf(sign) >= 0 && (sign != 'U' || !hasUnion())) {
                String advice = "; write [" + (char) sign + "] to avoid this warning";
                warnings.putIfAbsent((char) sign + " is read as a letter, not as " + meaning + advice, start);
            }
        });
        String letter = Character.toString(letter(start));
        named.add(letter);
        return new Regex.Letters(List.of(letter), false);
    }

    private Regex group(int start) {
        if (++depth > DEEPEST) {
            throw fault("brackets nest more than " + DEEPEST + " deep, which is the limit", start);
        }
        if (take('?') && !take(':')) {
            throw new RegexException(
                    "lookaround, flags, and named and atomic groups are not supported; only (?:…) is", start, at);
        }
        Regex inside = choice();
        refuse(!take(')'), start, "this ( is never closed");
        depth--;
        return inside;
    }

    private Regex set(int start) {
        boolean negated = take('^');
        List<String> letters = new ArrayList<>();
        while (!take(']')) {
            refuse(peek() < 0, start, "this [ is never closed");
            int from = at;
            int first = member();
            int last = first;
            if (take('-')) {
                last = peek() < 0 || peek() == ']' ? -1 : member();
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
        named.addAll(letters);
        Regex.Letters set = new Regex.Letters(letters, negated);
        if (negated) {
            negations.putIfAbsent(set, start);
        }
        return set;
    }

    private int member() {
        int start = at;
        if (peek() == '[' || text.startsWith("&&", at)) {
            throw fault("sets within sets, && and classes such as [:alpha:] are not supported; list the letters", at);
        }
        return letter(start);
    }

    /** The letter that is written at {@code start}, as itself or after a backslash. It moves past it. */
    private int letter(int start) {
        boolean escaped = text.charAt(start) == '\\';
        at = escaped ? start + 1 : start;
        int letter = at < text.length() ? text.codePointAt(at) : ' ';
        String shown = Character.toString(letter);
        at += shown.length();
        if (escaped && (isSpace(letter) || (letter < 128 && Character.isLetterOrDigit(letter)))) {
            throw fault("a \\ only makes a sign such as * into a letter", start);
        }
        String cause = "";
        if (usual(letter) != letter || SIGNS_OF_BOOKS.contains(shown)) {
            cause = " is a sign, and a set holds only letters";
        } else if (LIKE_EMPTY.matcher(shown).matches()) {
            cause = " may be meant as ∅ or ε; write one of those";
        } else if (UNSUPPORTED.matcher(shown).matches()) {
            cause = " is not supported; the operators are |, *, +, ? and counts such as {3}";
        }
        if (!escaped && !cause.isEmpty()) {
            throw new RegexException(shown + cause + ". As a letter it is written \\" + shown, start, at);
        }
        return letter;
    }

    private static int usual(int sign) {
        return SPELLINGS.entrySet().stream()
                .filter(spellings -> spellings.getValue().indexOf(sign) >= 0)
                .mapToInt(spellings -> spellings.getKey().charValue())
                .findFirst()
                .orElse(sign);
    }

    private static boolean isSpace(int sign) {
        return Character.isWhitespace(sign) || Character.isSpaceChar(sign);
    }

    /** The next character that is no space, in its usual spelling, or −1. */
    private int peek() {
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? usual(text.codePointAt(at)) : -1;
    }

    private int next() {
        int sign = peek();
        at = text.offsetByCodePoints(at, 1);
        return sign;
    }

    private boolean take(char sign) {
        boolean found = peek() == sign;
        if (found) {
            next();
        }
        return found;
    }

    private static RegexException fault(String message, int place) {
        return new RegexException(message, place, place + 1);
    }

    private static void refuse(boolean faulty, int place, String message) {
        if (faulty) {
            throw fault(message, place);
        }
    }
}
