package belay.bench;

import belay.io.json.ModelJson;
import belay.model.Pomdp;
import belay.ui.common.Background;
import belay.ui.files.ConfigFolder;
import belay.ui.shell.SystemChooser;
import belay.ui.shell.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import javafx.util.Subscription;
import org.fxmisc.richtext.StyleClassedTextArea;

/** The real window, with ways to give it an input and to time what follows. Painting is not included. */
final class TimedWindow implements AutoCloseable {
    private final Stage stage;

    /** Exact values or proved intervals for the latest input, and then a verdict from them too. */
    enum Shown {
        FIGURES,
        VERDICT
    }

    TimedWindow(String sample) throws IOException {
        this(Benchmarks.file(sample));
    }

    TimedWindow(Pomdp model) throws IOException {
        this(Files.writeString(Files.createTempFile("model", ".json"), ModelJson.write(model)));
    }

    TimedWindow(Path model) throws IOException {
        ConfigFolder home = new ConfigFolder(Files.createTempDirectory("belay"));
        stage = fromFx(Stage::new);
        untilIdle(() -> new Workbench(stage, home, new SystemChooser(stage)).show(Optional.of(model)));
    }

    Node node(String selector) {
        return stage.getScene().lookup(selector);
    }

    void type(String formula) {
        ((StyleClassedTextArea) node("#formula")).replaceText(formula);
    }

    void key(KeyCode code, boolean shift, boolean control) {
        stage.getScene()
                .getRoot()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, shift, control, false, false));
    }

    void showTheModel() {
        untilIdle(() -> key(KeyCode.DIGIT1, false, true));
    }

    static void mouse(Node target, EventType<MouseEvent> type, Point2D inScene) {
        target.fireEvent(new MouseEvent(
                type,
                inScene.getX(),
                inScene.getY(),
                0,
                0,
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                false,
                null));
    }

    /** Until all the work that an input starts is delivered, styled and laid out. */
    double untilIdle(Runnable input) {
        return time(() -> {
            onFx(input);
            do {
                await(Background::allIdle);
                layOut();
            } while (!Background.allIdle());
        });
    }

    /** Until an input is handled, styled and laid out, whatever work it leaves in the background. */
    double untilLaidOut(Runnable input) {
        return Times.of(() -> {
            onFx(input);
            layOut();
        });
    }

    /** Gives one input in each frame, as a drag does, and tells the times between those frames. */
    static DoubleStream inEachFrame(int frames, IntConsumer input) {
        CompletableFuture<List<Long>> done = new CompletableFuture<>();
        onFx(() -> new AnimationTimer() {
            private final List<Long> times = new ArrayList<>();

            @Override
            public void handle(long now) {
                times.add(System.nanoTime());
                if (times.size() > frames) {
                    stop();
                    done.complete(times);
                } else {
                    input.accept(times.size() - 1);
                }
            }
        }.start());
        return gaps(done.join());
    }

    static DoubleStream gaps(List<Long> times) {
        return IntStream.range(1, times.size()).mapToDouble(index -> (times.get(index) - times.get(index - 1)) / 1e6);
    }

    /** Until the gauge and its badge have been drawn anew, and show what is wanted. */
    double until(Shown wanted, Runnable input) {
        List<Long> times = new CopyOnWriteArrayList<>();
        return time(() -> {
            Subscription watch = fromFx(() -> {
                input.run();
                return watch(wanted, times);
            });
            await(() -> !times.isEmpty());
            onFx(watch::unsubscribe);
            layOut();
        });
    }

    /** Notes each time that it is drawn. The badge gets a new icon whenever the figures are. */
    Subscription watch(Shown wanted, List<Long> times) {
        Label badge = (Label) node("#verdict");
        Node gauge = node("#gauge");
        return badge.graphicProperty().subscribe((before, icon) -> {
            if (!gauge.getPseudoClassStates().contains(PseudoClass.getPseudoClass("stale"))
                    && (wanted == Shown.FIGURES || !badge.getText().equals("Checking…"))) {
                times.add(System.nanoTime());
            }
        });
    }

    static void await(BooleanSupplier condition) {
        long began = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - began > TimeUnit.MINUTES.toNanos(5)) {
                throw new IllegalStateException("The window gave no answer in five minutes");
            }
            LockSupport.parkNanos(200_000);
        }
    }

    static void onFx(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    static <T> T fromFx(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    private void layOut() {
        onFx(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
    }

    private static double time(Runnable work) {
        double millis = Times.of(work);
        // Lets the frame be painted, as it would be between two key presses.
        inEachFrame(1, frame -> {});
        return millis;
    }

    @Override
    public void close() {
        onFx(stage::hide);
    }
}
