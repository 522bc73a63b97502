package belay.diagram.chart;

import belay.diagram.Box;
import belay.diagram.Lettering;
import belay.diagram.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Two axes in a rectangle, and marks that are added in the axes' own units. */
public final class Chart implements Sheet {

    /** Wide enough for most scales, so that charts above each other line up. */
    private static final double LEAST_SCALE = 34;

    private final Axis across;
    private final Axis up;
    private final Point size;
    private final double left;
    private final double top;
    private final double bottom;
    private final double right;
    private final List<Mark> marks = new ArrayList<>();
    private double keyEnd;
    private double ruleEnd;

    public Chart(Axis across, Axis up, Point size) {
        this(across, up, size, false);
    }

    /** A compact chart has no room for titles or a key, nor for a scale if that has no ticks. */
    Chart(Axis across, Axis up, Point size, boolean compact) {
        this.across = across;
        this.up = up;
        this.size = size;
        double scale = up.ticks().values().stream().mapToDouble(Chart::width).reduce(LEAST_SCALE, Math::max);
        left = compact && up.ticks().isEmpty() ? 10 : 14 + scale;
        top = compact ? 8 : 28;
        bottom = compact ? 18 : 40;
        right = compact ? 10 : 18;
        keyEnd = size.x() - right;
        up.ticks().forEach((value, text) -> {
            line(List.of(new Point(across.low(), value), new Point(across.high(), value)), Pen.GRID, false);
            marks.add(new Mark.Words(text, place(new Point(across.low(), value)).plus(new Point(-6, 4)), 1, Pen.MUTED));
        });
        across.ticks()
                .forEach((value, text) -> marks.add(new Mark.Words(
                        text, place(new Point(value, up.low())).plus(new Point(0, 17)), 0.5, Pen.MUTED)));
        marks.add(new Mark.Words(up.title(), new Point(4, 14), 0, Pen.INK));
        marks.add(new Mark.Words(across.title(), new Point((left + size.x() - right) / 2, size.y() - 5), 0.5, Pen.INK));
    }

    private static double width(String text) {
        return Lettering.width(text, Mark.TEXT_SIZE);
    }

    /** In pixels. */
    public Point place(Point datum) {
        return new Point(
                left + across.share(datum.x()) * (size.x() - left - right),
                top + (1 - up.share(datum.y())) * (size.y() - top - bottom));
    }

    /** The value on the horizontal axis at so many pixels from the left edge. */
    public double valueAt(double x) {
        return across.low() + (x - left) / (size.x() - left - right) * (across.high() - across.low());
    }

    /** One that is placed already. */
    public void add(Mark mark) {
        marks.add(mark);
    }

    public void line(List<Point> data, Pen pen, boolean dashed) {
        marks.add(new Mark.Line(data.stream().map(this::place).toList(), pen, dashed));
    }

    public void dot(Point datum, double radius, Pen pen, boolean hollow, int id) {
        marks.add(new Mark.Dot(place(datum), radius, pen, hollow, id));
    }

    /** Between two opposite corners. */
    public void cell(Point first, Point second, Pen pen, int id) {
        marks.add(new Mark.Cell(Box.enclosing(List.of(place(first), place(second))), pen, id));
    }

    /** This many pixels below a datum, and kept inside the chart. */
    public void words(String text, Point datum, double below, Pen pen) {
        Point at = place(datum);
        double half = width(text) / 2;
        double x = Math.max(left + half, Math.min(size.x() - half - 2, at.x()));
        marks.add(new Mark.Words(text, new Point(x, at.y() + below), 0.5, pen));
    }

    /** A dashed line from foot to top. Its name stands beside it, clear of some heights, unless it would touch the name before. */
    public void rule(String name, double x, DoubleStream heights) {
        line(List.of(new Point(x, up.low()), new Point(x, up.high())), Pen.MUTED, true);
        Point at = place(new Point(x, widestGap(heights)));
        double start = at.x() + 5 + width(name) < size.x() ? at.x() + 5 : at.x() - 5 - width(name);
        if (start > ruleEnd) {
            marks.add(new Mark.Words(name, new Point(start, at.y() + 4), 0, Pen.INK));
            ruleEnd = start + width(name) + 4;
        }
    }

    /** The middle of the lowest of the widest gaps that these and the grid's lines leave. */
    private double widestGap(DoubleStream heights) {
        DoubleStream lines = up.ticks().keySet().stream().mapToDouble(Double::doubleValue);
        DoubleStream grid = DoubleStream.concat(lines, DoubleStream.of(up.low(), up.high()));
        double[] taken = DoubleStream.concat(heights, grid).sorted().toArray();
        int widest = 1;
        for (int index = 2; index < taken.length; index++) {
            if (taken[index] - taken[index - 1] > 1.01 * (taken[widest] - taken[widest - 1])) {
                widest = index;
            }
        }
        return (taken[widest - 1] + taken[widest]) / 2;
    }

    /** An entry of the key above the chart, which fills from the right. */
    public void key(String text, Pen pen) {
        note(text);
        marks.add(new Mark.Cell(Box.around(new Point(keyEnd + 1, 10), 11, 11), pen, Mark.NONE));
        keyEnd -= 18;
    }

    /** An entry of the key for hollow dots. */
    public void ringKey(String text, Pen pen) {
        note(text);
        marks.add(new Mark.Dot(new Point(keyEnd + 1, 10), 4.5, pen, true, Mark.NONE));
        keyEnd -= 18;
    }

    /** An entry of the key for a dashed line. */
    public void dashedKey(String text, Pen pen) {
        lineKey(text, pen, true);
    }

    public void lineKey(String text, Pen pen) {
        lineKey(text, pen, false);
    }

    private void lineKey(String text, Pen pen, boolean dashed) {
        note(text);
        marks.add(new Mark.Line(List.of(new Point(keyEnd - 10, 10), new Point(keyEnd + 7, 10)), pen, dashed));
        keyEnd -= 23;
    }

    /** An entry of the key that has no colour. */
    public void note(String text) {
        marks.add(new Mark.Words(text, new Point(keyEnd, 14), 1, Pen.MUTED));
        keyEnd -= width(text) + 12;
    }

    @Override
    public Point size() {
        return size;
    }

    @Override
    public List<Mark> marks() {
        return List.copyOf(marks);
    }
}
