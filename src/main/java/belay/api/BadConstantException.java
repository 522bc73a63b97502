package belay.api;

import java.util.List;

/** A constant was given a value that makes no sense, or needs one and was given none. */
public final class BadConstantException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String[] missing;

    BadConstantException(String message, List<String> missing) {
        super(message);
        this.missing = missing.toArray(String[]::new);
    }

    BadConstantException(String name, String value, String cause) {
        this(name + "=" + value + ": " + cause, List.of());
    }

    /** The constants that need a value; empty if the fault is in one that was given. */
    public List<String> missing() {
        return List.of(missing);
    }
}
