package belay.bench;

import static belay.bench.TimedWindow.mouse;
import static belay.bench.TimedWindow.onFx;

import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.synthesis.Step;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;

/** Times the real window. It runs in a JVM of its own, since JavaFX starts only once. */
public final class WindowBenchmark {
    private static final int WARMING_STEPS = 140;

    private WindowBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        Platform.startup(() -> {});
        Platform.setImplicitExit(false);
        Table.begin("The window", "input", "how many", "median", "95% within", "slowest");
        steps();
        longRun();
        ExploringBenchmark.gauge();
        ExploringBenchmark.map();
        TextBenchmark.rows();
        try (TimedWindow window =
                new TimedWindow(Benchmarks.load("grid-6").model().withSpecifications(List.of()))) {
            window.showTheModel();
            drag(window);
            cancel(window);
        }
        Runtime.getRuntime().halt(0);
    }

    static void report(String input, DoubleStream millis) {
        Times times = new Times(millis);
        Table.row(
                input,
                times.count(),
                Table.time(times.median()),
                Table.time(times.within(95)),
                Table.time(times.within(100)));
    }

    private static DoubleStream pressing(TimedWindow window, KeyCode code, int count) {
        return DoubleStream.generate(() -> window.untilIdle(() -> window.key(code, false, false)))
                .limit(count);
    }

    private static void steps() throws IOException {
        try (TimedWindow window = new TimedWindow("worked-example")) {
            pressing(window, KeyCode.RIGHT, 45).sum();
            pressing(window, KeyCode.LEFT, 45).sum();
            report("a step, worked example", pressing(window, KeyCode.RIGHT, 45));
        }
    }

    /** A run beside the window's tells at which iteration the table passes 5,000 rows. */
    private static void longRun() throws IOException {
        String formula = "P<=0.15 [ F<=7 broken ]";
        Run run = new Run(Formula.parse(formula, Benchmarks.load("machine")), BanStrategy.TWINS);
        Step step = run.advance();
        while (step.table().rowCount() < 5000) {
            step = run.advance();
        }
        int iterations = step.iteration();
        try (TimedWindow window = new TimedWindow("machine")) {
            window.untilIdle(() -> window.type(formula));
            window.untilIdle(
                    () -> IntStream.range(0, iterations).forEach(unused -> window.key(KeyCode.RIGHT, true, false)));
            pressing(window, KeyCode.RIGHT, WARMING_STEPS).sum();
            report("a step not made before, past 5,000 rows", pressing(window, KeyCode.RIGHT, 70));
            report("a step back, past 5,000 rows", pressing(window, KeyCode.LEFT, 70));
        }
    }

    /** Ends when the search's threads have stopped, not merely when the window has let go of them. */
    private static void cancel(TimedWindow window) {
        onFx(() -> window.type("P>=0.9 [ !pit U<=200 goal ]"));
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(3));
        double millis = Times.of(() -> {
            onFx(() -> window.key(KeyCode.ESCAPE, false, false));
            while (Thread.getAllStackTraces().values().stream()
                    .flatMap(Stream::of)
                    .anyMatch(frame -> frame.getClassName().startsWith("belay.check."))) {
                LockSupport.parkNanos(1_000_000);
            }
        });
        report("Cancel, until the search has stopped: grid-6 at horizon 200", DoubleStream.of(millis));
    }

    private static void drag(TimedWindow window) {
        Node disc = window.node("#canvas #state-14 .disc");
        Bounds place = disc.localToScene(disc.getLayoutBounds());
        IntFunction<Point2D> at = shift -> new Point2D(place.getCenterX() + 8 * (shift % 9), place.getCenterY());
        window.untilIdle(() -> mouse(disc, MouseEvent.MOUSE_PRESSED, at.apply(0)));
        report(
                "one move of a state's drag, grid-6",
                IntStream.range(1, 60)
                        .mapToDouble(shift ->
                                window.untilIdle(() -> mouse(disc, MouseEvent.MOUSE_DRAGGED, at.apply(shift)))));
    }
}
