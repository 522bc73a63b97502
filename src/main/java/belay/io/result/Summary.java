package belay.io.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Labelled lines for people. */
final class Summary {
    private final List<String> lines = new ArrayList<>();

    void field(String label, Object value) {
        line(String.format("%-13s%s", label, value));
    }

    /** Left out if there is no value. */
    <T> void field(String label, Optional<T> value, Function<T, ?> written) {
        value.ifPresent(known -> field(label, written.apply(known)));
    }

    void line(String text) {
        lines.add(text);
    }

    @Override
    public String toString() {
        return String.join("\n", lines).replace('\u00A0', ' ');
    }
}
