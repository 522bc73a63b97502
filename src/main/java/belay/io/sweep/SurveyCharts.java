package belay.io.sweep;

import belay.analysis.ProvedValue;
import belay.analysis.sweep.BreakEven;
import belay.analysis.sweep.Dimension;
import belay.analysis.sweep.Sample;
import belay.analysis.sweep.Survey;
import belay.check.simulation.Freedom;
import belay.check.unbounded.Enclosure;
import belay.diagram.Point;
import belay.diagram.chart.Axis;
import belay.diagram.chart.Chart;
import belay.diagram.chart.Pen;
import belay.model.Rationals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A survey as charts. The id of a mark is the index of its point. */
public final class SurveyCharts {
    /** With more points than this, the dots shrink. */
    private static final int FEW_POINTS = 60;

    private final Survey survey;
    private final Dimension first;

    public SurveyCharts(Survey survey) {
        this.survey = survey;
        first = survey.sweep().dimensions().get(0);
    }

    /** For print: the map, or the values above the freedom. */
    public List<Chart> all() {
        return hasFreedom()
                ? List.of(main(new Point(640, 300)), freedom(new Point(640, 170)))
                : List.of(main(new Point(640, 420)));
    }

    /** Whether there is a second chart. */
    public boolean hasFreedom() {
        return survey.sweep().dimensions().size() == 1
                && samples().anyMatch(sample -> sample.standing().isPresent());
    }

    public Chart main(Point size) {
        return survey.sweep().dimensions().size() == 1 ? values(size) : map(size);
    }

    private Stream<Sample> samples() {
        return survey.samples().values().stream();
    }

    private static double x(Sample sample) {
        return sample.point().get(0).doubleValue();
    }

    private Axis across() {
        return Axis.around(first.name(), first.values().stream().mapToDouble(BigFraction::doubleValue));
    }

    private Chart values(Point size) {
        Axis finite =
                Axis.around("value", samples().flatMap(SurveyCharts::heights).mapToDouble(BigFraction::doubleValue));
        List<Enclosure> all = samples()
                .flatMap(SurveyCharts::extremes)
                .map(ProvedValue::enclosure)
                .toList();
        Axis above =
                all.stream().anyMatch(own -> own.high() == Double.POSITIVE_INFINITY) ? finite.withInfinity() : finite;
        Axis up =
                all.stream().anyMatch(own -> own.low() == Double.NEGATIVE_INFINITY) ? above.withMinusInfinity() : above;
        Chart chart = new Chart(across(), up, size);
        for (BreakEven change : survey.breakEvens()) {
            double x = change.below().add(change.above()).divide(2).doubleValue();
            chart.rule(SurveyText.briefly(survey, change), x, heightsNear(x));
        }
        SortedMap<Integer, Point> bound = plotted(sample -> sample.threshold().map(BigFraction::doubleValue));
        line(chart, bound, Pen.INK, true);
        if (!bound.isEmpty()) {
            chart.dashedKey("bound", Pen.INK);
        }
        boolean lower = samples()
                .flatMap(sample -> sample.bound().stream())
                .anyMatch(own -> !own.comparison().isUpperBound());
        extreme(chart, up, Sample::max, lower ? Pen.ACCENT : Pen.ALERT, "greatest");
        extreme(chart, up, Sample::min, lower ? Pen.ALERT : Pen.ACCENT, "least");
        survey.samples().forEach((index, sample) -> {
            boolean failed = sample.failure().isPresent();
            if (failed || extremes(sample).findAny().isEmpty()) {
                chart.dot(new Point(x(sample), up.low()), radius(), Pen.MUTED, failed, index);
            }
        });
        if (samples().anyMatch(sample -> sample.failure().isPresent())) {
            chart.ringKey("no verdict", Pen.MUTED);
        }
        if (!samples().allMatch(Sample::isExact)) {
            chart.note("bars: proved intervals");
        }
        return chart;
    }

    /** The heights of the curves at the sample nearest to x. */
    private DoubleStream heightsNear(double x) {
        return samples().min(Comparator.comparingDouble(sample -> Math.abs(x(sample) - x))).stream()
                .flatMap(SurveyCharts::heights)
                .mapToDouble(BigFraction::doubleValue);
    }

    private static Stream<BigFraction> heights(Sample sample) {
        return Stream.concat(
                sample.threshold().stream(),
                extremes(sample).flatMap(own -> Stream.concat(own.low().stream(), own.high().stream())));
    }

    private static Stream<ProvedValue> extremes(Sample sample) {
        return Stream.concat(sample.min().stream(), sample.max().stream());
    }

    /**
     * A value that is known only as an interval has a bar, with the dot at its middle, or at its finite end if it may be infinite.
     * Infinity is drawn at the end of the axis, and no curve leads to it.
     */
    private void extreme(Chart chart, Axis up, Function<Sample, Optional<ProvedValue>> value, Pen pen, String name) {
        DoubleUnaryOperator height = end -> Double.isFinite(end) ? end : end > 0 ? up.high() : up.low();
        survey.samples()
                .forEach((index, sample) -> value.apply(sample).ifPresent(own -> {
                    Point foot = new Point(
                            x(sample), height.applyAsDouble(own.enclosure().low()));
                    Point head = new Point(
                            x(sample), height.applyAsDouble(own.enclosure().high()));
                    if (!own.isExact()) {
                        chart.line(List.of(foot, head), pen, false);
                    }
                    if (own.finite().isEmpty()) {
                        chart.dot(own.high().isPresent() ? head : foot, radius(), pen, false, index);
                    }
                }));
        Function<Sample, Optional<Double>> middle = value.andThen(own -> own.flatMap(SurveyText::middle));
        series(chart, plotted(sample -> middle.apply(sample).filter(Double::isFinite)), pen);
        if (samples().map(value).anyMatch(Optional::isPresent)) {
            chart.key(name, pen);
        }
    }

    public Chart freedom(Point size) {
        Axis up = new Axis("freedom of a supervisor", 0, 1, new TreeMap<>(Map.of(0.0, "0", 0.5, "0.5", 1.0, "1")));
        Chart chart = new Chart(across(), up, size);
        series(chart, plotted(sample -> sample.freedom().map(Freedom::value)), Pen.ACCENT);
        chart.note("the share of actions that it leaves enabled");
        return chart;
    }

    private double radius() {
        return first.values().size() > FEW_POINTS ? 2 : 4.5;
    }

    /** By their indices, the points that have a value. */
    private SortedMap<Integer, Point> plotted(Function<Sample, Optional<Double>> value) {
        SortedMap<Integer, Point> points = new TreeMap<>();
        survey.samples()
                .forEach((index, sample) ->
                        value.apply(sample).ifPresent(y -> points.put(index, new Point(x(sample), y))));
        return points;
    }

    /** It breaks where a point has no value. */
    private static void line(Chart chart, SortedMap<Integer, Point> points, Pen pen, boolean dashed) {
        List<Point> run = new ArrayList<>();
        points.forEach((index, point) -> {
            run.add(point);
            if (!points.containsKey(index + 1)) {
                chart.line(run, pen, dashed);
                run.clear();
            }
        });
    }

    private void series(Chart chart, SortedMap<Integer, Point> points, Pen pen) {
        line(chart, points, pen, false);
        points.forEach((index, point) -> chart.dot(point, radius(), pen, false, index));
    }

    private Chart map(Point size) {
        Dimension second = survey.sweep().dimensions().get(1);
        Chart chart = new Chart(places(first, (int) size.x() / 64), places(second, (int) size.y() / 36), size);
        double half = first.values().size() * second.values().size() > 900 ? 0.5 : 0.47;
        Map<Pen, String> key = new EnumMap<>(Pen.class);
        survey.samples().forEach((index, sample) -> {
            int column = index / second.values().size();
            Point centre = new Point(column, index % second.values().size());
            Pen pen = pen(sample);
            Optional<String> verdict = holds(sample).map(holds -> holds ? "holds" : "violated");
            String otherwise = verdict.orElse(pen == Pen.INK ? "infinite" : "no verdict");
            key.put(pen, sample.standing().map(SurveyText::name).orElse(otherwise));
            chart.cell(centre.minus(new Point(half, half)), centre.plus(new Point(half, half)), pen, index);
        });
        key.forEach((pen, name) -> chart.key(name, pen));
        return chart;
    }

    private static Pen pen(Sample sample) {
        return sample.standing()
                .map(standing -> switch (standing) {
                    case ALWAYS_SATISFIED -> Pen.CALM;
                    case NEEDS_SUPERVISOR -> Pen.GUARDED;
                    case IMPOSSIBLE -> Pen.LOST;
                })
                .or(() -> holds(sample).map(holds -> holds ? Pen.CALM : Pen.LOST))
                .orElse(extremes(sample).anyMatch(ProvedValue::isInfinite) ? Pen.INK : Pen.MUTED);
    }

    /** That a bound can be broken does not say whether a supervisor could keep it. */
    private static Optional<Boolean> holds(Sample sample) {
        return sample.holds().filter(unused -> sample.failure().isEmpty());
    }

    private static Axis places(Dimension dimension, int mostTicks) {
        List<String> labels = dimension.values().stream().map(Rationals::exact).toList();
        return Axis.ofPlaces(dimension.name(), labels, mostTicks);
    }
}
