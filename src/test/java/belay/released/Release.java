package belay.released;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The record of earlier releases, and the ways in which a later one may differ from it. */
final class Release {
    static final Path FOLDER = Path.of("src/test/resources/released");

    private static final Set<String> SENTENCES = Set.of("question", "reason", "warnings");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private Release() {}

    static Path file(String name) {
        return FOLDER.resolve(name);
    }

    /** Splits a recorded command as a shell would, and finds its files in the record. */
    static String[] arguments(String command) {
        return WORD.matcher(command)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .map(word ->
                        word.matches("[\\w.-]+\\.(json|prism)") ? file(word).toString() : word)
                .toArray(String[]::new);
    }

    static JsonNode json(Path file) {
        try {
            return json(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + text, e);
        }
    }

    /** Keys may be added, a null or an empty list may gain a value, and sentences may be reworded. All else is listed. */
    static List<String> changes(JsonNode before, JsonNode now) {
        return changes("", before, now).toList();
    }

    private static Stream<String> changes(String place, JsonNode before, JsonNode now) {
        if (now.isMissingNode()) {
            return Stream.of(place + " is gone");
        }
        if (before.isObject() && now.isObject()) {
            return before.properties().stream()
                    .filter(member -> !(SENTENCES.contains(member.getKey()) && now.has(member.getKey())))
                    .flatMap(member ->
                            changes(place + "/" + member.getKey(), member.getValue(), now.path(member.getKey())));
        }
        if (before.isArray() && now.isArray() && (before.isEmpty() || before.size() == now.size())) {
            return IntStream.range(0, before.size())
                    .boxed()
                    .flatMap(index -> changes(place + "/" + index, before.get(index), now.get(index)));
        }
        boolean kept = before.isNumber() && now.isNumber()
                ? before.decimalValue().compareTo(now.decimalValue()) == 0
                : before.isNull() || before.equals(now);
        return kept ? Stream.empty() : Stream.of(place + " was " + before + ", and is " + now);
    }
}
