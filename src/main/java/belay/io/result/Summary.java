package belay.io.result;

import java.util.ArrayList;
import java.util.List;

/** Labelled lines for people. */
final class Summary {
    private final List<String> lines = new ArrayList<>();

    void field(String label, Object value) {
        line(String.format("%-13s%s", label, value));
    }

    void line(String text) {
        lines.add(text);
    }

    @Override
    public String toString() {
        return String.join("\n", lines).replace('\u00A0', ' ');
    }
}
