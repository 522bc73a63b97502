package belay.io;

import belay.model.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A file cannot be read or written. The message is for the user. */
public final class FileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;
    private final String text;
    private final transient List<String> missingConstants;

    FileException(String file, Optional<Place> place, String message, String text, List<String> missingConstants) {
        this.missingConstants = missingConstants;
        diagnostic = new Diagnostic(Problem.Severity.ERROR, file, place, message);
        this.text = text;
    }

    FileException(Path file, String message) {
        this(file.toString(), Optional.empty(), message, "", List.of());
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    /** The text to which the diagnostic's place refers; empty if the file could not be read at all. */
    public String text() {
        return text;
    }

    /** The constants that need a value, if that is what stops the file from being read. */
    public List<String> missingConstants() {
        return missingConstants;
    }

    @Override
    public String getMessage() {
        return diagnostic.toString();
    }
}
