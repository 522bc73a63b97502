package belay.io.json;

import belay.io.FileException;
import belay.io.Place;
import belay.io.TextFile;
import belay.model.Amount;
import belay.model.Located;
import belay.model.OrderedMaps;
import belay.model.Rationals;
import belay.model.Spelling;
import belay.model.parameter.Evaluator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A JSON value that knows its place in the file, so that asking it for the wrong thing gives a located error.
 *
 * @param place of its key if it has one, and otherwise of the value
 * @param role what a message calls it
 * @param children by key, or for a list by index
 */
record Json(TextFile file, Place place, String role, Kind kind, String text, Map<String, Json> children)
        implements Located {
    /** The kinds of value, as a message calls them. */
    enum Kind {
        OBJECT("an object { … }"),
        ARRAY("a list [ … ]"),
        STRING("text in quotes"),
        NUMBER("a number"),
        BOOLEAN("true or false"),
        NULL("null");

        private final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }
    }

    boolean is(Kind expected) {
        return kind == expected;
    }

    @Override
    public FileException error(String message) {
        return file.error(place, message);
    }

    /** An error at one of its members. */
    FileException error(String key, String message) {
        return get(key).error(message);
    }

    FileException mismatch(String expected) {
        return error(role + " must be " + expected + ", but is " + kind.phrase);
    }

    private void expect(Kind expected) {
        if (kind != expected) {
            throw mismatch(expected.phrase);
        }
    }

    String string() {
        expect(Kind.STRING);
        return text;
    }

    boolean truth() {
        expect(Kind.BOOLEAN);
        return Boolean.parseBoolean(text);
    }

    /** A number exactly as it was typed, or a string such as "1/3". */
    BigFraction number() {
        if (kind != Kind.NUMBER && kind != Kind.STRING) {
            throw mismatch("a number such as 0.25 or \"1/4\"");
        }
        try {
            return Rationals.parse(text);
        } catch (NumberFormatException e) {
            throw error(role + ": " + e.getMessage());
        }
    }

    /** A number, or a string with a number or an expression over constants. */
    Amount amount(Evaluator evaluator) {
        try {
            return kind == Kind.STRING ? evaluator.amount(text) : Amount.of(number());
        } catch (IllegalArgumentException e) {
            throw error(role + ": " + e.getMessage());
        }
    }

    <T> List<T> list(Function<Json, T> item) {
        expect(Kind.ARRAY);
        return children.values().stream().map(item).toList();
    }

    List<Json> items() {
        return list(Function.identity());
    }

    List<String> strings() {
        return list(Json::string);
    }

    String string(String key) {
        return get(key).string();
    }

    /** A whole number from 0 to {@code max}, or else an error with this message. */
    int natural(int max, String message) {
        BigFraction number = number();
        require(Rationals.isWhole(number) && number.signum() >= 0 && number.doubleValue() <= max, "%s", message);
        return number.intValue();
    }

    /** Gives this value's place to an {@link IllegalArgumentException} that the work throws. */
    <T> T locating(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    <T> Map<String, T> map(Function<Json, T> value) {
        expect(Kind.OBJECT);
        return OrderedMaps.mapValues(children, (key, child) -> value.apply(child));
    }

    /** Refuses any other key, for a misspelt one would otherwise be ignored. */
    void allowOnly(String... keys) {
        expect(Kind.OBJECT);
        List<String> allowed = List.of(keys);
        children.forEach((key, child) -> {
            if (!allowed.contains(key)) {
                throw child.error("unknown key \"" + key + "\"" + Spelling.hint(key, allowed));
            }
        });
    }

    Optional<Json> optional(String key) {
        expect(Kind.OBJECT);
        return Optional.ofNullable(children.get(key)).filter(child -> !child.is(Kind.NULL));
    }

    /** Whether the key is there and holds null. */
    boolean isNull(String key) {
        expect(Kind.OBJECT);
        Json child = children.get(key);
        return child != null && child.is(Kind.NULL);
    }

    Json get(String key) {
        return optional(key).orElseThrow(() -> error(role + " has no \"" + key + "\""));
    }

    /** Refuses a file of another format or version, before its keys can confuse the reader. */
    void requireFormat(String expected) {
        String lack = "the file has no \"format\"; it should have \"format\": \"" + expected + "\"";
        String found = optional("format").orElseThrow(() -> error(lack)).string();
        String family = expected.substring(0, expected.indexOf('/') + 1);
        if (found.startsWith(family) && found.substring(family.length()).matches("[2-9]|[1-9]\\d+")) {
            throw error(
                    "format", "the format \"" + found + "\" needs a newer Belay; this one reads \"" + expected + "\"");
        }
        if (!found.equals(expected)) {
            throw error("format", "the format is \"" + found + "\", but \"" + expected + "\" is needed here");
        }
    }

    /** As JSON again, with this many levels laid out line by line. */
    String written(int levels) {
        List<String> parts = children.entrySet().stream()
                .map(child -> (kind == Kind.OBJECT ? JsonOutput.string(child.getKey()) + ": " : "")
                        + child.getValue().written(levels - 1))
                .toList();
        return switch (kind) {
            case OBJECT -> levels > 0 ? JsonOutput.block('{', parts, '}') : JsonOutput.object(parts);
            case ARRAY -> levels > 0 ? JsonOutput.block('[', parts, ']') : JsonOutput.list(parts, Function.identity());
            case STRING -> JsonOutput.string(text);
            case NUMBER, BOOLEAN, NULL -> text;
        };
    }

    /** The place of what these keys and indices lead to, or of the last thing on the way that exists. */
    Place placeOf(List<String> path) {
        Json child = path.isEmpty() ? null : children.get(path.get(0));
        return child == null ? place : child.placeOf(path.subList(1, path.size()));
    }
}
