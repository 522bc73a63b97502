package belay.model;

import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a constant, a variable or an expression can be. */
public sealed interface Value {
    /**
     * Reads {@code true}, {@code false} or a number.
     *
     * @throws NumberFormatException with a message for the user
     */
    static Value parse(String text) {
        String word = text.strip();
        return word.equals("true") || word.equals("false")
                ? new Truth(word.equals("true"))
                : new Numeric(Rationals.parse(word));
    }

    /** As {@link #parse} reads it, with no rounding. */
    default String written() {
        return this instanceof Numeric numeric
                ? Rationals.exact(numeric.number())
                : String.valueOf(((Truth) this).holds());
    }

    /** As {@code a = 1}, with this between one and the next. */
    static String assignments(Map<String, Value> values, String separator) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue().written())
                .collect(Collectors.joining(separator));
    }

    /** An exact number. */
    record Numeric(BigFraction number) implements Value {}

    /** True or false. */
    record Truth(boolean holds) implements Value {}
}
