package belay.ui;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.testfx.api.FxRobot;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/**
 * TestFX's robot without its sleeps, which take 50 ms after each event and each typed character. This one sends the same
 * events, and waits until the JavaFX thread has handled them.
 */
public abstract class PromptRobot extends FxRobot {
    /** Only keeps a broken test from hanging. */
    protected static final int TIMEOUT_SECONDS = 120;

    /** A handler may post work that posts more. TestFX follows such a chain this far too. */
    private static final int TURNS = 5;

    @Override
    public FxRobot interact(Runnable action) {
        onFx(action);
        awaitFrame();
        return this;
    }

    @Override
    public FxRobot push(KeyCode... together) {
        for (KeyCode key : together) {
            robotContext().getKeyboardRobot().pressNoWait(key);
            awaitEvents();
        }
        for (int index = together.length - 1; index >= 0; index--) {
            robotContext().getKeyboardRobot().releaseNoWait(together[index]);
            awaitEvents();
        }
        return this;
    }

    @Override
    public FxRobot write(String text) {
        Scene scene = targetWindow().getScene();
        for (char character : text.toCharArray()) {
            KeyCode key = character == '\n' ? KeyCode.ENTER : character == '\t' ? KeyCode.TAB : KeyCode.UNDEFINED;
            robotContext().getBaseRobot().typeKeyboard(scene, key, String.valueOf(character));
            awaitEvents();
        }
        return this;
    }

    @Override
    public FxRobot clickOn(Point2D point, Motion motion, MouseButton... buttons) {
        robotContext().getMouseRobot().moveNoWait(point);
        awaitEvents();
        robotContext().getMouseRobot().pressNoWait(buttons);
        robotContext().getMouseRobot().releaseNoWait(buttons);
        awaitFrame();
        return this;
    }

    /** Also throws what has gone uncaught on any thread. */
    protected static void onFx(Runnable action) {
        WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(action));
    }

    protected static void awaitEvents() {
        for (int turn = 0; turn < TURNS; turn++) {
            onFx(() -> {});
        }
    }

    /** Waits until what has happened so far is styled, laid out and handed to the painter. */
    protected static void awaitFrame() {
        awaitEvents();
        CompletableFuture<Void> frame = new CompletableFuture<>();
        onFx(() -> new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                Platform.runLater(() -> frame.complete(null));
            }
        }.start());
        frame.orTimeout(TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
        awaitEvents();
    }
}
