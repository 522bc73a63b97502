package belay.ui.common;

import java.util.Optional;
import java.nio.file.Path;

/** Asks the user for a file. Tests stand in for it, as the platform's dialog needs a real desktop. */
public interface Chooser {
    Optional<Path> toOpen(String title);

    Optional<Path> toSave(String title, String suggestedName);
}
