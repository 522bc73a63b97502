package belay.ui.common;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file. Tests stand in for it, as the platform's dialog needs a real desktop. */
public interface Chooser {
    Optional<Path> toOpen(String title);

    Optional<Path> toSave(String title, String suggestedName);

    /** A folder that exists. */
    default Optional<Path> folder(String title) {
        return toOpen(title);
    }
}
