package belay.diagram.chart;

import belay.diagram.Box;
import belay.diagram.Point;
import belay.model.ModelSource;
import belay.model.ModelSource.Terrain;
import belay.model.parameter.GridWorld;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A map in the middle of a rectangle, with what is believed of the robot, where it really went, and which moves are forbidden. */
public final class MapSketch implements Sheet {
    private static final double MARGIN = 8;

    /** The room for coordinates, left of the map and under it. */
    private static final Point GUTTER = new Point(18, 14);

    private static final double LARGEST_CELL = 84;
    private static final double PRINTED_CELL = 40;

    /** A smaller cell has no room for its probability. */
    private static final double LETTERED_CELL = 30;

    /** Forbidden moves are drawn on the cells that have at least this share of the likeliest one's probability. */
    private static final double WORTH_MARKING = 0.25;

    private static final Point[] TRIANGLE = {new Point(0, -1), new Point(1, 0.8), new Point(-1, 0.8)};
    private static final Point[] DIAMOND = {new Point(0, -1), new Point(1, 0), new Point(0, 1), new Point(-1, 0)};

    private final ModelSource.Grid map;
    private final MapOverlay overlay;
    private final Point size;
    private final double side;
    private final Point corner;

    public MapSketch(ModelSource.Grid map, MapOverlay overlay, Point size) {
        this.map = map;
        this.overlay = overlay;
        this.size = size;
        double room = Math.min(
                (size.x() - 2 * MARGIN - 2 * GUTTER.x()) / map.width(),
                (size.y() - 2 * MARGIN - 2 * GUTTER.y()) / map.height());
        side = Math.max(2, Math.floor(Math.min(LARGEST_CELL, room)));
        corner = new Point(
                Math.floor((size.x() - side * map.width()) / 2) + 0.5,
                Math.floor((size.y() - side * map.height()) / 2) + 0.5);
    }

    /** With no cursor, and with cells of one size whatever the window's is. */
    public MapSketch forPrint() {
        MapOverlay printed = new MapOverlay(overlay.belief(), overlay.trail(), overlay.forbidden(), Optional.empty());
        Point margins = GUTTER.plus(new Point(MARGIN, MARGIN)).times(2);
        Point cells = new Point(map.width(), map.height()).times(PRINTED_CELL);
        return new MapSketch(map, printed, cells.plus(margins));
    }

    public ModelSource.Grid map() {
        return map;
    }

    @Override
    public Point size() {
        return size;
    }

    /** The map with its coordinates and its margin. */
    public Box bounds() {
        return Box.between(
                        corner.minus(GUTTER), place(map.width(), map.height()).plus(GUTTER))
                .grown(MARGIN);
    }

    /** The cell at a place, which may lie outside the map. */
    public GridWorld.Cell cellAt(Point point) {
        return new GridWorld.Cell(
                (int) Math.floor((point.x() - corner.x()) / side),
                map.height() - 1 - (int) Math.floor((point.y() - corner.y()) / side));
    }

    public Point centre(GridWorld.Cell cell) {
        return place(cell.x() + 0.5, map.height() - cell.y() - 0.5);
    }

    private Point place(double across, double down) {
        return corner.plus(new Point(across, down).times(side));
    }

    @Override
    public List<Mark> marks() {
        List<Mark> marks = new ArrayList<>(rules());
        GridWorld.cells(map.width(), map.height()).forEach(cell -> marks.addAll(terrain(cell)));
        marks.addAll(above());
        return marks;
    }

    /** The lines between the cells, and the coordinates: the state c2_0 has x = 2 and y = 0, counted from the bottom left. */
    public List<Mark> rules() {
        List<Mark> marks = new ArrayList<>();
        Stream.concat(
                        IntStream.range(1, map.width()).mapToObj(x -> List.of(place(x, 0), place(x, map.height()))),
                        IntStream.range(1, map.height()).mapToObj(y -> List.of(place(0, y), place(map.width(), y))))
                .forEach(ends -> marks.add(new Mark.Line(ends, Pen.GRID, false)));
        int step = IntStream.of(1, 2, 5, 10)
                .filter(cells -> cells * side >= 19)
                .findFirst()
                .orElse(20);
        Point under = new Point(0, GUTTER.y() + 1);
        for (int x = 0; x < map.width(); x += step) {
            marks.add(new Mark.Words(
                    String.valueOf(x), place(x + 0.5, map.height()).plus(under), 0.5, Pen.MUTED));
        }
        for (int y = 0; y < map.height(); y += step) {
            marks.add(new Mark.Words(
                    String.valueOf(y), place(0, map.height() - y - 0.5).plus(new Point(-6, 4)), 1, Pen.MUTED));
        }
        marks.add(
                new Mark.Words("x", place(map.width(), map.height()).plus(under).plus(new Point(8, 0)), 0, Pen.INK));
        marks.add(new Mark.Words("y", corner.plus(new Point(-6, -6)), 1, Pen.INK));
        return marks;
    }

    public List<Mark> terrain(GridWorld.Cell cell) {
        return terrain(map.at(cell.x(), cell.y()), centre(cell), side, 0.27 * side);
    }

    /** A cell alone, for a key, with its corner at the origin. */
    public static List<Mark> swatch(Terrain terrain, double side) {
        Point middle = new Point(side / 2, side / 2);
        return terrain == Terrain.FLOOR
                ? List.of(outline(square(middle, side - 3), Pen.MUTED))
                : terrain(terrain, middle, side - 3, 0.35 * side);
    }

    /** Each kind of cell has a shape of its own, as well as a colour. {@code r} is about half its width. */
    private static List<Mark> terrain(Terrain terrain, Point at, double side, double r) {
        return switch (terrain) {
            case FLOOR -> List.of();
            case WALL -> List.of(new Mark.Cell(Box.around(at, side + 1, side + 1), Pen.WALL, Mark.NONE));
            case HAZARD ->
                List.of(
                        new Mark.Area(square(at, side - 1), Pen.ALERT, 0.14),
                        new Mark.Area(polygon(at, r, TRIANGLE), Pen.ALERT, 1));
            case GOAL ->
                List.of(
                        new Mark.Dot(at, 1.2 * r, Pen.GOAL, true, Mark.NONE),
                        new Mark.Dot(at, 0.5 * r, Pen.GOAL, false, Mark.NONE));
            case START -> List.of(outline(polygon(at, 1.15 * r, DIAMOND), Pen.WALL));
        };
    }

    /** What lies on the cells: the rim and the overlay. */
    public List<Mark> above() {
        List<Mark> marks = new ArrayList<>();
        marks.add(outline(
                List.of(corner, place(map.width(), 0), place(map.width(), map.height()), place(0, map.height())),
                Pen.WALL));
        overlay.belief().forEach((cell, chance) -> {
            marks.add(new Mark.Area(square(centre(cell), side - 1), Pen.ACCENT, 0.65 * Math.sqrt(chance)));
            if (side >= LETTERED_CELL && chance >= 0.005) {
                String digits = String.format(Locale.ROOT, "%.2f", Math.min(0.99, chance));
                Point at = centre(cell).plus(new Point(-side / 2 + 3, -side / 2 + 13));
                marks.add(new Mark.Words(chance > 1 - 1e-12 ? "1" : digits.substring(1), at, 0, Pen.INK));
            }
        });
        double most = overlay.belief().values().stream().reduce(0.0, Math::max);
        overlay.belief()
                .forEach((cell, chance) -> Stream.of(GridWorld.Move.values())
                        .filter(move -> chance >= WORTH_MARKING * most
                                && overlay.forbidden().contains(move))
                        .forEach(move -> marks.add(bar(cell, move))));
        List<Point> trail = overlay.trail().stream().map(this::centre).toList();
        if (!trail.isEmpty()) {
            double radius = Math.max(3, 0.2 * side);
            marks.add(new Mark.Line(trail, Pen.TRAIL, false));
            marks.add(new Mark.Dot(trail.get(trail.size() - 1), radius, Pen.INK, false, Mark.NONE));
        }
        overlay.cursor().ifPresent(cell -> marks.add(outline(square(centre(cell), side - 2), Pen.ACCENT)));
        return marks;
    }

    /** Across the side of a cell by which a move would leave it. */
    private Mark bar(GridWorld.Cell cell, GridWorld.Move move) {
        Point out = centre(move.from(cell)).minus(centre(cell));
        Point middle = centre(cell).plus(out.times(0.5));
        Point along = new Point(out.y(), out.x()).times(0.36);
        return new Mark.Line(List.of(middle.minus(along), middle.plus(along)), Pen.BARRIER, false);
    }

    private static List<Point> square(Point centre, double side) {
        return polygon(centre, side / 2, new Point(-1, -1), new Point(1, -1), new Point(1, 1), new Point(-1, 1));
    }

    private static List<Point> polygon(Point centre, double scale, Point... corners) {
        return Stream.of(corners).map(point -> centre.plus(point.times(scale))).toList();
    }

    private static Mark outline(List<Point> corners, Pen pen) {
        return new Mark.Line(
                Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList(), pen, false);
    }
}
