package belay.io.code;

import belay.check.Supervisor;
import belay.model.Alphabet;
import belay.model.Dynamics;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An automaton in C99. */
public final class CSource {
    private static final Pattern NAME_START = Pattern.compile("(supervisor)|SUPERVISOR");

    private CSource() {}

    /** Whether names may begin with it. C reserves those that begin with an underscore. */
    public static boolean isPrefix(String text) {
        return text.matches("[A-Za-z][A-Za-z0-9_]*");
    }

    /** Unless {@code prefix} is empty, it and an underscore begin every name that the file defines. */
    public static String of(Heading heading, Dynamics dynamics, Supervisor supervisor, String prefix) {
        Alphabet alphabet = dynamics.alphabet();
        Map<String, String> values = heading.in(CSource::quoted, "-1");
        values.put("OBSERVATION_COUNT", String.valueOf(alphabet.observations().size()));
        values.put("ACTION_COUNT", String.valueOf(alphabet.actions().size()));
        values.put("STATE_COUNT", String.valueOf(dynamics.stateCount()));
        values.put("OBSERVATIONS", array(alphabet.observations().stream().map(CSource::quoted)));
        values.put("ACTIONS", array(alphabet.actions().stream().map(CSource::quoted)));
        Tables.packed(dynamics, supervisor).forEach((hole, table) -> values.put(hole, array(table.stream())));
        String stem = prefix.isEmpty() || prefix.endsWith("_") ? prefix : prefix + "_";
        String template = NAME_START
                .matcher(Template.read("supervisor.c"))
                .replaceAll(name -> (name.group(1) == null ? stem.toUpperCase(Locale.ROOT) : stem) + name.group());
        return Template.fill(template, values);
    }

    private static String array(Stream<?> items) {
        return Template.list("{", items, "}");
    }

    /** A question mark could begin a trigraph. NUL would end the string, so it takes two bytes, as in Java's modified UTF-8. */
    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (byte part : text.getBytes(StandardCharsets.UTF_8)) {
            boolean escaped = part == '?' || part == '"' || part == '\\';
            String format = escaped ? "\\%c" : Template.isPlain(part) ? "%c" : part == 0 ? "\\300\\200" : "\\%03o";
            quoted.append(String.format(Locale.ROOT, format, part & 0xFF));
        }
        return quoted.append('"').toString();
    }
}
