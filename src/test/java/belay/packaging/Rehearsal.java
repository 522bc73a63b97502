package belay.packaging;

import belay.Belay;
import belay.cli.BelayCommand;
import belay.ui.common.Background;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.stage.Window;

/** A first minute with Belay, so that its classes are loaded: the usual commands, a run, and each view. */
public final class Rehearsal {
    private static final String MODEL = "sample-models/worked-example.json";
    private static final int STEPS = 60;
    private static final int FRAME_MILLIS = 50;

    private Rehearsal() {}

    public static void main(String[] arguments) {
        for (String line : List.of("check", "check --json", "synth --trace", "synth --method shield --json")) {
            if (BelayCommand.run((line + " " + MODEL).split(" "), model -> Optional.empty()) > 1) {
                throw new IllegalStateException("belay " + line + " failed");
            }
        }
        Thread user = new Thread(Rehearsal::useTheWindow);
        user.setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            System.exit(1);
        });
        // Belay exits by itself once the window is closed.
        Platform.setImplicitExit(false);
        user.start();
        Belay.main(arguments);
    }

    private static void useTheWindow() {
        while (Window.getWindows().isEmpty()) {
            pause();
        }
        act(scene -> {});
        for (int step = 0; step < STEPS; step++) {
            act(scene -> press(scene.lookup("#step")));
        }
        for (Node page : onFx(() -> List.copyOf(scene().getRoot().lookupAll(".pages .toggle-button")))) {
            act(scene -> press(page));
        }
        Platform.runLater(() -> scene().getWindow().hide());
    }

    private static void press(Node button) {
        ((ButtonBase) button).fire();
    }

    private static void act(Consumer<Scene> action) {
        CompletableFuture.runAsync(() -> action.accept(scene()), Platform::runLater)
                .join();
        do {
            pause();
        } while (!onFx(Background::allIdle));
        pause();
    }

    private static Scene scene() {
        return Window.getWindows().get(0).getScene();
    }

    private static <T> T onFx(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, Platform::runLater).join();
    }

    private static void pause() {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FRAME_MILLIS));
    }
}
