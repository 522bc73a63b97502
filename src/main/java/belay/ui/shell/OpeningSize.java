package belay.ui.shell;

import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/**
 * Opens a window at the size that it asks for. Under some Linux window managers, JavaFX 21 shrinks a new window to its
 * minimum size just after showing it, so for its first moment the minimum is the whole size.
 */
final class OpeningSize {
    private static final double LEAST_WIDTH = 800;
    private static final double LEAST_HEIGHT = 520;
    private static final Duration RESIZE_DELAY = Duration.seconds(1);

    private OpeningSize() {}

    static void show(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Double.isNaN(stage.getWidth()) ? stage.getScene().getWidth() : stage.getWidth();
        double height = Double.isNaN(stage.getHeight()) ? stage.getScene().getHeight() : stage.getHeight();
        stage.setMinWidth(Math.min(width, screen.getWidth()));
        stage.setMinHeight(Math.min(height, screen.getHeight()));
        stage.show();
        PauseTransition settling = new PauseTransition(RESIZE_DELAY);
        settling.setOnFinished(event -> {
            stage.setMinWidth(LEAST_WIDTH);
            stage.setMinHeight(LEAST_HEIGHT);
        });
        settling.play();
    }
}
