package belay.ui.graph;

import belay.diagram.Point;
import belay.model.Blueprint;
import belay.parameter.GridWorld;
import belay.ui.common.Observe;
import belay.ui.common.Plot;
import belay.ui.common.Widgets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;

/** A map, with what is believed of the robot, where it really went, and which moves are forbidden. */
public final class MapView extends Pane {
    private static final double MARGIN = 8;
    private static final double LARGEST_CELL = 84;

    /** A smaller cell has no room for its probability. */
    private static final double LETTERED_CELL = 30;

    /** Forbidden moves are drawn on the cells that have at least this share of the likeliest one's probability. */
    private static final double WORTH_MARKING = 0.25;

    private final Group ground = new Group();
    private final Map<GridWorld.Cell, Group> cells = new HashMap<>();
    private final Group overlay = new Group();
    private Optional<Blueprint.Grid> map = Optional.empty();
    private Overlay shown = Overlay.EMPTY;
    private double side;
    private Point corner = Point.ORIGIN;

    /**
     * What is drawn over the map.
     *
     * @param trail the cells that the robot was really in, the present one last
     * @param cursor of the keyboard, while the map is painted
     */
    public record Overlay(
            Map<GridWorld.Cell, Double> belief,
            List<GridWorld.Cell> trail,
            Set<GridWorld.Move> forbidden,
            Optional<GridWorld.Cell> cursor) {
        public static final Overlay EMPTY = new Overlay(Map.of(), List.of(), Set.of(), Optional.empty());
    }

    public MapView() {
        getStyleClass().add("map-view");
        setAccessibleText("The map");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        ground.setManaged(false);
        overlay.setManaged(false);
        getChildren().addAll(ground, overlay);
        Observe.changes(this::drawGround, widthProperty(), heightProperty());
    }

    public void show(Blueprint.Grid grid, Overlay scene) {
        Optional<Blueprint.Grid> alike =
                map.filter(old -> old.width() == grid.width() && old.height() == grid.height());
        map = Optional.of(grid);
        shown = scene;
        alike.ifPresentOrElse(old -> repaint(old, grid), this::drawGround);
    }

    /** Only the cells that differ, so that a stroke costs the same on a map of any size. */
    private void repaint(Blueprint.Grid old, Blueprint.Grid grid) {
        cells.forEach((cell, shapes) -> {
            Blueprint.Terrain now = grid.at(cell.x(), cell.y());
            if (now != old.at(cell.x(), cell.y())) {
                shapes.getChildren().setAll(terrain(now, centre(cell), side));
            }
        });
        drawOverlay();
    }

    /** The cell at a place in this pane, which may lie outside the map. */
    public GridWorld.Cell cellAt(double x, double y) {
        return new GridWorld.Cell(
                (int) Math.floor((x - corner.x()) / side),
                map.map(Blueprint.Grid::height).orElse(0) - 1 - (int) Math.floor((y - corner.y()) / side));
    }

    public Point centre(GridWorld.Cell cell) {
        return corner.plus(
                new Point(cell.x() + 0.5, map.map(Blueprint.Grid::height).orElse(0) - cell.y() - 0.5).times(side));
    }

    private void drawGround() {
        map.ifPresent(grid -> {
            side = Math.max(
                    2,
                    Math.floor(Math.min(
                            LARGEST_CELL,
                            Math.min(
                                    (getWidth() - 2 * MARGIN) / grid.width(),
                                    (getHeight() - 2 * MARGIN) / grid.height()))));
            corner = new Point(
                    Math.floor((getWidth() - side * grid.width()) / 2) + 0.5,
                    Math.floor((getHeight() - side * grid.height()) / 2) + 0.5);
            cells.clear();
            List<Node> shapes = new ArrayList<>();
            IntStream.rangeClosed(0, grid.width())
                    .forEach(x -> shapes.add(rule(new Point(x, 0), new Point(x, grid.height()))));
            IntStream.rangeClosed(0, grid.height())
                    .forEach(y -> shapes.add(rule(new Point(0, y), new Point(grid.width(), y))));
            for (int x = 0; x < grid.width(); x++) {
                for (int y = 0; y < grid.height(); y++) {
                    GridWorld.Cell cell = new GridWorld.Cell(x, y);
                    Group own = new Group(terrain(grid.at(x, y), centre(cell), side));
                    cells.put(cell, own);
                    shapes.add(own);
                }
            }
            shapes.add(Widgets.styled(
                    new Rectangle(corner.x(), corner.y(), side * grid.width(), side * grid.height()), "rim"));
            ground.getChildren().setAll(shapes);
            drawOverlay();
        });
    }

    private Node rule(Point from, Point to) {
        return Widgets.styled(
                new Line(
                        corner.x() + from.x() * side,
                        corner.y() + from.y() * side,
                        corner.x() + to.x() * side,
                        corner.y() + to.y() * side),
                "rule");
    }

    /** The shapes of one cell, which a key can use too. Each kind has a shape of its own, as well as a colour. */
    public static List<Node> terrain(Blueprint.Terrain terrain, Point at, double side) {
        double r = 0.27 * side;
        return switch (terrain) {
            case FLOOR -> List.of();
            case WALL -> List.of(square(at, side, "wall"));
            case HAZARD ->
                List.of(
                        square(at, side - 1, "hazard-ground"),
                        Widgets.styled(
                                new Polygon(
                                        at.x(), at.y() - r, at.x() + r, at.y() + 0.8 * r, at.x() - r, at.y() + 0.8 * r),
                                "hazard"));
            case GOAL ->
                List.of(
                        Widgets.styled(new Circle(at.x(), at.y(), 1.2 * r), "goal"),
                        Widgets.styled(new Circle(at.x(), at.y(), 0.5 * r), "goal-centre"));
            case START -> List.of(square(at, 0.7 * side, "start"));
        };
    }

    private static Node square(Point at, double side, String style) {
        return Widgets.styled(new Rectangle(at.x() - side / 2, at.y() - side / 2, side, side), style);
    }

    private void drawOverlay() {
        List<Node> shapes = new ArrayList<>();
        double most = shown.belief().values().stream().reduce(0.0, Math::max);
        shown.belief().forEach((cell, chance) -> {
            Node level = square(centre(cell), side - 1, "level");
            level.setOpacity(0.65 * Math.sqrt(chance));
            shapes.add(level);
            if (side >= LETTERED_CELL && chance >= 0.005) {
                String text = chance > 1 - 1e-12
                        ? "1"
                        : String.format(Locale.ROOT, "%.2f", Math.min(0.99, chance))
                                .substring(1);
                shapes.add(Plot.text(text, "chance", centre(cell).plus(new Point(-side / 2 + 3, -side / 2 + 12)), 0));
            }
        });
        shown.belief()
                .forEach((cell, chance) -> shown.forbidden().stream()
                        .filter(unused -> chance >= WORTH_MARKING * most)
                        .forEach(move -> shapes.add(bar(cell, move))));
        if (!shown.trail().isEmpty()) {
            Point robot = centre(shown.trail().get(shown.trail().size() - 1));
            shapes.add(Widgets.styled(
                    new Polyline(shown.trail().stream()
                            .map(this::centre)
                            .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                            .toArray()),
                    "trail"));
            shapes.add(Widgets.styled(new Circle(robot.x(), robot.y(), Math.max(3, 0.2 * side)), "robot"));
        }
        shown.cursor().ifPresent(cell -> shapes.add(square(centre(cell), side - 2, "cursor")));
        overlay.getChildren().setAll(shapes);
    }

    /** Across the side of a cell by which a move would leave it. */
    private Node bar(GridWorld.Cell cell, GridWorld.Move move) {
        Point out = centre(move.from(cell)).minus(centre(cell));
        Point middle = centre(cell).plus(out.times(0.5));
        Point along = new Point(out.y(), out.x()).times(0.36);
        return Widgets.styled(
                new Line(
                        middle.x() - along.x(), middle.y() - along.y(), middle.x() + along.x(), middle.y() + along.y()),
                "barrier");
    }
}
