package belay.io.code;

import belay.check.Supervisor;
import belay.io.Identifiers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What an exported file states of itself.
 *
 * @param horizon may be {@link belay.check.Supervisor#FOREVER}
 */
public record Heading(String model, String formula, String worstCase, int horizon) {
    /** For people, or for comments. No line holds a control character. */
    public List<String> lines() {
        String steps = horizon == Supervisor.FOREVER ? "none" : String.valueOf(horizon);
        return Stream.of("Model: " + model, "Formula: " + formula, "Worst case: " + worstCase, "Horizon: " + steps)
                .map(Identifiers::onOneLine)
                .toList();
    }

    /** The values for a template. {@code quoted} writes a string literal, and {@code forEver} stands for no horizon. */
    Map<String, String> in(UnaryOperator<String> quoted, String forEver) {
        Map<String, String> values = new HashMap<>(Map.of("MODEL", model, "FORMULA", formula, "WORST_CASE", worstCase));
        values.replaceAll((hole, text) -> quoted.apply(text));
        values.put("HORIZON", horizon == Supervisor.FOREVER ? forEver : String.valueOf(horizon));
        return values;
    }
}
