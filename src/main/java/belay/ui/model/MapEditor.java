package belay.ui.model;

import belay.diagram.Point;
import belay.diagram.chart.MapOverlay;
import belay.model.ModelSource;
import belay.model.ModelSource.Grid;
import belay.model.ModelSource.Terrain;
import belay.model.Pomdp;
import belay.model.parameter.GridWorld;
import belay.model.parameter.GridWorld.Cell;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.Field;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.document.Document;
import belay.ui.graph.MapView;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** Paints a grid world. The model follows the map, and each stroke is undone as one. */
final class MapEditor extends BorderPane {
    /** In less room, only the chosen brush has its name. */
    private static final double WIDE_ENOUGH = 720;

    private final Document document;
    private final Dialogs dialogs;
    private final MapView view = Widgets.named(new MapView(), "painter");
    private final ObjectProperty<Terrain> brush = new SimpleObjectProperty<>(Terrain.WALL);
    private final MenuButton sensor = Widgets.named(Widgets.menuButton("", List.of()), "sensor");
    private final Field size;
    private Pomdp painted = Pomdp.BLANK;
    private Cell cursor = new Cell(0, 0);
    private Optional<Terrain> stroke = Optional.empty();

    MapEditor(Document document, Dialogs dialogs) {
        this.document = document;
        this.dialogs = dialogs;
        size = new Field("Size", "", dialogs, this::resize);
        size.setPrefColumnCount(5);
        for (ModelSource.Sensor kind : ModelSource.Sensor.values()) {
            Runnable choose = () -> edit("Choose a sensor", map -> new Grid(map.rows(), kind));
            sensor.getItems().add(new Command(name(kind), choose).menuItem());
        }
        Label sensorName = Widgets.label("Sensor", "muted", "small");
        Label sizeName = Widgets.label("Size", "muted", "small");
        HBox tools = Widgets.header(brushes(), Widgets.spacer(), sensorName, sensor, sizeName, size);
        setTop(Widgets.styled(tools, "map-tools"));
        Observe.now(() -> Widgets.mark(getTop(), "narrow", getWidth() < WIDE_ENOUGH), widthProperty());
        setCenter(view);
        Tips tips = new Tips(
                "Drag to paint",
                "paint over the same to erase",
                "a move slips sideways with slip, and a sensor errs with noise");
        setBottom(Widgets.styled(Widgets.row(0, tips), "card-footer"));
        setMinSize(0, 0);
        view.setFocusTraversable(true);
        view.setAccessibleText("The map. The arrow keys move over it, and Space paints.");
        view.setOnMousePressed(event -> begin(cellAt(event), event.isSecondaryButtonDown()));
        view.setOnMouseDragged(event -> paintUpTo(cellAt(event)));
        view.setOnKeyPressed(this::onKey);
        Observe.now(this::show, document.currentProperty(), view.focusVisibleProperty());
    }

    /** Each shows its mark, so that they are also the map's key. */
    private HBox brushes() {
        List<Terrain> terrains = List.of(Terrain.WALL, Terrain.HAZARD, Terrain.GOAL, Terrain.START, Terrain.FLOOR);
        Function<Terrain, String> name = terrain ->
                terrain.name().charAt(0) + terrain.name().substring(1).toLowerCase(Locale.ROOT);
        HBox brushes = Widgets.segments(terrains, name, brush);
        for (int index = 0; index < terrains.size(); index++) {
            Labeled button = (Labeled) brushes.getChildren().get(index);
            Widgets.described(button, button.getText()).setGraphic(MapView.swatch(terrains.get(index)));
        }
        return brushes;
    }

    private Cell cellAt(MouseEvent event) {
        return view.sketch().orElseThrow().cellAt(new Point(event.getX(), event.getY()));
    }

    private static String name(ModelSource.Sensor sensor) {
        return switch (sensor) {
            case WALLS -> "Walls around";
            case HAZARD -> "Hazard near";
            case POSITION -> "Noisy position";
            case NONE -> "None";
        };
    }

    private void show() {
        show(view.isFocusVisible());
    }

    private void show(boolean withCursor) {
        document.model().map().ifPresent(map -> {
            cursor = new Cell(
                    Math.max(0, Math.min(map.width() - 1, cursor.x())),
                    Math.max(0, Math.min(map.height() - 1, cursor.y())));
            Optional<Cell> marked = withCursor ? Optional.of(cursor) : Optional.empty();
            view.show(map, new MapOverlay(Map.of(), List.of(), Set.of(), marked));
            sensor.setText(name(map.sensor()));
            size.show(map.width() + " × " + map.height());
        });
    }

    private void resize(String text) {
        String[] sides = text.split("\\s*[×xX*,]\\s*|\\s+", 2);
        int width = Field.wholeNumber(sides[0], 1, Grid.LONGEST_SIDE);
        int height = Field.wholeNumber(sides[sides.length - 1], 1, Grid.LONGEST_SIDE);
        edit("Resize the map", map -> GridWorld.resized(map, width, height));
    }

    private void begin(Cell cell, boolean erasing) {
        Grid map = document.model().map().orElseThrow();
        view.requestFocus();
        stroke = Optional.empty();
        if (isOn(map, cell)) {
            Terrain terrain = erasing || map.at(cell.x(), cell.y()) == brush.get() ? Terrain.FLOOR : brush.get();
            cursor = cell;
            stroke = Optional.of(terrain).filter(unused -> matchesItsMap());
            edit("Paint", old -> GridWorld.painted(old, cell, terrain));
        }
    }

    private static boolean isOn(Grid map, Cell cell) {
        return cell.x() >= 0 && cell.y() >= 0 && cell.x() < map.width() && cell.y() < map.height();
    }

    /** A fast drag skips cells, which are filled in. */
    private void paintUpTo(Cell end) {
        Cell from = cursor;
        Grid map = document.model().map().orElseThrow();
        int steps = Math.max(Math.abs(end.x() - from.x()), Math.abs(end.y() - from.y()));
        if (stroke.isPresent() && isOn(map, end) && steps > 0) {
            for (int step = 1; step <= steps; step++) {
                cursor = new Cell(
                        from.x() + Math.round((end.x() - from.x()) * step / (float) steps),
                        from.y() + Math.round((end.y() - from.y()) * step / (float) steps));
                map = GridWorld.painted(map, cursor, stroke.get());
            }
            apply("Paint", map);
        }
    }

    private void onKey(KeyEvent event) {
        int arrow =
                List.of(KeyCode.UP, KeyCode.RIGHT, KeyCode.DOWN, KeyCode.LEFT).indexOf(event.getCode());
        if (arrow >= 0) {
            cursor = List.of(GridWorld.Move.values()).get(arrow).from(cursor);
        } else if (event.getCode() == KeyCode.SPACE) {
            begin(cursor, false);
        } else {
            return;
        }
        show(true);
        event.consume();
    }

    private void edit(String name, UnaryOperator<Grid> change) {
        Runnable edit = () -> {
            document.endGesture();
            apply(name, change.apply(document.model().map().orElseThrow()));
        };
        if (matchesItsMap()) {
            edit.run();
        } else {
            dialogs.show(
                    "Replace the edits?",
                    "The states have been edited since they were painted. Painting makes them anew from the map. Undo goes back.",
                    Dialogs.dismiss("Cancel"),
                    new Command("Paint", edit));
        }
    }

    /** The check builds the model from its map again, so it is skipped for a model that was just painted. */
    private boolean matchesItsMap() {
        if (!document.model().equals(painted) && GridWorld.matchesItsMap(document.model())) {
            painted = document.model();
        }
        return document.model().equals(painted);
    }

    private void apply(String name, Grid map) {
        try {
            document.editInAGesture(
                    name, model -> model.equals(painted) ? GridWorld.repainted(map, model) : GridWorld.on(map, model));
            painted = document.model();
        } catch (IllegalArgumentException e) {
            dialogs.refuse(e);
        }
    }

    @Override
    public void requestFocus() {
        view.requestFocus();
    }
}
