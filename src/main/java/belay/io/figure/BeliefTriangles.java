package belay.io.figure;

import belay.analysis.belief.Simplex;
import belay.diagram.Point;
import belay.diagram.chart.Mark;
import belay.diagram.chart.Pen;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws a belief over three states: a triangle for each action, since regions overlap. */
final class BeliefTriangles {
    static final double LEAST_HEIGHT = 165;

    /** Above a triangle, for the action, its decision and a corner's name; and below, for two names. */
    private static final double ABOVE = 54;

    private static final double BELOW = 26;
    private static final double BESIDE = 14;
    private static final double ASPECT = Math.sqrt(3) / 2;

    private final BeliefFigure figure;
    private final Simplex simplex;
    private final int count;

    BeliefTriangles(BeliefFigure figure) {
        this.figure = figure;
        simplex = figure.simplex;
        count = simplex.choices().size();
    }

    private double side(int columns) {
        double height = (figure.size().y() - BeliefFigure.LINE_HEIGHT) / Math.ceil(count / (double) columns);
        return Math.min(figure.size().x() / columns - 2 * BESIDE, (height - ABOVE - BELOW) / ASPECT);
    }

    void draw() {
        int columns = IntStream.rangeClosed(1, count)
                .boxed()
                .max(Comparator.comparingDouble(this::side))
                .orElse(1);
        double side = Math.max(20, side(columns));
        double width = figure.size().x() / columns;
        figure.words
                .budget()
                .ifPresent(budget -> figure.add(new Mark.Words(
                        Character.toUpperCase(budget.charAt(0)) + budget.substring(1), new Point(4, 12), 0, Pen.INK)));
        for (int index = 0; index < count; index++) {
            int row = index / columns;
            Point top = new Point(
                    (index % columns + 0.5) * width, BeliefFigure.LINE_HEIGHT + row * (ABOVE + side * ASPECT + BELOW));
            triangle(index, top, side, width - 8);
        }
    }

    private void triangle(int index, Point top, double side, double room) {
        Simplex.Choice choice = simplex.choices().get(index);
        Pen pen = BeliefFigure.pen(index);
        Point apex = top.plus(new Point(0, ABOVE));
        List<Point> corners = List.of(
                apex.plus(new Point(-side / 2, side * ASPECT)), apex.plus(new Point(side / 2, side * ASPECT)), apex);
        Function<List<Double>, Point> place = belief -> IntStream.range(0, 3)
                .mapToObj(corner -> corners.get(corner).times(belief.get(corner)))
                .reduce(Point.ORIGIN, Point::plus);
        figure.say(figure.words.action(choice), top.plus(new Point(0, 14)), 0.5, pen, room);
        figure.say(
                figure.words.decision(choice),
                top.plus(new Point(0, 29)),
                0.5,
                choice.enabled() ? Pen.MUTED : Pen.ALERT,
                room);
        figure.say(figure.words.corner(2), apex.plus(new Point(0, -8)), 0.5, Pen.INK, room);
        figure.say(figure.words.corner(0), corners.get(0).plus(new Point(-6, 18)), 0, Pen.INK, side / 2);
        figure.say(figure.words.corner(1), corners.get(1).plus(new Point(6, 18)), 1, Pen.INK, side / 2);
        figure.add(new Mark.Area(corners, Pen.CALM, 1));
        List<List<Point>> borders = choice.region().stream()
                .map(border -> Stream.concat(border.stream(), Stream.of(border.get(0)))
                        .map(place)
                        .toList())
                .toList();
        if (!borders.isEmpty()) {
            // Each border is reached from the first point and left the same way, so one polygon has all the islands and
            // holes.
            Point first = borders.get(0).get(0);
            figure.add(new Mark.Area(
                    borders.stream()
                            .flatMap(border -> Stream.concat(border.stream(), Stream.of(first)))
                            .toList(),
                    pen,
                    0.4));
        }
        borders.forEach(border -> figure.add(new Mark.Line(border, pen, false)));
        List<Point> trail = figure.trail((step, belief) -> place.apply(belief));
        figure.add(new Mark.Line(trail, Pen.INK, false));
        figure.decisions(choice, place, trail.get(trail.size() - 1));
    }
}
