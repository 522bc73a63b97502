package belay.io.figure;

import belay.analysis.belief.Simplex;
import belay.diagram.Lettering;
import belay.diagram.Point;
import belay.diagram.chart.Axis;
import belay.diagram.chart.Chart;
import belay.diagram.chart.Mark;
import belay.diagram.chart.Pen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a belief over two states: the risk of each action with its alpha vectors, the run below that, and then a band for each action. */
final class BeliefLine {
    private static final double BAND_HEIGHT = 36;
    private static final double TRAIL_HEIGHT = 50;
    private static final double LEAST_CHART_HEIGHT = 150;
    private static final double SCALE_HEIGHT = 68;
    private static final double ROOM_FOR_KEYS = 380;

    /** The scale ends at about this many times the budget, so that the budget stays readable beside a very risky action. */
    private static final double MOST_BUDGETS = 10;

    /** Of an action with more alpha vectors, only some are drawn. */
    private static final int MOST_VECTORS = 12;

    private final BeliefFigure figure;
    private final Simplex simplex;
    private final Axis risks;
    private final Chart chart;

    /** Points of the alpha vectors that are drawn, which names keep clear of. */
    private final List<Point> thinLines = new ArrayList<>();

    BeliefLine(BeliefFigure figure) {
        this.figure = figure;
        simplex = figure.simplex;
        double highest = simplex.choices().stream()
                .flatMap(choice -> choice.curve().stream())
                .reduce(simplex.budget().orElse(0), Math::max);
        double cut = MOST_BUDGETS * simplex.budget().orElse(0);
        risks = hasRisks(simplex)
                ? Axis.around(
                        "Risk", DoubleStream.of(0, highest == 0 ? 1 : cut > 0 && highest > 2 * cut ? cut : highest))
                : new Axis("", 0, 1, new TreeMap<>());
        String title = "Chance of " + figure.words.corner(1) + ", against " + figure.words.corner(0);
        Axis chances = Axis.around(
                Lettering.shortened(
                        title, Mark.TEXT_SIZE, Math.max(60, figure.size().x() - 70)),
                DoubleStream.of(0, 1));
        double height = hasRisks(simplex)
                ? Math.min(
                        figure.size().y() - below(simplex), 1.1 * figure.size().x())
                : SCALE_HEIGHT;
        chart = new Chart(chances, risks, new Point(figure.size().x(), height));
    }

    private static boolean hasRisks(Simplex simplex) {
        return simplex.basis() != Simplex.Basis.OUT_OF_REACH;
    }

    private static double below(Simplex simplex) {
        return TRAIL_HEIGHT + BAND_HEIGHT * simplex.choices().size();
    }

    static double leastHeight(Simplex simplex) {
        return below(simplex) + (hasRisks(simplex) ? LEAST_CHART_HEIGHT : SCALE_HEIGHT);
    }

    private double x(double chance) {
        return chart.place(new Point(chance, 0)).x();
    }

    void draw() {
        int first = figure.trailSteps().get(0);
        double top = chart.size().y() + 10;
        double pitch = (TRAIL_HEIGHT - 20) / Math.max(2, simplex.step() - first);
        List<Point> trail = figure.trail((step, belief) ->
                new Point(x(belief.get(1)), top + TRAIL_HEIGHT - 20 - pitch * (simplex.step() - step)));
        Point now = trail.get(trail.size() - 1);
        if (hasRisks(simplex)) {
            risks(chart.valueAt(now.x()));
        }
        chart.marks().forEach(figure::add);
        figure.say("Run", new Point(4, top + TRAIL_HEIGHT - 16), 0, Pen.MUTED, x(0));
        figure.add(new Mark.Line(
                List.of(new Point(x(0), top + TRAIL_HEIGHT - 20), new Point(x(1), top + TRAIL_HEIGHT - 20)),
                Pen.GRID,
                false));
        figure.add(new Mark.Line(trail, Pen.MUTED, false));
        trail.forEach(point -> figure.add(new Mark.Dot(point, 2.5, Pen.MUTED, false, Mark.NONE)));
        figure.add(new Mark.Dot(now, 4.5, Pen.INK, false, Mark.NONE));
        for (int index = 0; index < simplex.choices().size(); index++) {
            band(index, chart.size().y() + TRAIL_HEIGHT + index * BAND_HEIGHT, now.x());
        }
    }

    private void risks(double now) {
        simplex.choices().stream().map(Simplex.Choice::vectors).forEach(vectors -> {
            for (int index = 0; index < vectors.size(); index += 1 + (vectors.size() - 1) / MOST_VECTORS) {
                List<Double> ends = vectors.get(index);
                clipped(ends, Pen.MUTED);
                thinLines.addAll(placed(IntStream.rangeClosed(0, 32)
                        .mapToObj(tick -> ends.get(0) + (ends.get(1) - ends.get(0)) * tick / 32)
                        .toList()));
            }
        });
        chart.line(List.of(new Point(now, 0), new Point(now, risks.high())), Pen.INK, false);
        for (int index = 0; index < simplex.choices().size(); index++) {
            clipped(simplex.choices().get(index).curve(), BeliefFigure.pen(index));
        }
        simplex.budget().ifPresent(budget -> {
            chart.line(List.of(new Point(0, budget), new Point(1, budget)), Pen.ALERT, true);
            chart.dashedKey(figure.words.budget().orElseThrow(), Pen.ALERT);
        });
        if (!simplex.allowances().isEmpty()) {
            chart.line(data(simplex.allowances()), Pen.INK, true);
            chart.dashedKey("this step", Pen.INK);
            thinLines.addAll(placed(simplex.allowances()));
        }
        if (simplex.choices().stream().anyMatch(choice -> choice.vectors().size() > 1)) {
            chart.lineKey(
                    simplex.allowances().isEmpty() || figure.size().x() > ROOM_FOR_KEYS ? "alpha vectors" : "α",
                    Pen.MUTED);
        }
        names();
    }

    /** Each action's name on its curve, where that is furthest from the others, the budget and the names before. */
    private void names() {
        List<Point> taken = new ArrayList<>();
        for (int index = 0; index < simplex.choices().size(); index++) {
            Simplex.Choice choice = simplex.choices().get(index);
            String name = Lettering.shortened(figure.words.action(choice), Mark.TEXT_SIZE, 90);
            double half = Lettering.width(name, Mark.TEXT_SIZE) / 2;
            List<Point> obstacles = new ArrayList<>(taken);
            simplex.choices().forEach(other -> obstacles.addAll(placed(other.curve())));
            obstacles.addAll(thinLines);
            simplex.budget()
                    .ifPresent(budget -> obstacles.addAll(
                            placed(Collections.nCopies(choice.curve().size(), budget))));
            IntStream.rangeClosed(0, 40)
                    .forEach(tick ->
                            obstacles.add(chart.place(new Point(simplex.belief().get(1), risks.high() * tick / 40))));
            List<Point> rivals = simplex.choices().stream()
                    .filter(other -> other.action() != choice.action())
                    .flatMap(other -> placed(other.curve()).stream())
                    .toList();
            List<Point> own = placed(choice.curve());
            Optional<Point> best = own.stream()
                    .flatMap(on -> Stream.of(
                                    new Point(0, -10),
                                    new Point(half + 8, -8),
                                    new Point(-half - 8, -8),
                                    new Point(0, 11))
                            .map(on::plus))
                    .filter(at -> at.x() - half >= x(0)
                            && at.x() + half <= x(1)
                            && at.y() > 28
                            && at.y() < chart.place(Point.ORIGIN).y() - 7)
                    .max(Comparator.comparingDouble(at -> 20 * Math.min(2, gap(at, half, obstacles))
                            + Math.min(30, gap(at, half, rivals))
                            - gap(at, half, own)));
            if (best.isPresent()) {
                chart.add(new Mark.Words(name, best.get().plus(new Point(0, 4)), 0.5, BeliefFigure.pen(index)));
                Stream.of(-half, -half / 2, 0.0, half / 2, half)
                        .forEach(shift -> Stream.of(-6, 6)
                                .forEach(rise -> taken.add(best.get().plus(new Point(shift, rise)))));
            }
        }
    }

    /** From the box of a name. */
    private static double gap(Point centre, double half, List<Point> points) {
        double least = Double.MAX_VALUE;
        for (Point point : points) {
            least = Math.min(
                    least, Math.max(Math.abs(point.x() - centre.x()) - half, Math.abs(point.y() - centre.y()) - 6));
        }
        return least;
    }

    private List<Point> placed(List<Double> values) {
        return data(values).stream()
                .filter(datum -> datum.y() <= risks.high())
                .map(chart::place)
                .toList();
    }

    private static List<Point> data(List<Double> values) {
        return IntStream.range(0, values.size())
                .mapToObj(index -> new Point(index / (values.size() - 1.0), values.get(index)))
                .toList();
    }

    /** Values at even distances, as far as they are within the scale. */
    private void clipped(List<Double> values, Pen pen) {
        double top = risks.high() * (1 + 1e-6);
        List<Point> data = data(values);
        List<Point> piece = new ArrayList<>();
        for (int index = 0; index < data.size(); index++) {
            Point here = data.get(index);
            Point before = data.get(Math.max(0, index - 1));
            if (before.y() > top != here.y() > top) {
                piece.add(before.mix(here, (top - before.y()) / (here.y() - before.y())));
            }
            if (here.y() <= top) {
                piece.add(here);
            }
            if (!piece.isEmpty() && (here.y() > top || index == data.size() - 1)) {
                chart.line(piece, pen, false);
                piece.clear();
            }
        }
    }

    private void band(int index, double top, double now) {
        Simplex.Choice choice = simplex.choices().get(index);
        String decision = figure.words.decision(choice);
        double middle = top + 24;
        double room = x(1) - x(0) - Lettering.width(decision, Mark.TEXT_SIZE) - 8;
        figure.say(figure.words.action(choice), new Point(x(0), top + 13), 0, BeliefFigure.pen(index), room);
        figure.add(new Mark.Words(decision, new Point(x(1), top + 13), 1, choice.enabled() ? Pen.MUTED : Pen.ALERT));
        figure.add(new Mark.Area(strip(x(0), x(1), middle), Pen.CALM, 1));
        for (List<List<Double>> ends : choice.region()) {
            double from = x(ends.get(0).get(1));
            double to = x(ends.get(1).get(1));
            double spread = Math.max(0, 3 - (to - from)) / 2;
            figure.add(new Mark.Area(strip(from - spread, to + spread, middle), BeliefFigure.pen(index), 0.55));
        }
        figure.decisions(choice, belief -> new Point(x(belief.get(1)), middle), new Point(now, middle));
    }

    private static List<Point> strip(double from, double to, double middle) {
        return List.of(
                new Point(from, middle - 6),
                new Point(to, middle - 6),
                new Point(to, middle + 6),
                new Point(from, middle + 6));
    }
}
