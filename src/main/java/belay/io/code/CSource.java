package belay.io.code;

import belay.check.Supervisor;
import belay.model.Alphabet;
import belay.model.Dynamics;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;

/** An automaton in C99. */
public final class CSource {
    private CSource() {}

    /** {@code dynamics} has no clock. */
    public static String of(Heading heading, Dynamics dynamics, Supervisor supervisor) {
        Alphabet alphabet = dynamics.alphabet();
        Map<String, String> values = heading.in(CSource::quoted, "-1");
        values.put("OBSERVATION_COUNT", String.valueOf(alphabet.observations().size()));
        values.put("ACTION_COUNT", String.valueOf(alphabet.actions().size()));
        values.put("STATE_COUNT", String.valueOf(dynamics.stateCount()));
        values.put(
                "OBSERVATIONS",
                Template.list("{", alphabet.observations().stream().map(CSource::quoted), "}"));
        values.put("ACTIONS", Template.list("{", alphabet.actions().stream().map(CSource::quoted), "}"));
        Tables.packed(dynamics, supervisor)
                .forEach((hole, table) -> values.put(hole, Template.list("{", table.stream(), "}")));
        return Template.filled("supervisor.c", values);
    }

    /** A question mark could begin a trigraph. NUL would end the string, so it takes two bytes, as in Java's modified UTF-8. */
    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (byte part : text.getBytes(StandardCharsets.UTF_8)) {
            if (part == '?' || part == '"' || part == '\\') {
                quoted.append('\\').append((char) part);
            } else {
                quoted.append(
                        Template.isPlain(part)
                                ? Character.toString(part)
                                : part == 0 ? "\\300\\200" : String.format(Locale.ROOT, "\\%03o", part & 0xFF));
            }
        }
        return quoted.append('"').toString();
    }
}
