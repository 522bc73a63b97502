package belay.ui.shell;

import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Desk;
import belay.ui.common.Dialogs;
import belay.ui.document.Document;
import javafx.stage.FileChooser;
import java.io.IOException;
import java.io.InputStream;
import belay.ui.learn.LearnSession;
import java.util.List;
import javafx.scene.control.MenuItem;
import belay.io.json.ModelJson;
import java.util.Optional;
import java.nio.file.Path;
import javafx.stage.Stage;
import java.nio.charset.StandardCharsets;
import belay.io.json.SupervisorJson;
import java.util.function.Supplier;
import belay.io.TextFile;
import java.io.UncheckedIOException;
import static java.util.Objects.requireNonNull;

/** Opening and saving. */
final class FileCommands {
    private final Stage stage;
    private final Desk desk;
    private final Document document;
    private final LearnSession session;
    private final Background background = new Background();

    FileCommands(Stage stage, Desk desk, Document document, LearnSession session) {
        this.stage = stage;
        this.desk = desk;
        this.document = document;
        this.session = session;
    }

    void start(Optional<Path> model) {
        open(() -> model.map(TextFile::read).orElseGet(() -> sample("worked-example")));
    }

    private static TextFile sample(String name) {
        try (InputStream in = requireNonNull(FileCommands.class.getResourceAsStream("/belay/samples/" + name + ".json"))) {
            return TextFile.of(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void open(Supplier<TextFile> source) {
        background.run(
                () -> ModelJson.read(source.get()),
                file -> document.open(file.model()),
                failure -> desk.dialogs().show("The file cannot be opened", Background.describe(failure), Dialogs.dismiss("Close")));
    }

    List<MenuItem> menuItems() {
        return Menus.items(
                new Command("Open…", () -> Optional.ofNullable(new FileChooser().showOpenDialog(stage))
                                .ifPresent(file -> open(() -> TextFile.read(file.toPath()))))
                        .keys("Shortcut+O"),
                saveSupervisor());
    }

    Command saveSupervisor() {
        return new Command("Save Supervisor…", () -> session.cursorProperty().get().ifPresent(at -> Optional.ofNullable(new FileChooser().showSaveDialog(stage))
                .ifPresent(file -> TextFile.write(file.toPath(), SupervisorJson.write(at.run().result().orElseThrow().supervisor(), at.run().formula().dynamics().alphabet())))));
    }
}
