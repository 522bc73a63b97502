package belay.io.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A JSON object that is being written. Its members keep their order. */
public final class JsonObject {
    private static final Set<String> EMPTY = Set.of("\"\"", "[]", "{}", "false");

    private final Map<String, String> members = new LinkedHashMap<>();

    public static <T> JsonObject of(Map<String, T> members, Function<T, ?> value) {
        JsonObject object = new JsonObject();
        members.forEach((key, member) -> object.put(key, value.apply(member)));
        return object;
    }

    /** The value is JSON text, a number, a boolean or another object. For text, see {@link #text}. */
    public JsonObject put(String key, Object value) {
        members.put(key, JsonOutput.member(key, value.toString()));
        return this;
    }

    public JsonObject text(String key, String text) {
        return put(key, JsonOutput.string(text));
    }

    /** Leaves out what a reader takes by default: an empty text, list or object, and false. */
    JsonObject putUnlessEmpty(String key, Object value) {
        String json = value.toString();
        return EMPTY.contains(json) ? this : put(key, json);
    }

    public <T> JsonObject putOrNull(String key, Optional<T> value, Function<T, ?> written) {
        return put(key, value.<Object>map(written).orElse("null"));
    }

    /** With each member on a line of its own. */
    public String block() {
        return JsonOutput.block('{', List.copyOf(members.values()), '}');
    }

    /** On one line. */
    @Override
    public String toString() {
        return JsonOutput.object(List.copyOf(members.values()));
    }
}
