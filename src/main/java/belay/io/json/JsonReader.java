package belay.io.json;

import belay.check.Work;
import belay.io.FileException;
import belay.io.Place;
import belay.io.TextFile;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Parses strict JSON with Jackson into {@link Json} values, and says what is wrong in a user's words. */
final class JsonReader {
    private static final int MAX_NESTING = 200;

    /** Numbers are limited where they are read, with a message that has their place. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    /** Parts of Jackson's messages, and what they mean. */
    private static final List<Map.Entry<String, String>> CAUSES = List.of(
            Map.entry("comment", "JSON has no comments"),
            Map.entry("expecting comma", "a comma or a closing bracket is missing before this"),
            Map.entry("double-quote to start", "expected a key in straight double quotes"),
            Map.entry("colon", "a colon is missing after the key"),
            Map.entry("close marker", "this bracket does not match the one that is open"),
            Map.entry("CTRL-CHAR, code 10", "this text has no closing quote on its line"),
            Map.entry("CTRL-CHAR", "a control character must be written as an escape, such as \\t"),
            Map.entry("escape", "a backslash in text must be doubled, or start an escape such as \\n"),
            Map.entry("umeric value", "this is not a JSON number; write it like 0.25"),
            Map.entry("token", "expected a value; text needs straight double quotes"),
            Map.entry(
                    "value",
                    "expected a value: a number such as 0.25, text in straight double quotes, a list or an object"));

    private final TextFile file;
    private final JsonParser parser;

    private final Streaming streaming;

    /**
     * How to go through one list of the outermost object, which may be too long to hold as a tree.
     *
     * @param wanted whether to read the item with an index; the others are passed over
     * @param kept is shown each item that is read, and says whether the tree is to keep it
     */
    record Streaming(String key, IntPredicate wanted, Predicate<Json> kept) {
        private static final Streaming NONE = new Streaming("", index -> true, item -> true);
    }

    private JsonReader(TextFile file, JsonParser parser, Streaming streaming) {
        this.streaming = streaming;
        this.file = file;
        this.parser = parser;
    }

    /** Reads a whole file, and throws a {@link FileException} unless the text is exactly one JSON value with no key twice in an object */
    static Json parse(TextFile file) {
        return parse(file, Streaming.NONE);
    }

    static Json parse(TextFile file, Streaming streaming) {
        try (JsonParser parser = FACTORY.createParser(file.text())) {
            return new JsonReader(file, parser, streaming).document();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Json document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw file.error(new Place(1, 1), "the file is empty");
            }
            Json root = value(here(), "the file", 1);
            if (parser.nextToken() != null) {
                throw file.error(here(), "there is more after the closing bracket");
            }
            return root;
        } catch (JsonProcessingException e) {
            Place place = place(e.getLocation() == null ? parser.currentLocation() : e.getLocation());
            throw file.error(place, cause(e.getOriginalMessage(), place.offsetIn(file.text())));
        }
    }

    private String cause(String message, int offset) {
        String text = file.text();
        if (!text.stripLeading().startsWith("{") && !text.stripLeading().startsWith("/")) {
            return "this is not one of Belay's JSON files, which start with {";
        }
        if (message.contains("end-of-input")) {
            return "the file ends too early: it is cut off, or a closing bracket or quote is missing";
        }
        boolean afterComma = text.substring(0, offset).stripTrailing().endsWith(",");
        if (afterComma && offset < text.length()) {
            char found = text.charAt(offset);
            if (found == '}' || found == ']') {
                return "remove the comma before this bracket";
            }
            if (Character.isDigit(found) && message.contains("double-quote")) {
                return "write decimals with a point, as in 0.25; a key needs double quotes";
            }
        }
        return CAUSES.stream()
                .filter(cause -> message.contains(cause.getKey()))
                .findFirst()
                .map(Map.Entry::getValue)
                .orElse("this is not valid JSON");
    }

    private Json value(Place place, String role, int depth) throws IOException {
        JsonToken token = parser.currentToken();
        if (!token.isStructStart()) {
            Json.Kind kind = switch (token) {
                case VALUE_STRING -> Json.Kind.STRING;
                case VALUE_TRUE, VALUE_FALSE -> Json.Kind.BOOLEAN;
                case VALUE_NULL -> Json.Kind.NULL;
                default -> Json.Kind.NUMBER;
            };
            return new Json(file, place, role, kind, parser.getText(), Map.of());
        }
        requireShallow(depth);
        if (depth == 2 && token == JsonToken.START_ARRAY && role.equals("\"" + streaming.key() + "\"")) {
            return streamed(place, role);
        }
        Work.checkpoint();
        boolean isObject = token == JsonToken.START_OBJECT;
        String itemRole = "this entry of " + role;
        Map<String, Json> children = new LinkedHashMap<>();
        while (!parser.nextToken().isStructEnd()) {
            Place at = here();
            String key = isObject ? parser.currentName() : String.valueOf(children.size());
            if (isObject) {
                parser.nextToken();
            }
            if (children.put(key, value(at, isObject ? "\"" + key + "\"" : itemRole, depth + 1)) != null) {
                throw file.error(at, "the key \"" + key + "\" appears twice in this object");
            }
        }
        return new Json(file, place, role, isObject ? Json.Kind.OBJECT : Json.Kind.ARRAY, "", children);
    }

    private Json streamed(Place place, String role) throws IOException {
        Map<String, Json> kept = new LinkedHashMap<>();
        for (int index = 0; !parser.nextToken().isStructEnd(); index++) {
            if (streaming.wanted().test(index)) {
                Json item = value(here(), "this entry of " + role, 3);
                if (streaming.kept().test(item)) {
                    kept.put(String.valueOf(index), item);
                }
            } else {
                skip();
            }
        }
        return new Json(file, place, role, Json.Kind.ARRAY, "", kept);
    }

    private void skip() throws IOException {
        for (int open = parser.currentToken().isStructStart() ? 1 : 0; open > 0; ) {
            JsonToken token = parser.nextToken();
            open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            requireShallow(2 + open);
        }
    }

    private void requireShallow(int depth) {
        if (depth > MAX_NESTING) {
            throw file.error(here(), "the file is nested deeper than the limit of " + MAX_NESTING);
        }
    }

    private Place here() {
        return place(parser.currentTokenLocation());
    }

    private static Place place(JsonLocation location) {
        return new Place(Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr()));
    }
}
