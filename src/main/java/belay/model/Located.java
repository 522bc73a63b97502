package belay.model;

import java.util.Locale;

/** Something that was read from a text, and so can report an error at its place. */
public interface Located {
    RuntimeException error(String message);

    /** Throws unless a condition holds. Only then is the message formatted. */
    default void require(boolean holds, String format, Object... arguments) {
        if (!holds) {
            throw error(String.format(Locale.ROOT, format, arguments));
        }
    }
}
