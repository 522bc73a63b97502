package belay.ui.edit;

import static java.util.stream.Collectors.joining;

import belay.model.Rationals;
import belay.model.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Constants and variables as one line of text: {@code x = 3, open = true}. */
public final class Assignments {
    private static final Pattern ONE = Pattern.compile("\\s*([\\p{L}_][\\p{L}\\p{M}\\p{N}_]*)\\s*=(.*)");

    private Assignments() {}

    public static String write(Map<String, Value> values) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue().written())
                .collect(joining(", "));
    }

    /** A comma between digits is a decimal comma. */
    public static Map<String, Value> read(String text) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (String part : text.split(";|,(?!\\d)", -1)) {
            Matcher matcher = ONE.matcher(part);
            if (part.isBlank()) {
                continue;
            }
            if (!matcher.matches()) {
                throw new IllegalArgumentException(
                        "write \"" + part.strip() + "\" as name = value, like x = 3 or open = true");
            }
            if (values.put(matcher.group(1), value(matcher.group(2))) != null) {
                throw new IllegalArgumentException("\"" + matcher.group(1) + "\" is given twice");
            }
        }
        return values;
    }

    /** A number, with a decimal comma or a percent sign perhaps, or a truth value. Throws a {@link NumberFormatException} for the user. */
    public static Value value(String text) {
        String typed = text.strip().replace(',', '.');
        return typed.endsWith("%")
                ? new Value.Numeric(
                        Rationals.parse(typed.substring(0, typed.length() - 1)).divide(100))
                : Value.parse(typed);
    }
}
