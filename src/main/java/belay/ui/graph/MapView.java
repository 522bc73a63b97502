package belay.ui.graph;

import belay.diagram.Box;
import belay.diagram.Point;
import belay.diagram.chart.MapGround;
import belay.diagram.chart.MapOverlay;
import belay.diagram.chart.MapSketch;
import belay.diagram.chart.Mark;
import belay.model.GridCell;
import belay.model.ModelSource.Grid;
import belay.model.parameter.GridWorld.Move;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Shape;

/** A {@link MapSketch} that fills its pane. */
public final class MapView extends Pane {
    private static final double LONGEST_PICTURE = 2400;
    private static final double SWATCH = 14;

    private final Group heat = new Group();
    private final Group ground = new Group();
    private final Map<GridCell, Group> cells = new HashMap<>();
    private final Group above = new Group();
    private MapOverlay overlay = MapOverlay.EMPTY;
    private Optional<MapSketch> drawn = Optional.empty();

    public MapView() {
        getStyleClass().addAll("sheet", "map-view");
        setAccessibleText("The map");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        getChildren().addAll(heat, ground, above);
        getChildren().forEach(layer -> layer.setManaged(false));
        Observe.changes(this::resized, widthProperty(), heightProperty());
    }

    /** This happens during layout, after the style sheets have been applied, so the new shapes would be black for a frame. */
    private void resized() {
        drawn.ifPresent(old -> show(old.ground(), overlay));
        getChildren().forEach(Node::applyCss);
    }

    /** Only the cells that differ are drawn anew, so that a stroke costs the same on a map of any size. */
    public void show(MapGround map, MapOverlay shown) {
        overlay = shown;
        MapSketch sketch = new MapSketch(map, shown, new Point(getWidth(), getHeight()));
        Optional<MapGround> alike = drawn.filter(old -> old.size().equals(sketch.size()))
                .map(MapSketch::ground)
                .filter(old -> old.across().equals(map.across()) && old.up().equals(map.up()));
        if (alike.isEmpty()) {
            cells.clear();
            GridCell.all(map.width(), map.height()).forEach(cell -> cells.put(cell, new Group()));
            ground.getChildren().setAll(shapes(sketch.rules()));
            ground.getChildren().addAll(cells.values());
        }
        cells.forEach((cell, group) -> {
            if (alike.filter(old -> old.at(cell).equals(map.at(cell))).isEmpty()) {
                group.getChildren().setAll(shapes(sketch.terrain(cell)));
            }
        });
        heat.getChildren().setAll(shapes(sketch.heat()));
        if (!drawn.map(MapSketch::above).equals(Optional.of(sketch.above()))) {
            above.getChildren().setAll(shapes(sketch.above()));
        }
        drawn = Optional.of(sketch);
    }

    public static MapView thumbnail(Grid map) {
        MapView view = new MapView();
        view.show(MapGround.of(map), MapOverlay.atStart(map));
        return view;
    }

    /** The move of an arrow key. */
    public static Optional<Move> moveOf(KeyEvent event) {
        int arrow =
                List.of(KeyCode.UP, KeyCode.RIGHT, KeyCode.DOWN, KeyCode.LEFT).indexOf(event.getCode());
        return arrow < 0 ? Optional.empty() : Optional.of(List.of(Move.values()).get(arrow));
    }

    public static ToggleButton legendEntry(String name, Function<Double, List<Mark>> marks, boolean selected) {
        ToggleButton button = Widgets.styled(new ToggleButton(name, swatch(marks)), "legend-entry");
        button.setMnemonicParsing(false);
        button.setSelected(selected);
        return button;
    }

    /** One small cell, from its marks at a side of any length. */
    public static Node swatch(Function<Double, List<Mark>> marks) {
        Pane cell = Widgets.styled(new Pane(), "sheet");
        cell.getChildren().setAll(shapes(marks.apply(SWATCH)));
        cell.setPrefSize(SWATCH, SWATCH);
        cell.setMinSize(SWATCH, SWATCH);
        cell.setMaxSize(SWATCH, SWATCH);
        return cell;
    }

    private static List<Shape> shapes(List<Mark> marks) {
        return marks.stream().map(MarkShapes::of).toList();
    }

    /** Nothing until a map has been shown. */
    public Optional<MapSketch> sketch() {
        return drawn;
    }

    /** The map alone, at several times the screen's resolution. */
    public Image picture(Color background) {
        Box bounds = drawn.orElseThrow().bounds();
        double scale = Math.min(3, LONGEST_PICTURE / Math.max(bounds.width(), bounds.height()));
        Point corner =
                bounds.corner().plus(new Point(getLayoutX(), getLayoutY())).times(scale);
        Box part = new Box(corner.x(), corner.y(), bounds.width() * scale, bounds.height() * scale);
        return DiagramView.snapshot(this, scale, part, background);
    }
}
