package belay.ui.diagnose;

import belay.analysis.JointDiagnosis;
import belay.diagram.Point;
import belay.io.text.Numbers;
import belay.ui.common.Observe;
import belay.ui.common.Plot;
import belay.ui.common.Widgets;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import org.apache.commons.numbers.fraction.BigFraction;

/** What can be promised of two bounds at once, as a staircase of points, with the region that the formula demands. */
final class TradeOffPlot extends Pane {
    private static final double LEFT = 72;
    private static final double RIGHT = 28;
    private static final double TOP = 40;
    private static final double BOTTOM = 54;

    /** In pixels. Points that are nearer than this to the one before are on the staircase, but get no dot. */
    private static final double CROWDED = 9;

    private static final double THINNEST = 4;

    private final Consumer<List<BigFraction>> adopt;
    private Optional<JointDiagnosis> shown = Optional.empty();
    private Numbers numbers = Numbers.DECIMALS;

    /** From {@code low} to {@code high} in round steps, around the values and the threshold. A probability's stays within 0 and 1. */
    private record Axis(double low, double high, double step) {
        static Axis of(JointDiagnosis diagnosis, int side) {
            DoubleSummaryStatistics values = Stream.concat(
                            diagnosis.tradeOff().stream().map(point -> point.get(side)),
                            Stream.of(diagnosis.bound(side).threshold()))
                    .mapToDouble(BigFraction::doubleValue)
                    .summaryStatistics();
            double spread = values.getMax() > values.getMin()
                    ? values.getMax() - values.getMin()
                    : Math.max(0.1, Math.abs(values.getMax()) / 10);
            double power = Math.pow(10, Math.floor(Math.log10(spread / 5)));
            double step = power * (spread / power > 25 ? 10 : spread / power > 10 ? 5 : 2);
            double low = values.getMin() - spread / 12;
            double high = values.getMax() + spread / 12;
            return diagnosis.bound(side).rewardScale().isPresent()
                    ? new Axis(low, high, step)
                    : new Axis(Math.max(0, low), Math.min(1, high), step);
        }

        double share(double value) {
            return (value - low) / (high - low);
        }

        List<BigDecimal> ticks() {
            BigDecimal round = new BigDecimal(step, new MathContext(1));
            return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                    .mapToObj(count -> round.multiply(BigDecimal.valueOf(count)).stripTrailingZeros())
                    .toList();
        }
    }

    TradeOffPlot(Consumer<List<BigFraction>> adopt) {
        this.adopt = adopt;
        getStyleClass().addAll("plot", "trade-off");
        setId("trade-off");
        Observe.changes(this::draw, widthProperty(), heightProperty());
    }

    void show(JointDiagnosis diagnosis, Numbers wanted) {
        shown = Optional.of(diagnosis).filter(found -> !found.pair().isEmpty());
        numbers = wanted;
        draw();
    }

    private void draw() {
        getChildren().clear();
        shown.filter(unused -> getWidth() > LEFT + RIGHT && getHeight() > TOP + BOTTOM)
                .ifPresent(diagnosis -> {
                    Axis across = Axis.of(diagnosis, 0);
                    Axis up = Axis.of(diagnosis, 1);
                    UnaryOperator<Point> place = value -> new Point(
                            LEFT + across.share(value.x()) * (getWidth() - LEFT - RIGHT),
                            getHeight() - BOTTOM - up.share(value.y()) * (getHeight() - TOP - BOTTOM));
                    drawGrid(diagnosis, across, up, place);
                    drawDemand(diagnosis, across, up, place);
                    drawPoints(diagnosis, place);
                });
    }

    private void drawGrid(JointDiagnosis diagnosis, Axis across, Axis up, UnaryOperator<Point> place) {
        double floor = getHeight() - BOTTOM;
        for (BigDecimal tick : across.ticks()) {
            double x = place.apply(new Point(tick.doubleValue(), 0)).x();
            getChildren().add(Widgets.styled(new Line(x, TOP, x, floor), "axis"));
            write(tick.toPlainString(), "tick", new Point(x, floor + 16), 0.5);
        }
        for (BigDecimal tick : up.ticks()) {
            double y = place.apply(new Point(0, tick.doubleValue())).y();
            getChildren().add(Widgets.styled(new Line(LEFT, y, getWidth() - RIGHT, y), "axis"));
            write(tick.toPlainString(), "tick", new Point(LEFT - 8, y + 4), 1);
        }
        write(subject(diagnosis, 0) + " →", "rule-label", new Point(getWidth() - RIGHT, floor + 38), 1);
        write("↑ " + subject(diagnosis, 1), "rule-label", new Point(LEFT, TOP - 14), 0);
    }

    private static String subject(JointDiagnosis diagnosis, int side) {
        return diagnosis.parts().get(diagnosis.pair().get(side)).requirement().subject();
    }

    private void drawDemand(JointDiagnosis diagnosis, Axis across, Axis up, UnaryOperator<Point> place) {
        Point corner = place.apply(new Point(
                diagnosis.bound(0).threshold().doubleValue(),
                diagnosis.bound(1).threshold().doubleValue()));
        Point best = place.apply(new Point(
                diagnosis.bound(0).comparison().isUpperBound() ? across.low() : across.high(),
                diagnosis.bound(1).comparison().isUpperBound() ? up.low() : up.high()));
        Rectangle region = new Rectangle(
                Math.min(corner.x(), best.x()),
                Math.min(corner.y(), best.y()),
                Math.abs(corner.x() - best.x()),
                Math.abs(corner.y() - best.y()));
        // A bound such as ≥ 1 leaves only an edge of the plot, which is then drawn bold.
        Widgets.mark(region, "edge", Math.min(region.getWidth(), region.getHeight()) < THINNEST);
        getChildren().add(Widgets.styled(region, "demand"));
        boolean leftwards = diagnosis.bound(0).comparison().isUpperBound();
        boolean downwards = diagnosis.bound(1).comparison().isUpperBound();
        write(
                "required",
                "rule-label",
                best.plus(new Point(leftwards ? 9 : -9, downwards ? -9 : 19)),
                leftwards ? 0 : 1);
    }

    private void drawPoints(JointDiagnosis diagnosis, UnaryOperator<Point> place) {
        Polyline stairs = Widgets.styled(new Polyline(), "curve", "safest");
        getChildren().add(stairs);
        Point dotted = new Point(-CROWDED, -CROWDED);
        boolean met = false;
        for (List<BigFraction> values : diagnosis.tradeOff()) {
            Point at = place.apply(
                    new Point(values.get(0).doubleValue(), values.get(1).doubleValue()));
            List<Double> steps = stairs.getPoints();
            steps.addAll(
                    steps.isEmpty()
                            ? List.of(at.x(), at.y())
                            : List.of(at.x(), steps.get(steps.size() - 1), at.x(), at.y()));
            boolean meets = diagnosis.meets(values);
            if (Math.hypot(at.x() - dotted.x(), at.y() - dotted.y()) >= CROWDED || meets != met) {
                Circle dot =
                        Widgets.styled(new Circle(at.x(), at.y(), 5.5), "dot", "choice", meets ? "safest" : "short");
                dot.setId("point-"
                        + getChildren().stream()
                                .filter(Circle.class::isInstance)
                                .count());
                dot.setOnMouseClicked(event -> adopt.accept(values));
                getChildren()
                        .add(Widgets.described(
                                dot,
                                numbers.format(values.get(0)) + " and " + numbers.format(values.get(1))
                                        + ". Click to make these the bounds."));
                dotted = at;
                met = meets;
            }
        }
    }

    private void write(String words, String style, Point baseline, double share) {
        getChildren().add(Plot.text(words, style, baseline, share));
    }
}
