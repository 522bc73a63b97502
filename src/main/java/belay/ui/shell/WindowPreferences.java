package belay.ui.shell;

import belay.ui.common.Settings;
import belay.ui.files.Preferences;
import java.util.List;
import java.util.Map;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Gives the window the place, size and settings that it had last time. */
final class WindowPreferences {
    private static final int FAR = 100_000;

    private WindowPreferences() {}

    static void restore(Preferences preferences, Stage stage, Settings settings) {
        preferences.keep("dark", settings.darkProperty());
        preferences.keep("fractions", settings.fractionsProperty());
        preferences.keep("symbolNames", settings.symbolNamesProperty());
        preferences.keep("namesOutsideLearn", settings.namesOutsideLearnProperty());
        preferences.keep("foldRows", settings.foldRowsProperty());
        preferences.number("scale", 50, 400).ifPresent(settings.scalePercentProperty()::set);
        settings.scalePercentProperty().subscribe((before, percent) -> preferences.remember("scale", percent));
        int x = preferences.number("x", -FAR, FAR).orElse(-FAR);
        int y = preferences.number("y", -FAR, FAR).orElse(-FAR);
        // The screen that it was on may be gone.
        List<Screen> screens = Screen.getScreensForRectangle(x + 40.0, y + 10.0, 100, 10);
        if (!screens.isEmpty()) {
            Rectangle2D room = screens.get(0).getVisualBounds();
            stage.setX(x);
            stage.setY(y);
            preferences.number("width", 400, FAR).ifPresent(width -> stage.setWidth(Math.min(width, room.getWidth())));
            preferences.number("height", 300, FAR).ifPresent(tall -> stage.setHeight(Math.min(tall, room.getHeight())));
        }
        stage.setMaximized(preferences.number("maximised", 1, 1).isPresent());
    }

    static void store(Preferences preferences, Stage stage) {
        preferences.remember("maximised", stage.isMaximized() ? 1 : 0);
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            Map.of("x", stage.getX(), "y", stage.getY(), "width", stage.getWidth(), "height", stage.getHeight())
                    .forEach((key, value) -> preferences.remember(key, value.intValue()));
        }
    }
}
