package belay.ui.common;

import belay.diagram.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import javafx.scene.text.Text;

/** A small line chart of probabilities or rewards, with the bound as a rule across it. */
public final class Plot extends Pane {
    private static final double EDGE = 10;
    private static final double SCALE_WIDTH = 54;
    private static final double WIDE = 240;
    private static final double TOP = 8;
    private static final double BOTTOM = 18;
    private static final int MOST_DOTS = 40;
    private static final int MOST_POINTS = 400;

    private Data data = new Data(List.of(), 0, 1, "", "", OptionalDouble.empty(), "", OptionalDouble.empty());

    /** One line, with its name at its last point. Its points are in order of x. */
    public record Series(String name, String style, List<Point> points) {}

    /**
     * All that a plot shows.
     *
     * @param cursor the x to mark
     */
    public record Data(
            List<Series> series,
            double firstX,
            double lastX,
            String firstLabel,
            String lastLabel,
            OptionalDouble rule,
            String ruleLabel,
            OptionalDouble cursor) {}

    public Plot(String name) {
        getStyleClass().add("plot");
        setAccessibleText(name);
        Observe.changes(this::draw, widthProperty(), heightProperty());
    }

    public void show(Data shown) {
        data = shown;
        draw();
    }

    /** The x of the data at a place in this pane. */
    public double valueAt(double x) {
        return data.firstX() + (x - left()) / (getWidth() - left() - EDGE) * (data.lastX() - data.firstX());
    }

    /** A wide plot has its scale at the left. */
    private double left() {
        return getWidth() > WIDE ? SCALE_WIDTH : EDGE;
    }

    private void draw() {
        DoubleSummaryStatistics values = DoubleStream.concat(
                        data.rule().stream(),
                        data.series().stream()
                                .flatMap(line -> line.points().stream())
                                .mapToDouble(Point::y))
                .summaryStatistics();
        double bottom = values.getMin() < 0 ? -roundedUp(-values.getMin()) : 0;
        double greatest = values.getMax();
        double top =
                greatest <= 0 ? (bottom < 0 ? 0 : 1) : greatest > 0.7 && greatest <= 1 + 1e-9 ? 1 : roundedUp(greatest);
        UnaryOperator<Point> place = point -> new Point(
                left()
                        + (point.x() - data.firstX())
                                / Math.max(1e-9, data.lastX() - data.firstX())
                                * (getWidth() - left() - EDGE),
                TOP + (top - point.y()) / (top - bottom) * (getHeight() - TOP - BOTTOM));
        Point origin = place.apply(new Point(data.firstX(), bottom));
        Point corner = place.apply(new Point(data.lastX(), top));
        getChildren().setAll(line(origin, new Point(corner.x(), origin.y()), "axis"));
        write(data.firstLabel(), "tick", new Point(origin.x(), origin.y() + 13), 0);
        write(data.lastLabel(), "tick", new Point(corner.x(), origin.y() + 13), 1);
        data.cursor()
                .ifPresent(x -> getChildren()
                        .add(line(place.apply(new Point(x, bottom)), place.apply(new Point(x, top)), "cursor")));
        data.rule().ifPresent(y -> {
            Point left = place.apply(new Point(data.firstX(), y));
            getChildren().add(line(left, new Point(corner.x(), left.y()), "rule"));
            if (getWidth() > WIDE) {
                write(data.ruleLabel(), "rule-label", left.plus(new Point(-5, 4)), 1);
            } else {
                // It keeps out of the way of the cursor.
                int side = data.cursor().orElse(data.lastX()) > (data.firstX() + data.lastX()) / 2 ? 0 : 1;
                write(
                        data.ruleLabel(),
                        "rule-label",
                        new Point(side == 0 ? left.x() : corner.x(), left.y() + (origin.y() - left.y() > 15 ? 12 : -4)),
                        side);
            }
        });
        for (double tick : getWidth() > WIDE ? new double[] {bottom, (bottom + top) / 2, top} : new double[0]) {
            Point left = place.apply(new Point(data.firstX(), tick));
            getChildren().add(0, line(left, new Point(corner.x(), left.y()), "axis"));
            if (data.rule().stream()
                    .allMatch(y -> Math.abs(y - tick) / (top - bottom) * (origin.y() - corner.y()) > 12)) {
                write(
                        BigDecimal.valueOf(tick).stripTrailingZeros().toPlainString(),
                        "tick",
                        left.plus(new Point(-5, 4)),
                        1);
            }
        }
        data.series().forEach(series -> drawSeries(series, place));
    }

    private static double roundedUp(double size) {
        return new BigDecimal(size * 1.05, new MathContext(1, RoundingMode.CEILING)).doubleValue();
    }

    private void drawSeries(Series series, UnaryOperator<Point> place) {
        int count = series.points().size();
        List<Point> points = IntStream.range(0, count)
                .filter(index -> index % (1 + count / MOST_POINTS) == 0 || index == count - 1)
                .mapToObj(index -> place.apply(series.points().get(index)))
                .toList();
        getChildren()
                .add(Widgets.styled(
                        new Polyline(points.stream()
                                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                                .toArray()),
                        "curve",
                        series.style()));
        if (count <= MOST_DOTS) {
            points.forEach(point ->
                    getChildren().add(Widgets.styled(new Circle(point.x(), point.y(), 2.6), "dot", series.style())));
        }
        if (count > 0) {
            Point last = points.get(points.size() - 1);
            write(series.name(), series.style(), last.plus(new Point(0, last.y() < 22 ? 16 : -7)), 1);
        }
    }

    private static Line line(Point from, Point to, String style) {
        return Widgets.styled(new Line(from.x(), from.y(), to.x(), to.y()), style);
    }

    private void write(String words, String style, Point baseline, double share) {
        getChildren().add(text(words, style, baseline, share));
    }

    /** A plot's lettering, with this share of it to the left of the point. */
    public static Text text(String words, String style, Point baseline, double share) {
        Text text = Widgets.styled(new Text(baseline.x(), baseline.y(), words), "note", style);
        Observe.now(() -> text.setTranslateX(-share * text.getLayoutBounds().getWidth()), text.layoutBoundsProperty());
        return text;
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }
}
