package belay.ui.shell;

import belay.ui.common.Observe;
import belay.ui.common.Settings;
import belay.ui.files.Memory;
import java.util.Map;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Gives the window the place, size and settings that it had last time. */
final class WindowMemory {
    private static final int FAR = 100_000;

    private WindowMemory() {}

    static void restore(Memory memory, Stage stage, Settings settings) {
        memory.keep("dark", settings.darkProperty());
        memory.keep("fractions", settings.fractionsProperty());
        memory.keep("symbolNames", settings.symbolNamesProperty());
        memory.keep("namesOutsideLearn", settings.namesOutsideLearnProperty());
        memory.keep("foldRows", settings.foldRowsProperty());
        memory.number("scale", 50, 400).ifPresent(settings.scalePercentProperty()::set);
        Observe.changes(
                () -> memory.remember("scale", settings.scalePercentProperty().get()), settings.scalePercentProperty());
        int x = memory.number("x", -FAR, FAR).orElse(-FAR);
        int y = memory.number("y", -FAR, FAR).orElse(-FAR);
        // The screen that it was on may be gone.
        Screen.getScreensForRectangle(x + 40.0, y + 10.0, 100, 10).stream()
                .findFirst()
                .ifPresent(screen -> {
                    stage.setX(x);
                    stage.setY(y);
                    memory.number("width", 400, FAR)
                            .ifPresent(width -> stage.setWidth(
                                    Math.min(width, screen.getVisualBounds().getWidth())));
                    memory.number("height", 300, FAR)
                            .ifPresent(height -> stage.setHeight(
                                    Math.min(height, screen.getVisualBounds().getHeight())));
                });
        stage.setMaximized(memory.number("maximised", 1, 1).isPresent());
    }

    static void store(Memory memory, Stage stage) {
        memory.remember("maximised", stage.isMaximized() ? 1 : 0);
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            Map.of("x", stage.getX(), "y", stage.getY(), "width", stage.getWidth(), "height", stage.getHeight())
                    .forEach((key, value) -> memory.remember(key, value.intValue()));
        }
    }
}
