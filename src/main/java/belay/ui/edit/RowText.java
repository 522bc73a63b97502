package belay.ui.edit;

import belay.model.Amount;
import belay.model.Pomdp;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** A row of probabilities as one line: {@code near = 0.9, far}. Outcomes with no probability share what is missing to 1. */
public final class RowText {
    /** What may follow a name: the end, the next entry, or its probability. A whole number after a bare space is part of the name. */
    private static final Pattern AFTER_NAME =
            Pattern.compile("\\s*(?:$|(?=,\\s|,$|;)|(?<sign>[=:]|(?<=\\s)(?=\\d*[.,/]\\d|\\d+\\s?%)))");

    private static final Pattern BETWEEN_ENTRIES = Pattern.compile("[,;\\s]*");

    private final String text;
    private final List<String> known;
    private int at;

    private RowText(String text, List<String> known) {
        this.text = text.replaceAll("\\p{Z}", " ").strip();
        this.known = known;
    }

    public static String write(Map<String, Amount> row, Function<Amount, String> written) {
        return row.entrySet().stream()
                .map(entry -> row.size() == 1 && entry.getValue().equals(Amount.of(BigFraction.ONE))
                        ? entry.getKey()
                        : entry.getKey() + " = " + written.apply(entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    /**
     * The row with the entries of a text. One that it has already keeps its probability unless another is given.
     *
     * @param known outcomes whose names are read whole, whatever signs they hold
     * @throws IllegalArgumentException with a message for the user
     */
    public static Map<String, Amount> added(Map<String, Amount> row, String text, List<String> known, Pomdp model) {
        Map<String, Amount> longer = new LinkedHashMap<>(row);
        List<String> sharers = new ArrayList<>();
        entries(text, known).forEach((outcome, typed) -> {
            if (typed.isPresent()) {
                longer.put(outcome, Rows.typed(typed.get(), model));
            } else if (longer.putIfAbsent(outcome, Amount.ZERO) == null) {
                sharers.add(outcome);
            }
        });
        if (!sharers.isEmpty()
                && (Rows.rest(longer).value().signum() > 0 || !Rows.rest(longer).isPlain())) {
            longer.putAll(Rows.filled(Rows.without(longer, sharers), sharers));
        }
        return longer;
    }

    /** Each name with the text of its probability, if it has one. */
    static Map<String, Optional<String>> entries(String text, List<String> known) {
        return new RowText(text, known).entries();
    }

    private Map<String, Optional<String>> entries() {
        Map<String, Optional<String>> entries = new LinkedHashMap<>();
        while (at < text.length()) {
            Matcher after = afterName();
            String name = text.substring(at, after.start());
            if (name.isEmpty()) {
                throw new IllegalArgumentException(
                        "a name must come before \"" + text.substring(at) + "\"; write it like near = 0.9, far");
            }
            at = after.end();
            if (entries.put(name, after.group("sign") == null ? Optional.empty() : Optional.of(probability(name)))
                    != null) {
                throw new IllegalArgumentException("\"" + name + "\" is given twice");
            }
            Matcher between = BETWEEN_ENTRIES.matcher(text).region(at, text.length());
            at = between.lookingAt() ? between.end() : at;
        }
        return entries;
    }

    /** Where the name that begins here ends: the longest known one that fits, or else as early as can be. */
    private Matcher afterName() {
        Matcher after = AFTER_NAME.matcher(text);
        int longest = known.stream()
                .filter(name -> text.startsWith(name, at)
                        && after.region(at + name.length(), text.length()).lookingAt())
                .mapToInt(String::length)
                .max()
                .orElse(0);
        if (!after.find(at + longest)) {
            throw new IllegalStateException("the end of a text ends a name");
        }
        return after;
    }

    /** It ends at a comma outside parentheses, unless that stands between digits. */
    private String probability(String name) {
        int from = at;
        for (int depth = 0; at < text.length() && (depth > 0 || !isSeparator()); at++) {
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
        }
        if (text.substring(from, at).isBlank()) {
            throw new IllegalArgumentException("the probability of \"" + name + "\" is missing");
        }
        return text.substring(from, at).strip();
    }

    private boolean isSeparator() {
        return text.charAt(at) == ';'
                || (text.charAt(at) == ',' && !(at + 1 < text.length() && Character.isDigit(text.charAt(at + 1))));
    }
}
