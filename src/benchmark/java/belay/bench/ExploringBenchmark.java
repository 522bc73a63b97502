package belay.bench;

import static belay.bench.TimedWindow.fromFx;
import static belay.bench.TimedWindow.gaps;
import static belay.bench.TimedWindow.inEachFrame;
import static belay.bench.TimedWindow.mouse;
import static belay.bench.TimedWindow.onFx;

import belay.bench.TimedWindow.Shown;
import belay.diagram.Point;
import belay.model.GridCell;
import belay.model.Pomdp;
import belay.model.Validation;
import belay.model.Value;
import belay.model.parameter.Constants;
import belay.model.parameter.GridWorld;
import belay.model.parameter.Painting;
import belay.ui.graph.MapView;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.util.Subscription;
import org.apache.commons.numbers.fraction.BigFraction;

/** Times how the window follows an edit of the formula, a slider and the brush. */
final class ExploringBenchmark {
    private static final int MOVES = 11;
    private static final int FRAMES = 40;
    private static final int SIDE = 20;

    /** The sample on which the gauge shows intervals. */
    private static final String LARGE = "night-passage";

    private ExploringBenchmark() {}

    /** Each formula of each sample, with each of its sliders, after warming up on a small model and on a large one. */
    static void gauge() throws IOException {
        follow("tiger", (input, millis) -> {});
        follow(LARGE, (input, millis) -> {});
        Map<String, DoubleStream.Builder> times = new TreeMap<>();
        for (String sample : Benchmarks.samples()) {
            String apart = sample.equals(LARGE) ? ", on " + LARGE : "";
            follow(
                    sample,
                    (input, millis) -> times.computeIfAbsent(input + apart, unused -> DoubleStream.builder())
                            .add(millis));
        }
        times.forEach((name, own) -> WindowBenchmark.report(name, own.build()));
    }

    private static void follow(String sample, ObjDoubleConsumer<String> record) throws IOException {
        Pomdp model = Benchmarks.load(sample).model();
        for (String formula : model.specifications()) {
            try (TimedWindow window = new TimedWindow(model.withSpecifications(List.of(formula)))) {
                follow(window, model, formula, record);
            }
        }
    }

    private static void follow(TimedWindow window, Pomdp model, String formula, ObjDoubleConsumer<String> record) {
        window.showTheModel();
        for (int spaces = 1; spaces <= MOVES; spaces++) {
            String edited = formula + " ".repeat(spaces);
            record.accept(
                    "the verdict after an edit of the formula", window.until(Shown.VERDICT, () -> window.type(edited)));
        }
        for (String constant : model.constants().keySet()) {
            // The inspector is made anew after each move, unless the mouse is held down in it.
            Slider slider = (Slider) fromFx(() -> window.node("#slider-" + constant));
            double start = slider.getValue();
            double step = (slider.getMax() - slider.getMin())
                    / (start - slider.getMin() > slider.getMax() - start ? -100 : 100);
            List<Double> values = IntStream.rangeClosed(1, FRAMES)
                    .mapToObj(move -> start + move * step)
                    .takeWhile(value -> isValid(model, constant, value))
                    .toList();
            values.stream()
                    .limit(MOVES)
                    .forEach(value -> record.accept(
                            "the verdict after a slider's move",
                            window.until(Shown.VERDICT, () -> slider.setValue(value))));
            values.forEach(value -> record.accept(
                    "the gauge after a slider's move", window.until(Shown.FIGURES, () -> slider.setValue(value))));
            drag(window, slider, values)
                    .forEach(gap -> record.accept("between two readings of the gauge in a drag", gap));
            window.until(Shown.FIGURES, () -> slider.setValue(start));
        }
    }

    private static boolean isValid(Pomdp model, String constant, double value) {
        Value number = new Value.Numeric(BigFraction.of(Math.round(value * 1000), 1000));
        return Validation.problems(Constants.with(model, Map.of(constant, number)))
                .isEmpty();
    }

    private static DoubleStream drag(TimedWindow window, Slider slider, List<Double> values) {
        onFx(() -> mouse(slider, MouseEvent.MOUSE_PRESSED, Point2D.ZERO));
        List<Long> readings = new CopyOnWriteArrayList<>();
        Subscription watch = fromFx(() -> window.watch(Shown.FIGURES, readings));
        readings.add(System.nanoTime());
        inEachFrame(values.size(), frame -> slider.setValue(values.get(frame)));
        onFx(watch::unsubscribe);
        readings.add(System.nanoTime());
        onFx(() -> mouse(slider, MouseEvent.MOUSE_RELEASED, Point2D.ZERO));
        return gaps(readings);
    }

    /** On the world that the menu gives, enlarged, so its formula is being checked all the while. The first rounds warm up. */
    static void map() throws IOException {
        Pomdp fresh = GridWorld.fresh();
        Pomdp large = GridWorld.on(Painting.resized(fresh.map().orElseThrow(), SIDE, SIDE), fresh);
        try (TimedWindow window = new TimedWindow(large.withSpecifications(List.of()))) {
            window.showTheModel();
            onFx(() -> window.type(fresh.specifications().get(0)));
            IntStream.range(0, 4).forEach(round -> stroke(window));
            WindowBenchmark.report("a frame of a stroke on a 20×20 map", stroke(window));
            slide(window);
            WindowBenchmark.report("a frame of a slider's drag on that map", slide(window));
        }
    }

    /** One stroke to and fro along the top six rows, a cell in each frame. It paints walls, or erases those of the last stroke. */
    private static DoubleStream stroke(TimedWindow window) {
        MapView map = (MapView) window.node("#painter");
        DoubleStream frames = inEachFrame(6 * SIDE, index -> {
            int row = index / SIDE;
            Point centre = map.sketch()
                    .orElseThrow()
                    .centre(new GridCell(row % 2 == 0 ? index % SIDE : SIDE - 1 - index % SIDE, SIDE - 1 - row));
            mouse(
                    map,
                    index == 0 ? MouseEvent.MOUSE_PRESSED : MouseEvent.MOUSE_DRAGGED,
                    map.localToScene(centre.x(), centre.y()));
        });
        onFx(() -> mouse(map, MouseEvent.MOUSE_RELEASED, Point2D.ZERO));
        return frames;
    }

    private static DoubleStream slide(TimedWindow window) {
        Slider slider = (Slider) fromFx(() -> window.node("#slider-" + GridWorld.SLIP));
        onFx(() -> mouse(slider, MouseEvent.MOUSE_PRESSED, Point2D.ZERO));
        return inEachFrame(100, frame -> slider.setValue(frame / 100.0));
    }
}
