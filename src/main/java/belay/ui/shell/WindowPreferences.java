package belay.ui.shell;

import belay.ui.common.Observe;
import belay.ui.common.Settings;
import belay.ui.files.Preferences;
import java.util.Map;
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
        Observe.changes(
                () -> preferences.remember(
                        "scale", settings.scalePercentProperty().get()),
                settings.scalePercentProperty());
        int x = preferences.number("x", -FAR, FAR).orElse(-FAR);
        int y = preferences.number("y", -FAR, FAR).orElse(-FAR);
        // The screen that it was on may be gone.
        Screen.getScreensForRectangle(x + 40.0, y + 10.0, 100, 10).stream()
                .findFirst()
                .ifPresent(screen -> {
                    stage.setX(x);
                    stage.setY(y);
                    preferences
                            .number("width", 400, FAR)
                            .ifPresent(width -> stage.setWidth(
                                    Math.min(width, screen.getVisualBounds().getWidth())));
                    preferences
                            .number("height", 300, FAR)
                            .ifPresent(height -> stage.setHeight(
                                    Math.min(height, screen.getVisualBounds().getHeight())));
                });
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
