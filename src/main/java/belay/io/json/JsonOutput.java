package belay.io.json;

import static java.util.stream.Collectors.joining;

import belay.model.Rationals;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Pieces of JSON text, for files that are laid out line by line so that they read well and compare well. */
public final class JsonOutput {
    private static final int LONGEST_PLAIN_NUMBER = 30;

    /** A greater one would not be read again. */
    private static final int LARGEST_EXPONENT = 999;

    private JsonOutput() {}

    public static String string(String text) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }

    /** With no rounding: a JSON number if it is a decimal of sensible length, and otherwise a string such as "1/3". */
    static String number(BigFraction number) {
        String fraction = string(Rationals.fraction(number));
        return Rationals.exactDecimal(number)
                .filter(decimal -> Math.abs(decimal.precision() - decimal.scale()) < LARGEST_EXPONENT)
                .map(decimal -> decimal.toPlainString().length() <= LONGEST_PLAIN_NUMBER
                        ? decimal.toPlainString()
                        : decimal.stripTrailingZeros().toString())
                .filter(decimal -> decimal.length() <= Math.max(LONGEST_PLAIN_NUMBER, fraction.length()))
                .orElse(fraction);
    }

    public static String member(String key, String json) {
        return string(key) + ": " + json;
    }

    /** A list on one line. */
    public static <T> String list(Collection<T> items, Function<T, String> item) {
        return items.stream().map(item).collect(joining(", ", "[", "]"));
    }

    public static String strings(Collection<String> texts) {
        return list(texts, JsonOutput::string);
    }

    /** A list with each item on a line of its own. */
    public static <T> String lines(Collection<T> items, Function<T, ?> item) {
        return block('[', items.stream().map(item).map(Object::toString).toList(), ']');
    }

    /** An object on one line. */
    public static String object(List<String> members) {
        return "{" + String.join(", ", members) + "}";
    }

    /** An object that {@link #block} laid out, with more members before and after its own. */
    public static String extended(List<String> before, String object, List<String> after) {
        String own = object.substring("{\n  ".length(), object.length() - "\n}".length())
                .replace("\n  ", "\n");
        Stream<String> members = Stream.of(before, List.of(own), after).flatMap(List::stream);
        return block('{', members.toList(), '}');
    }

    /** Members or items between these brackets, each on its own indented lines. */
    public static String block(char open, List<String> parts, char close) {
        String lines =
                parts.stream().map(part -> "\n  " + part.replace("\n", "\n  ")).collect(joining(","));
        return open + lines + (parts.isEmpty() ? "" : "\n") + close;
    }
}
