package belay.ui.model;

import belay.diagram.Point;
import belay.diagram.chart.MapOverlay;
import belay.diagram.chart.MapSketch;
import belay.model.GridCell;
import belay.model.Pomdp;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.graph.MapView;
import belay.ui.graph.Projector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import org.apache.commons.numbers.fraction.BigFraction;

/** A model that was not painted, as a map over two of its variables, with the belief at the start. A cell selects its states. */
final class MapViewer extends BorderPane {
    private final EditorViewModel editor;
    private final Projector projector;
    private final MapView view = Widgets.named(new MapView(), "projection");
    private final MenuButton across = Widgets.named(Widgets.menuButton("", List.of()), "map-across");
    private final MenuButton up = Widgets.named(Widgets.menuButton("", List.of()), "map-up");
    private final FlowPane legend = Widgets.styled(new FlowPane(), "map-legend");
    private final Label staleMark = Widgets.rigid("Stale: the last good model", "stale-mark");
    private final Background background = new Background();
    private final Background picker = new Background();
    private MapOverlay atStart = MapOverlay.EMPTY;
    private Optional<GridCell> cursor = Optional.empty();

    /** {@code stale} tells whether the model is of an earlier text. */
    MapViewer(EditorViewModel editor, ObservableValue<Boolean> stale) {
        Observe.now(() -> Widgets.mark(view, "stale", stale.getValue()), stale);
        Widgets.shownWhen(staleMark, stale);
        this.editor = editor;
        projector = new Projector(editor.context.settings(), this::refresh);
        Stream.of(across, up).forEach(menu -> menu.setMinWidth(USE_PREF_SIZE));
        legend.setAlignment(Pos.CENTER_RIGHT);
        legend.setPrefWrapLength(0);
        setTop(Widgets.styled(
                Widgets.header(
                        Widgets.rigid("Across", "muted", "small"),
                        across,
                        Widgets.rigid("Up", "muted", "small"),
                        up,
                        staleMark,
                        Widgets.growing(legend)),
                "map-tools"));
        setCenter(view);
        Tips tips = new Tips(
                "Click a cell to select its states", "blue is the belief at the start", "a solid cell has no state");
        setBottom(Widgets.styled(Widgets.row(0, tips), "card-footer"));
        setMinSize(0, 0);
        view.setFocusTraversable(true);
        view.setAccessibleText("The map. The arrow keys select the states of a cell.");
        view.setOnMousePressed(event ->
                view.sketch().ifPresent(sketch -> pick(sketch.cellAt(new Point(event.getX(), event.getY())))));
        view.setOnKeyPressed(event -> MapView.moveOf(event).ifPresent(move -> {
            event.consume();
            Optional.of(cursor.map(move::from).orElse(new GridCell(0, 0)))
                    .filter(this::isOnTheMap)
                    .ifPresent(this::pick);
        }));
        Observe.now(this::follow, editor.document.currentProperty(), sceneProperty());
        Observe.changes(
                () -> mark(cursor.filter(unused -> !editor.picked().states().isEmpty())), editor.selection);
    }

    private void follow() {
        if (getScene() != null
                && projector.follow(editor.model())
                && projector.projection().isEmpty()) {
            refresh();
        }
    }

    private void refresh() {
        picker.cancel();
        getTop().setVisible(projector.projection().isPresent());
        setCenter(
                projector.projection().isPresent()
                        ? view
                        : Widgets.label("A map needs a variable that every state has.", "hint"));
        projector.projection().ifPresent(shown -> {
            across.setText(shown.choice().across());
            across.getItems().setAll(projector.acrossItems());
            up.setText(
                    shown.choice().up().isEmpty() ? "Nothing" : shown.choice().up());
            up.getItems().setAll(projector.upItems());
            Widgets.keepingFocus(legend, () -> legend.getChildren().setAll(projector.legend()));
            background.run(() -> shown.overlay(startOf(shown.model()), List.of(), List.of()), overlay -> {
                atStart = overlay;
                cursor = Optional.empty();
                view.show(shown.ground(), overlay);
            });
        });
    }

    /** Read from the model as it is written, which may have faults. */
    private static Map<Integer, Double> startOf(Pomdp model) {
        Map<String, BigFraction> start = model.start().distribution();
        Map<Integer, Double> belief = new HashMap<>();
        for (int index = 0; index < model.states().size(); index++) {
            belief.put(
                    index,
                    start.getOrDefault(model.states().get(index).name(), BigFraction.ZERO)
                            .doubleValue());
        }
        belief.values().removeIf(chance -> chance <= 0);
        return belief;
    }

    private boolean isOnTheMap(GridCell cell) {
        return view.sketch()
                .map(MapSketch::ground)
                .filter(ground -> cell.isWithin(ground.width(), ground.height()))
                .isPresent();
    }

    private void pick(GridCell cell) {
        view.requestFocus();
        projector
                .projection()
                .ifPresent(shown -> picker.run(() -> shown.statesAt(cell), states -> {
                    editor.pick(ModelSelection.states(states).within(editor.stateCount()));
                    mark(Optional.of(cell).filter(this::isOnTheMap));
                }));
    }

    private void mark(Optional<GridCell> cell) {
        cursor = cell;
        view.sketch().ifPresent(sketch -> view.show(sketch.ground(), atStart.withCursor(cell)));
    }

    @Override
    public void requestFocus() {
        view.requestFocus();
    }
}
