package belay.ui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** The folder in which Belay keeps its settings and its autosaves. */
public record ConfigFolder(Path folder) {
    /** The platform's usual place, unless the property {@code belay.home} names another. */
    public static ConfigFolder standard() {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        String user = System.getProperty("user.home", ".");
        Path usual = Path.of(Objects.requireNonNullElse(System.getenv("XDG_CONFIG_HOME"), user + "/.config"), "belay");
        if (system.startsWith("windows")) {
            usual = Path.of(Objects.requireNonNullElse(System.getenv("APPDATA"), user), "Belay");
        } else if (system.startsWith("mac")) {
            usual = Path.of(user, "Library", "Application Support", "Belay");
        }
        return new ConfigFolder(Path.of(System.getProperty("belay.home", usual.toString())));
    }

    /** A file in the folder, which is made if need be. */
    Path file(String name) throws IOException {
        return Files.createDirectories(folder).resolve(name);
    }
}
