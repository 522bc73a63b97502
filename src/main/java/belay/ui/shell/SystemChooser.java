package belay.ui.shell;

import belay.ui.common.Chooser;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.input.InputEvent;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** The platform's own file dialogs, which open in the folder last used. */
public final class SystemChooser implements Chooser {
    private final Stage owner;
    private File folder = new File("").getAbsoluteFile();

    public SystemChooser(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> toOpen(String title) {
        return ask(chooser(title)::showOpenDialog);
    }

    @Override
    public Optional<Path> toSave(String title, String suggestedName) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(suggestedName);
        return ask(chooser::showSaveDialog);
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
        return ask(chooser::showDialog);
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
        return chooser;
    }

    /**
     * On Linux, JavaFX makes a dialog's owner unresizable, and window managers then end its maximised or full-screen
     * state. It does the same to the owner's owner. So the dialog belongs to an invisible window that has none and
     * stays on top, and the main window's input is blocked here.
     */
    Optional<Path> ask(Function<Window, @Nullable File> dialog) {
        if (!System.getProperty("os.name").startsWith("Linux") || !(owner.isMaximized() || owner.isFullScreen())) {
            return chosen(dialog.apply(owner));
        }
        Stage standIn = new Stage(StageStyle.UNDECORATED);
        standIn.setAlwaysOnTop(true);
        standIn.setScene(new Scene(new Group(), 1, 1));
        standIn.setOpacity(0);
        standIn.setX(owner.getX() + owner.getWidth() / 2);
        standIn.setY(owner.getY() + owner.getHeight() / 2);
        EventHandler<Event> block = Event::consume;
        owner.addEventFilter(InputEvent.ANY, block);
        owner.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, block);
        standIn.show();
        try {
            return chosen(dialog.apply(standIn));
        } finally {
            standIn.close();
            owner.removeEventFilter(InputEvent.ANY, block);
            owner.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, block);
            owner.requestFocus();
        }
    }

    private Optional<Path> chosen(@Nullable File file) {
        if (file != null && file.getParentFile() != null) {
            folder = file.getParentFile();
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
