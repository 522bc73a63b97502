package belay.ui.supervisor;

import belay.analysis.Solved;
import belay.check.unbounded.Enclosure;
import belay.diagram.Point;
import belay.diagram.chart.Axis;
import belay.diagram.chart.Chart;
import belay.diagram.chart.Mark;
import belay.diagram.chart.Pen;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The two ends of a query's value against time, which is on a logarithmic scale since most is gained at first. */
final class BoundsChart {
    private static final double FIRST_SECONDS = 1e-3;

    private BoundsChart() {}

    /** There must be a stage. An end is left out while it is infinite, or far off the scale of the later ones. */
    static Chart of(List<Solved.Stage> stages, boolean maximises, Point size) {
        double first = Math.floor(time(stages.get(0)));
        double last = Math.max(first + 1, Math.ceil(time(stages.get(stages.size() - 1))));
        SortedMap<Double, String> ticks = new TreeMap<>();
        for (int power = (int) first; power <= last; power++) {
            ticks.put((double) power, BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString());
        }
        Axis up = Axis.around(
                "value",
                stages.stream()
                        .skip((stages.size() + 7) / 10)
                        .flatMapToDouble(stage -> DoubleStream.of(
                                stage.optimum().low(), stage.optimum().high())));
        Chart chart = new Chart(new Axis("seconds", first, last, ticks), up, size);
        curve(chart, up, stages, maximises ? Enclosure::high : Enclosure::low, Pen.ALERT, "bound");
        curve(chart, up, stages, maximises ? Enclosure::low : Enclosure::high, Pen.ACCENT, "achieved");
        return chart;
    }

    private static double time(Solved.Stage stage) {
        return Math.log10(Math.max(FIRST_SECONDS, stage.seconds()));
    }

    /** In steps, since an end stands until the next is proved. */
    private static void curve(
            Chart chart, Axis up, List<Solved.Stage> stages, ToDoubleFunction<Enclosure> end, Pen pen, String name) {
        List<Point> points = new ArrayList<>();
        for (Solved.Stage stage : stages) {
            double value = end.applyAsDouble(stage.optimum());
            if (Math.abs((value - up.low()) / (up.high() - up.low()) - 0.5) <= 0.5 + 1e-6) {
                if (!points.isEmpty()) {
                    points.add(
                            new Point(time(stage), points.get(points.size() - 1).y()));
                }
                points.add(new Point(time(stage), value));
            }
        }
        if (!points.isEmpty()) {
            chart.line(points, pen, false);
            chart.dot(points.get(points.size() - 1), 3, pen, false, Mark.NONE);
        }
        chart.key(name, pen);
    }
}
