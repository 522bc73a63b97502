package belay.diagram.chart;

import belay.diagram.Box;
import belay.diagram.Lettering;
import belay.diagram.Point;
import belay.model.ModelSource.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One thing that is drawn in a cell of a map. Each has a shape or a word as well as a colour.
 *
 * @param label written in the cell if the shape is that of the floor
 * @param partly whether it holds in only some of the cell's states. It is then drawn small
 */
public record MapSign(Terrain shape, String label, Pen pen, boolean partly) {
    private static final List<Pen> LABEL_PENS = List.of(Pen.PURPLE, Pen.TEAL, Pen.PINK, Pen.GOLD);
    private static final Pattern GOOD = Pattern.compile("(?i)(goal|target|done|finish(ed)?|success|home)s?");
    private static final Pattern BAD = Pattern.compile(
            "(?i)(hazard|bad|trap|pit|crash(ed)?|fail(ed|ure)?|caught|error|unsafe|!(notbad|safe|ok))s?");
    /** A smaller cell has no room for words. */
    static final double LETTERED = 30;

    public static MapSign of(Terrain terrain) {
        Pen pen = switch (terrain) {
            case FLOOR -> Pen.MUTED;
            case WALL, START -> Pen.WALL;
            case HAZARD -> Pen.ALERT;
            case GOAL -> Pen.GOAL;
            case KEY, DOOR -> Pen.GOLD;
            case CHARGER -> Pen.TEAL;
        };
        return new MapSign(terrain, "", pen, false);
    }

    /** The label at this place among those of a map. */
    public static MapSign ofLabel(String label, int place) {
        return new MapSign(Terrain.FLOOR, label, LABEL_PENS.get(place % LABEL_PENS.size()), false);
    }

    /** The shape of a goal or a hazard, for a label that is commonly a name for one. */
    static Optional<Terrain> shapeFor(String label) {
        return GOOD.matcher(label).matches()
                ? Optional.of(Terrain.GOAL)
                : Optional.of(Terrain.HAZARD)
                        .filter(unused -> BAD.matcher(label).matches());
    }

    MapSign inPart() {
        return new MapSign(shape, label, pen, true);
    }

    /** Those of one cell. Its shapes stand side by side, and its labels' words one above the other at its foot. */
    static List<Mark> marks(List<MapSign> signs, Point at, double side) {
        List<Mark> marks = new ArrayList<>();
        List<MapSign> worded =
                signs.stream().filter(sign -> sign.shape == Terrain.FLOOR).toList();
        for (int index = 0; index < worded.size(); index++) {
            MapSign sign = worded.get(index);
            double width = (side - 1) / worded.size();
            double height = sign.partly ? side / 3 : side - 1;
            Point middle = at.plus(new Point((index + 0.5) * width - (side - 1) / 2, (side - 1 - height) / 2));
            marks.add(new Mark.Area(
                    shape(
                            middle,
                            1,
                            -width / 2,
                            -height / 2,
                            width / 2,
                            -height / 2,
                            width / 2,
                            height / 2,
                            -width / 2,
                            height / 2),
                    sign.pen,
                    0.22));
        }
        List<MapSign> shaped =
                signs.stream().filter(sign -> sign.shape != Terrain.FLOOR).toList();
        boolean crowded = side >= LETTERED && !worded.isEmpty();
        for (int index = 0; index < shaped.size(); index++) {
            MapSign sign = shaped.get(index);
            double size = sign.partly || shaped.size() > 1 ? 0.14 : crowded ? 0.2 : 0.27;
            Point beside = at.plus(new Point(((index + 0.5) / shaped.size() - 0.5) * side, 0));
            marks.addAll(sign.shaped(at, side, beside, size * side));
        }
        for (int line = 0; line < worded.size() && side >= LETTERED + line * Mark.TEXT_SIZE; line++) {
            MapSign sign = worded.get(line);
            Point foot = at.plus(new Point(0, side / 2 - 4 - line * Mark.TEXT_SIZE));
            marks.add(new Mark.Words(Lettering.shortened(sign.label, Mark.TEXT_SIZE, side - 3), foot, 0.5, Pen.INK));
        }
        return marks;
    }

    /** Alone, for a legend, with its corner at the origin. */
    public List<Mark> swatch(double side) {
        Point middle = new Point(side / 2, side / 2);
        if (shape != Terrain.FLOOR) {
            return shaped(
                    middle, side - 3, middle, (shape == Terrain.KEY || shape == Terrain.CHARGER ? 0.42 : 0.35) * side);
        }
        List<Point> square = square(middle, side - 3);
        return label.isEmpty()
                ? List.of(outline(square, pen))
                : List.of(new Mark.Area(square, pen, 0.3), outline(square, pen));
    }

    /** In a cell with this centre and side, the shape stands {@code at} a place, and {@code r} is about half its width. */
    private List<Mark> shaped(Point centre, double side, Point at, double r) {
        Mark tint = new Mark.Area(square(centre, side - 1), pen, partly ? 0.06 : 0.14);
        return switch (shape) {
            case FLOOR -> List.of();
            case WALL -> List.of(new Mark.Cell(Box.around(centre, side + 1, side + 1), pen, Mark.NONE));
            case HAZARD -> List.of(tint, new Mark.Area(shape(at, r, 0, -1, 1, 0.8, -1, 0.8), pen, 1));
            case GOAL ->
                List.of(
                        new Mark.Dot(at, 1.2 * r, pen, true, Mark.NONE),
                        new Mark.Dot(at, 0.5 * r, pen, false, Mark.NONE));
            case START -> List.of(outline(shape(at, 1.15 * r, 0, -1, 1, 0, 0, 1, -1, 0), pen));
            case KEY ->
                List.of(
                        new Mark.Area(
                                shape(
                                        at, r, -0.4, -0.16, 1.2, -0.16, 1.2, 0.6, 0.92, 0.6, 0.92, 0.16, 0.7, 0.16, 0.7,
                                        0.5, 0.42, 0.5, 0.42, 0.16, -0.4, 0.16),
                                pen,
                                1),
                        new Mark.Dot(at.plus(new Point(-0.62 * r, 0)), 0.56 * r, pen, false, Mark.NONE),
                        new Mark.Dot(at.plus(new Point(-0.62 * r, 0)), 0.28 * r, pen, true, Mark.NONE));
            case DOOR ->
                List.of(
                        new Mark.Area(square(centre, side - 1), pen, 0.3),
                        outline(square(centre, side - 3), pen),
                        new Mark.Dot(at.plus(new Point(0, -0.3 * r)), 0.4 * r, pen, false, Mark.NONE),
                        new Mark.Area(shape(at, r, 0, -0.5, 0.36, 0.75, -0.36, 0.75), pen, 1));
            case CHARGER ->
                List.of(
                        tint,
                        new Mark.Area(
                                shape(at, r, 0.35, -1.15, -0.7, 0.2, -0.05, 0.2, -0.35, 1.15, 0.7, -0.2, 0.05, -0.2),
                                pen,
                                1));
        };
    }

    /** The hexagon of a patrol, or of whatever else moves on a map. */
    static List<Point> walker(Point at, double side) {
        return shape(at, 0.24 * side, 1, 0, 0.5, 0.87, -0.5, 0.87, -1, 0, -0.5, -0.87, 0.5, -0.87);
    }

    public static List<Mark> patrolSwatch(double side) {
        return List.of(new Mark.Area(walker(new Point(side / 2, side / 2), 1.8 * side), Pen.ALERT, 1));
    }

    static List<Point> square(Point centre, double side) {
        return shape(centre, side / 2, -1, -1, 1, -1, 1, 1, -1, 1);
    }

    /** {@code corners} holds an x and a y for each. */
    private static List<Point> shape(Point centre, double scale, double... corners) {
        return IntStream.range(0, corners.length / 2)
                .mapToObj(index -> centre.plus(new Point(corners[2 * index], corners[2 * index + 1]).times(scale)))
                .toList();
    }

    static Mark outline(List<Point> corners, Pen pen) {
        return new Mark.Line(
                Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList(), pen, false);
    }
}
