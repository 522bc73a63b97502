package belay.io;

import belay.model.Problem;
import java.util.Optional;

/** An error or a warning about a file, with its place if it has one. */
public record Diagnostic(Problem.Severity severity, String file, Optional<Place> place, String message) {
    public boolean isError() {
        return severity == Problem.Severity.ERROR;
    }

    /** As compilers write it, so that editors can jump there: {@code file:line:column: error: message}. */
    @Override
    public String toString() {
        String at =
                place.map(found -> ":" + found.line() + ":" + found.column()).orElse("");
        return file + at + (isError() ? ": error: " : ": warning: ") + message;
    }
}
