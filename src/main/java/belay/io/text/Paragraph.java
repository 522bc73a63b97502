package belay.io.text;

import belay.synthesis.Lever;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** One piece of a report that both the window and the command line show. */
public sealed interface Paragraph {
    /** How prominent a text is. */
    enum Style {
        VERDICT,
        HEADING,
        PLAIN,
        ASIDE
    }

    /** Running text. */
    record Text(Style style, Prose text) implements Paragraph {}

    /** Values by name. */
    record Facts(List<Map.Entry<String, Prose>> facts) implements Paragraph {
        /** A line for each item. */
        public static <T> Facts of(List<T> items, Function<T, ?> name, Function<T, ?> value) {
            return new Facts(items.stream()
                    .map(item -> Map.entry(name.apply(item).toString(), Prose.of("{}", value.apply(item))))
                    .toList());
        }
    }

    /**
     * A change that would help.
     *
     * @param id tells it from the others of its report
     * @param formula the text to put in place of the formula, if that is what changes
     * @param lever the probability to lower, if that is what changes
     * @param suffices whether the formula is known to be achievable after it: a lever may help and yet not be enough
     */
    record Repair(String id, Prose text, Optional<String> formula, Optional<Lever> lever, boolean suffices)
            implements Paragraph {
        static Repair ofFormula(String id, Prose text, String formula) {
            return new Repair(id, text, Optional.of(formula), Optional.empty(), true);
        }
    }

    static Text of(Style style, String template, Object... arguments) {
        return new Text(style, Prose.of(template, arguments));
    }
}
