package belay.ui.diagnose;

import belay.analysis.JointDiagnosis;
import belay.diagram.Point;
import belay.diagram.chart.Axis;
import belay.diagram.chart.Chart;
import belay.diagram.chart.Mark;
import belay.diagram.chart.Pen;
import belay.pctl.Bound;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The values of two bounds that can be guaranteed together, as a staircase, with the region that the formula requires. */
final class TradeOffChart {
    /** As a share of the axes. A point that is nearer than this to the dot before it gets no dot. */
    private static final double CROWDED = 0.015;

    private TradeOffChart() {}

    /** A dot's id is its index in the trade-off. */
    static Chart of(JointDiagnosis diagnosis, Point size) {
        Axis across = axis(diagnosis, 0);
        Axis up = axis(diagnosis, 1);
        Chart chart = new Chart(across, up, size);
        Point corner =
                point(List.of(diagnosis.bound(0).threshold(), diagnosis.bound(1).threshold()));
        Point best = new Point(
                diagnosis.bound(0).comparison().isUpperBound() ? across.low() : across.high(),
                diagnosis.bound(1).comparison().isUpperBound() ? up.low() : up.high());
        // A bound such as ≥ 1 leaves a region with no area, so its border is drawn too.
        chart.cell(corner, best, Pen.GUARDED, Mark.NONE);
        chart.line(
                List.of(new Point(best.x(), corner.y()), corner, new Point(corner.x(), best.y())), Pen.REQUIRED, false);
        chart.key("required", Pen.GUARDED);
        List<Point> points =
                diagnosis.tradeOff().stream().map(TradeOffChart::point).toList();
        List<Point> stairs = new ArrayList<>();
        for (Point point : points) {
            Point before = stairs.isEmpty() ? point : stairs.get(stairs.size() - 1);
            stairs.add(new Point(point.x(), before.y()));
            stairs.add(point);
        }
        chart.line(stairs, Pen.ACCENT, false);
        for (int index = 0, dotted = 0; index < points.size(); index++) {
            Point gap = points.get(index).minus(points.get(dotted));
            boolean meets = diagnosis.meets(diagnosis.tradeOff().get(index));
            if (index == 0
                    || meets != diagnosis.meets(diagnosis.tradeOff().get(dotted))
                    || Math.hypot(gap.x() / (across.high() - across.low()), gap.y() / (up.high() - up.low()))
                            >= CROWDED) {
                chart.dot(points.get(index), 5.5, meets ? Pen.ACCENT : Pen.MUTED, false, index);
                dotted = index;
            }
        }
        return chart;
    }

    private static Point point(List<BigFraction> values) {
        return new Point(values.get(0).doubleValue(), values.get(1).doubleValue());
    }

    /** It reaches a little past the values and the threshold, but a probability's stays within 0 and 1. */
    private static Axis axis(JointDiagnosis diagnosis, int side) {
        Bound bound = diagnosis.bound(side);
        DoubleSummaryStatistics values = diagnosis.tradeOff().stream()
                .mapToDouble(point -> point.get(side).doubleValue())
                .summaryStatistics();
        values.accept(bound.threshold().doubleValue());
        double spread = values.getMax() - values.getMin();
        double margin = (spread > 0 ? spread : Math.max(0.1, Math.abs(values.getMax()) / 10)) / 12;
        return Axis.around(
                diagnosis.parts().get(diagnosis.pair().get(side)).requirement().subject(),
                DoubleStream.of(values.getMin() - margin, values.getMax() + margin)
                        .map(end -> bound.rewardScale().isPresent() ? end : Math.max(0, Math.min(1, end))));
    }
}
