package belay.diagram.chart;

import belay.diagram.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A small line chart of probabilities or rewards over steps, with a bound as a rule across it. */
public final class Trend {
    /** A chart that is wider has its scale at the left. */
    private static final double WIDE = 240;

    private static final int MOST_DOTS = 40;
    private static final int MOST_POINTS = 400;

    private final Axis across;
    private final List<Curve> curves = new ArrayList<>();
    private OptionalDouble rule = OptionalDouble.empty();
    private String ruleName = "";
    private OptionalDouble cursor = OptionalDouble.empty();

    private record Curve(String name, Pen pen, boolean dashed, List<Point> points) {}

    /** From the first step to the last, with the names of those two. */
    public Trend(double first, String firstName, double last, String lastName) {
        across = new Axis("", first, last, new TreeMap<>(Map.of(first, firstName, last, lastName)));
    }

    /** The name stands at the last point. The points are in order of x. */
    public Trend curve(String name, Pen pen, List<Point> points) {
        curves.add(new Curve(name, pen, false, points));
        return this;
    }

    public Trend dashedCurve(Pen pen, List<Point> points) {
        curves.add(new Curve("", pen, true, points));
        return this;
    }

    public Trend rule(double y, String name) {
        rule = OptionalDouble.of(y);
        ruleName = name;
        return this;
    }

    /** Marks one step. */
    public Trend cursor(double x) {
        cursor = OptionalDouble.of(x);
        return this;
    }

    public Chart draw(Point size) {
        Axis up = scale(size);
        Chart chart = new Chart(new Axis("", across.low(), across.high(), new TreeMap<>()), up, size, true);
        across.ticks().forEach((x, name) -> chart.words(name, new Point(x, up.low()), 14, Pen.MUTED));
        chart.line(level(up.low()), Pen.GRID, false);
        cursor.ifPresent(x -> chart.line(List.of(new Point(x, up.low()), new Point(x, up.high())), Pen.GUARDED, false));
        rule.ifPresent(y -> chart.line(level(y), Pen.INK, true));
        if (rule.isPresent() && up.ticks().isEmpty()) {
            // The name keeps out of the way of the cursor.
            double x = across.share(cursor.orElse(across.high())) > 0.5 ? across.low() : across.high();
            double y = rule.getAsDouble();
            chart.words(ruleName, new Point(x, y), up.share(y) > 0.25 ? 12 : -4, Pen.MUTED);
        }
        for (Curve curve : curves) {
            int count = curve.points().size();
            List<Point> points = IntStream.range(0, count)
                    .filter(index -> index % (1 + count / MOST_POINTS) == 0 || index == count - 1)
                    .mapToObj(curve.points()::get)
                    .toList();
            chart.line(points, curve.pen(), curve.dashed());
            if (count <= MOST_DOTS) {
                points.forEach(point -> chart.dot(point, 2.6, curve.pen(), false, Mark.NONE));
            }
            if (count > 0) {
                Point last = points.get(points.size() - 1);
                chart.words(curve.name(), last, nameOffset(last.y(), up, size), curve.pen());
            }
        }
        return chart;
    }

    /** Above the point, or below one near the top, and past the rule if that runs through there. */
    private double nameOffset(double y, Axis up, Point size) {
        double offset = (1 - up.share(y)) * size.y() < 18 ? 16 : -7;
        double toRule = rule.isEmpty() ? Double.NaN : (up.share(y) - up.share(rule.getAsDouble())) * (size.y() - 26);
        return toRule > offset - 13 && toRule < offset + 4 ? toRule + (offset > 0 ? 15 : -5) : offset;
    }

    private List<Point> level(double y) {
        return List.of(new Point(across.low(), y), new Point(across.high(), y));
    }

    /** From 0, or below, to a round number. The rule's name takes the place of a tick that is near it. */
    private Axis scale(Point size) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        rule.ifPresent(values);
        curves.forEach(curve -> curve.points().forEach(point -> values.accept(point.y())));
        double low = values.getMin() < 0 ? -roundedUp(-values.getMin()) : 0;
        double most = values.getMax();
        double high = most <= 0 ? (low < 0 ? 0 : 1) : most > 0.7 && most <= 1 + 1e-9 ? 1 : roundedUp(most);
        SortedMap<Double, String> ticks = new TreeMap<>();
        if (size.x() > WIDE) {
            DoubleStream.of(low, (low + high) / 2, high)
                    .filter(tick ->
                            rule.stream().allMatch(y -> Math.abs(y - tick) / (high - low) * (size.y() - 26) > 12))
                    .forEach(tick -> ticks.put(
                            tick, BigDecimal.valueOf(tick).stripTrailingZeros().toPlainString()));
            rule.ifPresent(y -> ticks.put(y, ruleName));
        }
        return new Axis("", low, high, ticks);
    }

    private static double roundedUp(double size) {
        return new BigDecimal(size * 1.05, new MathContext(1, RoundingMode.CEILING)).doubleValue();
    }
}
