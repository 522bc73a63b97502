package belay.bench;

import belay.io.json.ModelJson;
import belay.model.Pomdp;
import belay.parameter.GridWorld;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.synthesis.Step;
import belay.testing.Models;
import belay.ui.common.Background;
import belay.ui.files.Home;
import belay.ui.shell.SystemChooser;
import belay.ui.shell.Workbench;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.fxmisc.richtext.StyleClassedTextArea;

/** Times the real window from an input until all its work is delivered, styled and laid out. Painting is not included. */
public final class WindowBenchmark {
    private static final int WARMING_STEPS = 140;

    private static Stage stage;

    private WindowBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        Platform.startup(() -> {});
        Platform.setImplicitExit(false);
        open("worked-example.json");
        steps("a step, worked example", 45);
        editEachSample();
        report("the gauge after an edit, all samples", editEachSample());
        slideEachSample();
        report("the gauge after a slider's move, all samples", slideEachSample());
        paint();
        longRun();
        open(Files.writeString(
                        Files.createTempFile("grid-6", ".json"),
                        ModelJson.write(Models.load("grid-6.json").model().withSpecifications(List.of())))
                .toString());
        drag();
        cancel();
        Runtime.getRuntime().halt(0);
    }

    private static void open(String model) throws IOException {
        Home home = new Home(Files.createTempDirectory("belay"));
        time(() -> {
            Optional.ofNullable(stage).ifPresent(Stage::hide);
            stage = new Stage();
            new Workbench(stage, home, new SystemChooser(stage)).show(Optional.of(Models.path(model)));
        });
    }

    private static void report(String what, DoubleStream samples) {
        double[] times = samples.toArray();
        Benchmarks.report(
                what + " (the slowest: "
                        + Math.round(DoubleStream.of(times).max().orElseThrow()) + " ms)",
                Benchmarks.median(DoubleStream.of(times)));
    }

    private static DoubleStream pressing(KeyCode code, int count) {
        return DoubleStream.generate(() -> time(() -> key(code, false, false))).limit(count);
    }

    private static void steps(String what, int count) {
        pressing(KeyCode.RIGHT, count).sum();
        pressing(KeyCode.LEFT, count).sum();
        report(what, pressing(KeyCode.RIGHT, count));
    }

    private static DoubleStream editEachSample() throws IOException {
        DoubleStream.Builder times = DoubleStream.builder();
        for (String sample : new File("sample-models").list()) {
            open(sample);
            time(() -> key(KeyCode.DIGIT1, false, true));
            String formula = Models.formula(sample).text();
            IntStream.range(1, 12).forEach(spaces -> times.add(time(() -> type(formula + " ".repeat(spaces)))));
        }
        return times.build();
    }

    private static DoubleStream slideEachSample() throws IOException {
        DoubleStream.Builder times = DoubleStream.builder();
        for (String sample : new File("sample-models").list()) {
            open(sample);
            time(() -> key(KeyCode.DIGIT1, false, true));
            if (stage.getScene().lookup(".inspector .slider") instanceof Slider slider) {
                double start = slider.getValue();
                double step = (slider.getMax() - slider.getMin())
                        / (start - slider.getMin() > slider.getMax() - start ? -100 : 100);
                IntStream.range(1, 12).forEach(moves -> times.add(time(() -> slider.setValue(start + moves * step))));
            }
        }
        return times.build();
    }

    /** With no formula, since the map does not wait for the gauge. */
    private static void paint() throws IOException {
        Pomdp fresh = GridWorld.fresh();
        open(Files.writeString(
                        Files.createTempFile("map", ".json"),
                        ModelJson.write(
                                GridWorld.on(GridWorld.resized(fresh.map().orElseThrow(), 20, 20), fresh)
                                        .withSpecifications(List.of())))
                .toString());
        time(() -> key(KeyCode.DIGIT1, false, true));
        Node map = stage.getScene().lookup("#painter");
        Consumer<KeyCode> press =
                code -> map.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, false));
        time(() -> List.of(KeyCode.UP, KeyCode.RIGHT).forEach(press));
        report(
                "painting a cell, 20×20",
                DoubleStream.generate(() -> time(() -> press.accept(KeyCode.SPACE)))
                        .limit(40));
    }

    /** A run beside the window's tells at which iteration the table passes 5,000 rows. */
    private static void longRun() throws IOException {
        String formula = "P<=0.15 [ F<=7 broken ]";
        Run run = new Run(Formula.parse(formula, Models.load("machine.json")), BanStrategy.TWINS);
        Step step = run.advance();
        while (step.table().rowCount() < 5000) {
            step = run.advance();
        }
        int iterations = step.iteration();
        open("machine.json");
        time(() -> type(formula));
        time(() -> IntStream.range(0, iterations).forEach(unused -> key(KeyCode.RIGHT, true, false)));
        pressing(KeyCode.RIGHT, WARMING_STEPS).sum();
        report("a step not made before, past 5,000 rows", pressing(KeyCode.RIGHT, 70));
        report("a step back, past 5,000 rows", pressing(KeyCode.LEFT, 70));
    }

    /** Ends when the search's threads have stopped, not merely when the window has let go of them. */
    private static void cancel() {
        onFx(() -> type("P>=0.9 [ !pit U<=200 goal ]"));
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(3));
        Benchmarks.report("Cancel, on grid-6 at horizon 200", Benchmarks.millis(() -> {
            onFx(() -> key(KeyCode.ESCAPE, false, false));
            while (Thread.getAllStackTraces().values().stream()
                    .flatMap(Stream::of)
                    .anyMatch(frame -> frame.getClassName().startsWith("belay.check."))) {
                LockSupport.parkNanos(1_000_000);
            }
        }));
    }

    private static void drag() {
        Node disc = stage.getScene().lookup("#canvas #state-14 .disc");
        Bounds place = disc.localToScene(disc.getLayoutBounds());
        BiConsumer<EventType<MouseEvent>, Integer> mouse = (type, shift) -> disc.fireEvent(new MouseEvent(
                type,
                place.getCenterX() + 8 * (shift % 9),
                place.getCenterY(),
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
        time(() -> mouse.accept(MouseEvent.MOUSE_PRESSED, 0));
        report(
                "one move of a drag, grid-6",
                IntStream.range(1, 60).mapToDouble(shift -> time(() -> mouse.accept(MouseEvent.MOUSE_DRAGGED, shift))));
    }

    private static void type(String formula) {
        ((StyleClassedTextArea) stage.getScene().lookup("#formula")).replaceText(formula);
    }

    private static void key(KeyCode code, boolean shift, boolean control) {
        stage.getScene()
                .getRoot()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, shift, control, false, false));
    }

    private static void onFx(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    private static void pulse() {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        onFx(() -> new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                done.complete(true);
            }
        }.start());
        done.join();
    }

    private static double time(Runnable input) {
        double millis = Benchmarks.millis(() -> {
            onFx(input);
            do {
                while (!Background.allIdle()) {
                    LockSupport.parkNanos(200_000);
                }
                onFx(() -> {
                    stage.getScene().getRoot().applyCss();
                    stage.getScene().getRoot().layout();
                });
            } while (!Background.allIdle());
        });
        // Lets the frame be painted, as it would be between two key presses.
        IntStream.range(0, 2).forEach(unused -> pulse());
        return millis;
    }
}
