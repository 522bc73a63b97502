package belay.ui.files;

import belay.ui.common.Command;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Menu;

/** The menu of the files that were last open, kept up to date. */
final class RecentMenu {
    private RecentMenu() {}

    static Menu of(Preferences preferences, Consumer<Path> open) {
        Menu recent = new Menu("Open Recent");
        Runnable list = () -> {
            recent.getItems()
                    .setAll(preferences.recent().stream()
                            .map(path -> new Command(path.toString(), () -> open.accept(path)).menuItem())
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        };
        list.run();
        preferences.recent().addListener((InvalidationListener) changed -> list.run());
        return recent;
    }
}
