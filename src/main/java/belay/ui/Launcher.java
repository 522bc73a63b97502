package belay.ui;

import belay.ui.files.ConfigFolder;
import belay.ui.shell.SystemChooser;
import belay.ui.shell.Workbench;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Starts JavaFX and shows the workbench. */
public final class Launcher {
    /** Held here because a logger that nothing holds forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Launcher() {}

    /** Shows the window until it is closed. Returns why it could not be opened, if so. */
    public static Optional<String> open(Optional<Path> model) {
        // JavaFX warns that it is on the class path, which is where a single jar must have it.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        System.setProperty("prism.lcdtext", "false");
        CompletableFuture<Optional<String>> outcome = new CompletableFuture<>();
        try {
            Platform.startup(() -> show(model, outcome));
        } catch (RuntimeException | LinkageError e) {
            return Optional.of(cause(e));
        }
        return outcome.join();
    }

    private static void show(Optional<Path> model, CompletableFuture<Optional<String>> outcome) {
        try {
            Stage stage = new Stage();
            stage.setOnHidden(event -> outcome.complete(Optional.empty()));
            new Workbench(stage, ConfigFolder.standard(), new SystemChooser(stage)).show(model);
        } catch (RuntimeException | LinkageError e) {
            outcome.complete(Optional.of(cause(e)));
        }
    }

    private static String cause(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("DISPLAY")) {
            return "there is no display";
        }
        if (message.contains("No toolkit found")) {
            return "JavaFX does not start on " + System.getProperty("os.name") + " for " + System.getProperty("os.arch")
                    + ". The usual jar is for Linux and Windows on x86-64 and macOS on ARM, and one built with"
                    + " -Pother-processors is for Linux on ARM and macOS on x86-64";
        }
        return message.contains("GTK")
                ? "GTK 3 is not installed (on Debian, the package libgtk-3-0)"
                : failure.toString();
    }
}
