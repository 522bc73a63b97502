package belay.io.text;

import static java.util.stream.Collectors.joining;

import belay.automaton.Word;
import belay.model.Alphabet;
import belay.model.Pomdp;
import belay.model.Spelling;
import belay.synthesis.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the symbols, strings and numbers of one model are written.
 *
 * @param byName whether a symbol is written {@code z1/a2} and not {@code 2}
 * @param plain whether the symbols are the letters of a plain language
 */
public record Notation(Alphabet alphabet, boolean byName, Numbers numbers, boolean plain) {
    private static final int SHORTEST_RANGE = 4;

    /** What the reserved first observation means, as a clause. */
    public static final String INIT =
            "init is the first observation, and carries no information: the start is drawn at random";

    /** For a model. */
    public Notation(Alphabet alphabet, boolean byName, Numbers numbers) {
        this(alphabet, byName, numbers, false);
    }

    /** By number for a model, and by letter for a plain language. */
    public static Notation of(Run run) {
        return run.teacher()
                .map(teacher -> ofLetters(teacher.letters()))
                .orElseGet(() -> new Notation(run.formula().alphabet(), false, Numbers.DECIMALS));
    }

    public static Notation ofLetters(List<String> letters) {
        return new Notation(Alphabet.ofLetters(letters), false, Numbers.DECIMALS, true);
    }

    /** The same with symbols by number, for places where names do not fit. */
    public Notation numbered() {
        return new Notation(alphabet, false, numbers, plain);
    }

    /** The same with no observation abbreviated, for files. */
    public Notation unabbreviated() {
        return new Notation(alphabet.unabbreviated(), byName, numbers, plain);
    }

    public String symbol(int symbol) {
        if (plain) {
            return alphabet.actionName(symbol);
        }
        return byName
                ? alphabet.observationInWords(symbol) + "/" + alphabet.actionName(symbol)
                : String.valueOf(symbol + 1);
    }

    /** Whether {@link #INIT} needs saying. */
    public boolean hasInit() {
        return alphabet.observations().contains(Pomdp.INIT);
    }

    public String pair(int symbol) {
        String seen = alphabet.observationInWords(symbol);
        return "⟨" + seen + (seen.contains(", ") ? "; " : ", ") + alphabet.actionName(symbol) + "⟩";
    }

    public String word(Word word) {
        return word.isEmpty() ? "ε" : word.symbols().mapToObj(this::symbol).collect(joining(separator()));
    }

    /**
     * Reads a string, written by number or by name whichever way this notation writes them.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public Word parse(String text) {
        if (plain) {
            return spell(text);
        }
        List<String> names = Stream.of(alphabet.unabbreviated(), alphabet.brief())
                .map(own -> new Notation(own, true, numbers))
                .flatMap(named -> IntStream.range(0, alphabet.size()).mapToObj(named::symbol))
                .toList();
        Word word = Word.EMPTY;
        for (String rest = text.replaceFirst("^[\\s·.,;ε]+", "");
                !rest.isEmpty();
                rest = rest.replaceFirst("^[\\s·.,;]+", "")) {
            Optional<String> name =
                    names.stream().filter(rest::startsWith).max(Comparator.comparingInt(String::length));
            Matcher digits =
                    Pattern.compile(alphabet.size() > 9 ? "\\d{1,9}" : "\\d").matcher(rest);
            if (name.isEmpty() && !digits.lookingAt()) {
                String unknown = rest.split("[\\s·,;]", 2)[0];
                throw new IllegalArgumentException("there is no symbol \"" + unknown + "\""
                        + Spelling.hint(unknown, names.stream().distinct().toList()));
            }
            int symbol = name.isPresent()
                    ? names.indexOf(name.get()) % alphabet.size()
                    : Integer.parseInt(digits.group()) - 1;
            if (symbol < 0 || symbol >= alphabet.size()) {
                throw new IllegalArgumentException("there is no symbol " + (symbol + 1) + "; they run from 1 to "
                        + alphabet.size() + (alphabet.size() > 9 ? ", with spaces between them" : ""));
            }
            word = word.append(symbol);
            rest = rest.substring(name.isPresent() ? name.get().length() : digits.end());
        }
        return word;
    }

    /** Reads a string of a plain language. The longest letter that fits is taken. */
    private Word spell(String text) {
        List<String> letters = alphabet.actions();
        Word word = Word.EMPTY;
        for (String rest = text; !rest.isEmpty(); ) {
            Optional<String> letter =
                    letters.stream().filter(rest::startsWith).max(Comparator.comparingInt(String::length));
            String first = Character.toString(rest.codePointAt(0));
            if (letter.isPresent()) {
                word = word.append(letters.indexOf(letter.get()));
            } else if (!first.matches("[\\s·,ε]")) {
                throw new IllegalArgumentException(
                        "there is no letter \"" + first + "\"; there are " + String.join(", ", letters));
            }
            rest = rest.substring(letter.orElse(first).length());
        }
        return word;
    }

    /** A string as a teacher would say it: {@code see z1, do a1; see z2, do a3}. */
    public String spoken(Word word) {
        return word.symbols()
                .mapToObj(
                        symbol -> "see " + alphabet.observationInWords(symbol) + ", do " + alphabet.actionName(symbol))
                .collect(joining("; "));
    }

    /** The same, where the empty string is "the start". */
    public String history(Word word) {
        return word.isEmpty() ? "the start" : spoken(word);
    }

    /** The strings that add one of these symbols to a prefix: {@code 12{1,2,5}}. */
    public String fold(Word prefix, List<Integer> symbols) {
        if (symbols.size() == 1) {
            return word(prefix.append(symbols.get(0)));
        }
        return (prefix.isEmpty() ? "" : word(prefix) + separator()) + "{" + String.join("; ", symbols(symbols)) + "}";
    }

    /** A set of symbols, given in order: one line if by number, and a line for each observation if by name. */
    public List<String> symbols(List<Integer> symbols) {
        if (plain) {
            return List.of(symbols.stream().map(this::symbol).collect(joining(",")));
        }
        if (!byName) {
            return List.of(ranges(symbols));
        }
        if (symbols.size() == alphabet.size() && symbols.size() > 1) {
            return List.of("any");
        }

        return byObservation(symbols).values().stream()
                .map(group -> alphabet.observationInWords(group.get(0)) + "/" + actions(group))
                .toList();
    }

    /** The same for an edge: what is left out if that is shorter, and one line for all observations if they are alike. */
    public List<String> label(List<Integer> symbols) {
        if (plain) {
            return symbols(symbols);
        }
        List<Integer> others = IntStream.range(0, alphabet.size())
                .filter(symbol -> Collections.binarySearch(symbols, symbol) < 0)
                .boxed()
                .toList();
        if (!byName || others.isEmpty()) {
            return others.isEmpty() ? symbols(symbols) : List.of(shorter(ranges(symbols), "all but " + ranges(others)));
        }
        Map<String, List<String>> byActions = new LinkedHashMap<>();
        byObservation(symbols).forEach((seen, group) -> {
            List<Integer> rest = new ArrayList<>(alphabet.choices(seen));
            rest.removeAll(group);
            String actions = rest.isEmpty() ? actions(group) : shorter(actions(group), "all but " + actions(rest));
            byActions.computeIfAbsent(actions, unused -> new ArrayList<>()).add(alphabet.inWords(seen));
        });
        List<String> lines = new ArrayList<>();
        byActions.forEach((actions, seen) -> {
            if (seen.size() > 1 && seen.size() == alphabet.observations().size()) {
                lines.add("any/" + actions);
            } else {
                seen.forEach(name -> lines.add(name + "/" + actions));
            }
        });
        String whole = "all but " + String.join("; ", symbols(others));
        boolean isShorter = whole.length() < String.join("", lines).length();
        return isShorter && symbols(others).size() == 1 ? List.of(whole) : lines;
    }

    private Map<Integer, List<Integer>> byObservation(List<Integer> symbols) {
        return symbols.stream()
                .collect(Collectors.groupingBy(alphabet::observation, TreeMap::new, Collectors.toList()));
    }

    private static String shorter(String usual, String other) {
        return other.length() < usual.length() ? other : usual;
    }

    private String actions(List<Integer> group) {
        boolean all = group.size() > 1 && group.equals(alphabet.choices(alphabet.observation(group.get(0))));
        return all ? "any" : group.stream().map(alphabet::actionName).collect(joining(","));
    }

    private static String ranges(List<Integer> symbols) {
        List<String> parts = new ArrayList<>();
        int from = 0;
        while (from < symbols.size()) {
            int length = 1;
            while (from + length < symbols.size() && symbols.get(from + length) == symbols.get(from) + length) {
                length++;
            }
            int first = symbols.get(from) + 1;
            parts.add(length >= SHORTEST_RANGE ? first + ".." + (first + length - 1) : String.valueOf(first));
            from += length >= SHORTEST_RANGE ? length : 1;
        }
        return String.join(",", parts);
    }

    private String separator() {
        if (plain) {
            return alphabet.actions().stream().allMatch(letter -> letter.codePointCount(0, letter.length()) == 1)
                    ? ""
                    : "·";
        }
        if (byName) {
            return " · ";
        }
        return alphabet.size() > 9 ? "·" : "";
    }
}
