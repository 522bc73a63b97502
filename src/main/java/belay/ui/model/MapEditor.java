package belay.ui.model;

import belay.diagram.Point;
import belay.diagram.chart.MapGround;
import belay.diagram.chart.MapOverlay;
import belay.io.text.Prose;
import belay.model.GridCell;
import belay.model.ModelSource.Grid;
import belay.model.ModelSource.Sensor;
import belay.model.parameter.GridWorld;
import belay.model.parameter.Painting;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.Field;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.document.Document;
import belay.ui.graph.MapView;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** Paints a grid world. The model follows the map. */
final class MapEditor extends BorderPane {
    private final Document document;
    private final Dialogs dialogs;
    private final MapEdits edits;
    private final BrushPalette palette;
    private final MapView view = Widgets.named(new MapView(), "painter");
    private final MenuButton sensor = Widgets.named(Widgets.menuButton("", List.of()), "sensor");
    private final Label count = Widgets.named(Widgets.rigid("", "state-count"), "state-count");
    private final Label factors = Widgets.caption("");
    private final Field size;
    private GridCell cursor = new GridCell(0, 0);
    private Optional<Brush.Stroke> stroke = Optional.empty();

    MapEditor(Document document, Dialogs dialogs, Runnable toText) {
        this.document = document;
        this.dialogs = dialogs;
        edits = new MapEdits(document, dialogs);
        palette = new BrushPalette(edits, dialogs);
        size = new Field("Size", "", dialogs, this::resize);
        size.setPrefColumnCount(5);
        for (Sensor kind : Sensor.values()) {
            sensor.getItems()
                    .add(Widgets.item(
                            name(kind),
                            () -> edits.begin("Choose a sensor", map -> new Grid(map.rows(), kind, map.features()))));
        }
        Stream.of(sensor, size).forEach(control -> control.setMinWidth(USE_PREF_SIZE));
        factors.setMinWidth(0);
        HBox tools = Widgets.header(
                count,
                factors,
                Widgets.spacer(),
                Widgets.rigid("Sensor", "muted", "small"),
                sensor,
                Widgets.rigid("Size", "muted", "small"),
                size,
                new Command("Open as Text…", toText)
                        .enabledWhen(edits.pending.isEqualTo(Optional.empty()))
                        .button("small"));
        setTop(Widgets.styled(tools, "map-tools"));
        setLeft(Widgets.styled(Widgets.scrolling(palette), "palette-pane"));
        setCenter(view);
        Tips tips = new Tips(
                "Drag to paint",
                "paint over the same to erase",
                "a move slips sideways with slip, and a sensor errs with noise");
        setBottom(Widgets.styled(Widgets.row(0, tips), "card-footer"));
        setMinSize(0, 0);
        view.setFocusTraversable(true);
        view.setAccessibleText(
                "The map. The arrow keys move over it, Space paints, and Shift with an arrow key goes on painting.");
        view.setOnMousePressed(
                event -> begin(cellAt(event), event.isSecondaryButtonDown() ? Brush.FLOOR : palette.brush.get()));
        view.setOnMouseDragged(event -> paintUpTo(cellAt(event)));
        view.setOnKeyPressed(this::onKey);
        Observe.now(
                () -> show(view.isFocusVisible()),
                document.currentProperty(),
                edits.pending,
                view.focusVisibleProperty());
    }

    private GridCell cellAt(MouseEvent event) {
        return view.sketch().orElseThrow().cellAt(new Point(event.getX(), event.getY()));
    }

    private static String name(Sensor sensor) {
        return switch (sensor) {
            case WALLS -> "Walls around";
            case HAZARD -> "Hazard near";
            case POSITION -> "Noisy position";
            case NONE -> "None";
        };
    }

    private void show(boolean withCursor) {
        if (document.model().map().isEmpty()) {
            return;
        }
        Grid map = edits.map();
        cursor = new GridCell(Math.min(map.width() - 1, cursor.x()), Math.min(map.height() - 1, cursor.y()));
        view.show(
                MapGround.of(map),
                MapOverlay.atStart(map).withCursor(Optional.of(cursor).filter(unused -> withCursor)));
        sensor.setText(name(map.sensor()));
        Optional.of(map.width() + " × " + map.height())
                .filter(sides -> !sides.equals(size.getText()))
                .ifPresent(size::show);
        palette.show();
        count.setText(Prose.count(document.model().states().size(), "state"));
        Widgets.mark(count, "stale", edits.pending.get().isPresent());
        String product = GridWorld.factors(map);
        factors.setText(product.contains("×") ? "reachable, of " + product : "");
    }

    private void resize(String text) {
        String[] sides = text.split("\\s*[×xX*,]\\s*|\\s+", 2);
        int width = Field.wholeNumber(sides[0], 1, Grid.LONGEST_SIDE);
        int height = Field.wholeNumber(sides[sides.length - 1], 1, Grid.LONGEST_SIDE);
        edits.begin("Resize the map", map -> Painting.resized(map, width, height));
    }

    private boolean isOnTheMap(GridCell cell) {
        return cell.isWithin(edits.map().width(), edits.map().height());
    }

    private void begin(GridCell cell, Brush brush) {
        view.requestFocus();
        stroke = Optional.empty();
        if (isOnTheMap(cell)) {
            cursor = cell;
            try {
                Brush.Stroke begun = brush.strokeFrom(edits.map(), cell, brush == Brush.LABEL ? palette.label() : "");
                edits.begin("Paint", map -> begun.first().apply(map, cell));
                stroke = Optional.of(begun);
            } catch (IllegalArgumentException e) {
                dialogs.refuse(e);
            }
        }
    }

    /** A fast drag skips cells, which are filled in. The stroke waits before a cell that cannot be painted. */
    private void paintUpTo(GridCell end) {
        if (stroke.isEmpty() || !isOnTheMap(end)) {
            return;
        }
        edits.go(before -> {
            Grid map = before;
            try {
                for (GridCell cell : Painting.line(cursor, end, palette.brush.get() == Brush.PATROL)) {
                    map = stroke.get().next().apply(map, cell);
                    cursor = cell;
                }
            } catch (IllegalArgumentException e) {
                dialogs.tell(Background.describeInput(e));
            }
            return map;
        });
    }

    private void onKey(KeyEvent event) {
        Optional<GridCell> next = MapView.moveOf(event).map(move -> move.from(cursor));
        if (next.isPresent() && event.isShiftDown() && stroke.isPresent()) {
            paintUpTo(next.get());
        } else if (next.isPresent()) {
            stroke = Optional.empty();
            cursor = next.filter(this::isOnTheMap).orElse(cursor);
        } else if (event.getCode() == KeyCode.SPACE) {
            begin(cursor, palette.brush.get());
        } else {
            return;
        }
        show(true);
        event.consume();
    }

    @Override
    public void requestFocus() {
        view.requestFocus();
    }
}
