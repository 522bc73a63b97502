package belay.diagram.chart;

import belay.diagram.Box;
import belay.diagram.Lettering;
import belay.diagram.Point;
import belay.model.GridCell;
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
    private static final Point LEAST_GUTTER = new Point(18, 14);

    private static final double LONGEST_WORD = 80;

    private static final double LARGEST_CELL = 84;
    private static final double PRINTED_CELL = 40;

    /** Forbidden moves are drawn on the cells that have at least this share of the likeliest one's probability. */
    private static final double WORTH_MARKING = 0.25;

    private final MapGround map;
    private final Point gutter;
    private final MapOverlay overlay;
    private final Point size;
    private final double side;
    private final Point corner;

    public MapSketch(MapGround map, MapOverlay overlay, Point size) {
        List<String> beside = new ArrayList<>(map.up().ticks());
        beside.addAll(List.of(map.up().name(), map.across().name()));
        gutter = new Point(Math.max(LEAST_GUTTER.x(), Math.ceil(width(beside)) + 4), LEAST_GUTTER.y());
        this.map = map;
        this.overlay = overlay;
        this.size = size;
        double room = Math.min(
                (size.x() - 2 * MARGIN - 2 * gutter.x()) / map.width(),
                (size.y() - 2 * MARGIN - 2 * gutter.y()) / map.height());
        side = Math.max(2, Math.floor(Math.min(LARGEST_CELL, room)));
        corner = new Point(
                Math.floor((size.x() - side * map.width()) / 2) + 0.5,
                Math.floor((size.y() - side * map.height()) / 2) + 0.5);
    }

    /** With no cursor, and with cells of one size whatever the window's is. */
    public MapSketch forPrint() {
        MapOverlay printed = overlay.withCursor(Optional.empty());
        Point margins = gutter.plus(new Point(MARGIN, MARGIN)).times(2);
        Point cells = new Point(map.width(), map.height()).times(PRINTED_CELL);
        return new MapSketch(map, printed, cells.plus(margins));
    }

    public MapGround ground() {
        return map;
    }

    @Override
    public Point size() {
        return size;
    }

    /** The map with its coordinates and its margin. */
    public Box bounds() {
        return Box.between(
                        corner.minus(gutter), place(map.width(), map.height()).plus(gutter))
                .grown(MARGIN);
    }

    /** The cell at a place, which may lie outside the map. */
    public GridCell cellAt(Point point) {
        return new GridCell(
                (int) Math.floor((point.x() - corner.x()) / side),
                map.height() - 1 - (int) Math.floor((point.y() - corner.y()) / side));
    }

    public Point centre(GridCell cell) {
        return place(cell.x() + 0.5, map.height() - cell.y() - 0.5);
    }

    private Point place(double across, double down) {
        return corner.plus(new Point(across, down).times(side));
    }

    @Override
    public List<Mark> marks() {
        List<Mark> marks = new ArrayList<>(heat());
        marks.addAll(rules());
        GridCell.all(map.width(), map.height()).forEach(cell -> marks.addAll(terrain(cell)));
        marks.addAll(above());
        return marks;
    }

    /** The belief. It lies under the cells' signs, so that they keep their colours. */
    public List<Mark> heat() {
        return overlay.belief().entrySet().stream()
                .<Mark>map(cell -> new Mark.Area(
                        MapSign.square(centre(cell.getKey()), side - 1), Pen.ACCENT, 0.65 * Math.sqrt(cell.getValue())))
                .toList();
    }

    /** The lines between the cells, and the coordinates. */
    public List<Mark> rules() {
        List<Mark> marks = new ArrayList<>();
        Stream.concat(
                        IntStream.range(1, map.width()).mapToObj(x -> List.of(place(x, 0), place(x, map.height()))),
                        IntStream.range(1, map.height()).mapToObj(y -> List.of(place(0, y), place(map.width(), y))))
                .forEach(ends -> marks.add(new Mark.Line(ends, Pen.GRID, false)));
        Point under = new Point(0, gutter.y() + 1);
        for (int x = 0;
                x < map.width();
                x += stride(Math.max(19, width(map.across().ticks()) + 4))) {
            marks.add(words(
                    map.across().ticks().get(x), place(x + 0.5, map.height()).plus(under), 0.5, Pen.MUTED));
        }
        for (int y = 0; y < map.height(); y += stride(19)) {
            marks.add(words(
                    map.up().ticks().get(y), place(0, map.height() - y - 0.5).plus(new Point(-6, 4)), 1, Pen.MUTED));
        }
        marks.add(words(
                map.across().name(),
                place(map.width(), map.height()).plus(under).plus(new Point(8, 0)),
                0,
                Pen.INK));
        marks.add(words(map.up().name(), corner.plus(new Point(-6, -6)), 1, Pen.INK));
        return marks;
    }

    /** How many cells apart two coordinates stand if each needs this much room. */
    private int stride(double room) {
        return IntStream.of(1, 2, 5, 10)
                .filter(cells -> cells * side >= room)
                .findFirst()
                .orElse(20);
    }

    private static double width(List<String> words) {
        return Math.min(LONGEST_WORD, Lettering.width(words, Mark.TEXT_SIZE));
    }

    private static Mark words(String text, Point at, double share, Pen pen) {
        return new Mark.Words(Lettering.shortened(text, Mark.TEXT_SIZE, LONGEST_WORD), at, share, pen);
    }

    public List<Mark> terrain(GridCell cell) {
        return MapSign.marks(map.at(cell), centre(cell), side);
    }

    /** What lies on the cells: the rim and the overlay. */
    public List<Mark> above() {
        List<Mark> marks = new ArrayList<>();
        marks.add(MapSign.outline(
                List.of(corner, place(map.width(), 0), place(map.width(), map.height()), place(0, map.height())),
                Pen.WALL));
        map.paths()
                .forEach(path ->
                        marks.add(new Mark.Line(path.stream().map(this::centre).toList(), Pen.ALERT, true)));

        List<Mark> numbers = new ArrayList<>();
        overlay.belief().forEach((cell, chance) -> {
            if (side >= MapSign.LETTERED && chance >= 0.005) {
                String digits = String.format(Locale.ROOT, "%.2f", Math.min(0.99, chance));
                Point at = centre(cell).plus(new Point(-side / 2 + 3, -side / 2 + 13));
                numbers.add(new Mark.Words(chance > 1 - 1e-12 ? "1" : digits.substring(1), at, 0, Pen.INK));
            }
        });
        overlay.others()
                .forEach((cell, chance) -> marks.add(
                        new Mark.Area(MapSign.walker(centre(cell), side), Pen.ALERT, Math.sqrt(Math.min(1, chance)))));
        overlay.othersNow()
                .forEach(cell -> marks.add(MapSign.outline(MapSign.walker(centre(cell), 1.1 * side), Pen.TRAIL)));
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
        marks.addAll(numbers);
        overlay.cursor()
                .ifPresent(cell -> marks.add(MapSign.outline(MapSign.square(centre(cell), side - 2), Pen.ACCENT)));
        return marks;
    }

    /** Across the side of a cell by which a move would leave it. */
    private Mark bar(GridCell cell, GridWorld.Move move) {
        Point out = centre(move.from(cell)).minus(centre(cell));
        Point middle = centre(cell).plus(out.times(0.5));
        Point along = new Point(out.y(), out.x()).times(0.36);
        return new Mark.Line(List.of(middle.minus(along), middle.plus(along)), Pen.BARRIER, false);
    }
}
