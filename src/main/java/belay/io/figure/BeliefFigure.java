package belay.io.figure;

import static java.util.Objects.requireNonNull;

import belay.analysis.belief.Simplex;
import belay.diagram.Lettering;
import belay.diagram.Point;
import belay.diagram.chart.Caption;
import belay.diagram.chart.Mark;
import belay.diagram.chart.Pen;
import belay.diagram.chart.Sheet;
import belay.io.text.BeliefNarration;
import belay.pctl.Formula;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The belief on a line or a triangle, with the region of each action, laid out for one size. */
public final class BeliefFigure implements Sheet {
    static final double LINE_HEIGHT = 16;
    private static final double PRINT_WIDTH = 560;
    private static final List<Pen> PENS = List.of(Pen.ACCENT, Pen.SECOND, Pen.THIRD, Pen.FOURTH);

    /** Of more decisions after other histories, none is drawn, since they would hide the region. */
    private static final int MOST_DOTS = 80;

    /** How many beliefs of the run are drawn. */
    private static final int TRAIL = 6;

    final Simplex simplex;
    final BeliefNarration words;
    private final Point size;
    private final double arrived;
    private final List<Mark> marks = new ArrayList<>();

    /** {@code arrived} is the share of its way from the last step that the belief has come. */
    public BeliefFigure(Simplex simplex, Point size, double arrived) {
        this.simplex = simplex;
        this.size = size;
        this.arrived = arrived;
        words = new BeliefNarration(simplex);
        if (simplex.isLine()) {
            new BeliefLine(this).draw();
        } else {
            new BeliefTriangles(this).draw();
        }
    }

    /** The least height at which it is legible. */
    public static double leastHeight(Simplex simplex) {
        int actions = simplex.choices().size();
        return simplex.isLine()
                ? BeliefLine.leastHeight(simplex)
                : BeliefTriangles.LEAST_HEIGHT * Math.ceil(actions / 2.0);
    }

    /** With the words that the window shows beside it. {@code formula} has all the bounds. */
    public static List<Sheet> forPrint(Simplex simplex, Formula formula) {
        BeliefNarration words = new BeliefNarration(simplex);
        int actions = simplex.choices().size();
        double height = simplex.isLine()
                ? leastHeight(simplex) + (simplex.basis() == Simplex.Basis.OUT_OF_REACH ? 0 : 120)
                : actions <= 2 ? 270 : 210 * Math.ceil(actions / 3.0);
        return List.of(
                Caption.of(List.of(simplex.bound().text(), words.heading()), PRINT_WIDTH, Pen.INK),
                new BeliefFigure(simplex, new Point(PRINT_WIDTH, height), 1),
                Caption.of(List.of(words.meaning(formula) + " " + words.terms(formula)), PRINT_WIDTH, Pen.MUTED));
    }

    @Override
    public Point size() {
        return size;
    }

    @Override
    public List<Mark> marks() {
        return List.copyOf(marks);
    }

    void add(Mark mark) {
        marks.add(mark);
    }

    static Pen pen(int choice) {
        return PENS.get(choice % PENS.size());
    }

    /** Shortened to fit. */
    void say(String text, Point at, double share, Pen pen, double room) {
        add(new Mark.Words(
                Lettering.shortened(text, Mark.TEXT_SIZE, Math.max(room, 2 * Mark.TEXT_SIZE)), at, share, pen));
    }

    /** The steps of the last few beliefs, with no gap among them. */
    List<Integer> trailSteps() {
        int first = simplex.step();
        while (simplex.step() - first + 1 < TRAIL && simplex.trail().containsKey(first - 1)) {
            first--;
        }
        return IntStream.rangeClosed(first, simplex.step()).boxed().toList();
    }

    /** Where the beliefs of those steps are drawn, with the last on its way. */
    List<Point> trail(BiFunction<Integer, List<Double>, Point> place) {
        List<Point> points = new ArrayList<>();
        trailSteps()
                .forEach(step -> points.add(
                        place.apply(step, requireNonNull(simplex.trail().get(step)))));
        int last = points.size() - 1;
        points.set(last, points.get(Math.max(0, last - 1)).mix(points.get(last), arrived));
        return points;
    }

    /** The supervisor's own decisions on one action: small after other histories, and large now. */
    void decisions(Simplex.Choice choice, Function<List<Double>, Point> place, Point now) {
        choice.elsewhere().stream()
                .filter(other -> choice.elsewhere().size() <= MOST_DOTS)
                .sorted(Comparator.comparing(Simplex.Decided::enabled))
                .forEach(other -> add(new Mark.Dot(
                        place.apply(other.belief()),
                        other.enabled() ? 2 : 2.8,
                        other.enabled() ? Pen.INK : Pen.ALERT,
                        !other.enabled(),
                        Mark.NONE)));
        add(new Mark.Dot(now, 5.5, choice.enabled() ? Pen.INK : Pen.ALERT, !choice.enabled(), Mark.NONE));
    }
}
