package belay.model;

import java.util.List;
import java.util.OptionalInt;

/**
 * Something wrong with a model, or worth a warning.
 *
 * @param path the keys and list indices that lead to the place, as in the model file: {@code states, 2, next, a1}
 */
public record Problem(Severity severity, List<String> path, String message) {
    /** An error prevents computing with the model; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public Problem {
        path = List.copyOf(path);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The index of the state that has the problem, if it is one state's. */
    public OptionalInt state() {
        return path.size() > 1 && path.get(0).equals("states")
                ? OptionalInt.of(Integer.parseInt(path.get(1)))
                : OptionalInt.empty();
    }
}
