package belay.ui.model;

import belay.diagram.chart.MapSign;
import belay.model.MapFeatures;
import belay.model.MapFeatures.Feature;
import belay.model.MapFeatures.Sight;
import belay.ui.common.Dialogs;
import belay.ui.common.Field;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.graph.MapView;
import java.util.Iterator;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;

/** The brushes, which are also the map's legend, and what the chosen one does and lets the robot observe. */
final class BrushPalette extends VBox {
    final ObjectProperty<Brush> brush = new SimpleObjectProperty<>(Brush.WALL);

    private final MapEdits edits;
    private final Label effect = Widgets.paragraph("", "small");
    private final Label observed = Widgets.named(Widgets.footnote(""), "observed");
    private final VBox sights = Widgets.named(new VBox(5), "sights");
    private final Field battery;
    private final Field labelName;
    private final FlowPane labels = Widgets.styled(new FlowPane(), "map-legend");
    private final Node batteryRow;
    private final Node labelRows;
    private String label = "dock";
    private List<Object> shown = List.of();

    BrushPalette(MapEdits edits, Dialogs dialogs) {
        this.edits = edits;
        getStyleClass().add("palette");
        battery = new Field("Battery", "", dialogs, text -> {
            int moves = Field.wholeNumber(text, 1, MapFeatures.LARGEST_BATTERY);
            edits.begin("Set the battery", map -> map.with(features -> features.withBattery(moves)));
        });
        battery.setPrefColumnCount(3);
        labelName = new Field("Label to paint", label, dialogs, this::chooseLabel);
        labelName.setPrefColumnCount(8);
        batteryRow = Widgets.row(6, Widgets.rigid("It lasts", "small"), battery, Widgets.rigid("moves", "small"));
        labelRows = new VBox(4, Widgets.row(6, Widgets.rigid("Name", "small"), Widgets.growing(labelName)), labels);
        getChildren().addAll(brushes(), effect, batteryRow, labelRows, sights, observed);
        Observe.changes(this::show, brush);
    }

    private Node brushes() {
        Iterator<Node> buttons = List.copyOf(Widgets.segments(List.of(Brush.values()), each -> each.title, brush)
                        .getChildren())
                .iterator();
        TilePane tiles = Widgets.styled(new TilePane(2, 2), "segments");
        for (Brush each : Brush.values()) {
            Labeled button = (Labeled) buttons.next();
            button.setGraphic(MapView.swatch(each::swatch));
            tiles.getChildren().add(button);
        }
        tiles.setPrefColumns(2);
        tiles.setMaxWidth(USE_PREF_SIZE);
        return tiles;
    }

    /** The label that the Label brush paints. Throws if what is typed cannot name one. */
    String label() {
        if (brush.get() == Brush.LABEL && labelName.isEdited()) {
            chooseLabel(labelName.getText().strip());
        }
        return label;
    }

    private void chooseLabel(String name) {
        MapFeatures.requireLabelName(name);
        label = name;
        labelName.show(name);
        show();
    }

    /** Only while the document has a map. */
    void show() {
        MapFeatures features = edits.map().features();
        List<String> names = List.copyOf(features.labels().keySet());
        List<Object> now = List.of(brush.get(), features.battery(), features.sights(), names, label);
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        effect.setText(brush.get().effect);
        observed.setText(brush.get().observed);
        battery.show(String.valueOf(features.battery()));
        Widgets.show(batteryRow, brush.get() == Brush.CHARGER);
        Widgets.show(labelRows, brush.get() == Brush.LABEL);
        Widgets.show(sights, brush.get().feature.isPresent());
        Widgets.keepingFocus(this, () -> {
            labels.getChildren()
                    .setAll(names.stream()
                            .map(name -> labelButton(name, names.indexOf(name)))
                            .toList());
            brush.get().feature.ifPresent(feature -> listSights(feature, features.sight(feature)));
        });
    }

    private Node labelButton(String name, int place) {
        ToggleButton button = MapView.legendEntry(name, MapSign.ofLabel(name, place)::swatch, name.equals(label));
        button.setOnAction(event -> {
            button.setSelected(true);
            chooseLabel(name);
        });
        return Widgets.named(button, "paint-" + name);
    }

    private void listSights(Feature feature, Sight chosen) {
        ToggleGroup group = new ToggleGroup();
        sights.getChildren().setAll(Widgets.caption("The robot observes"));
        for (Sight sight : feature.sights().stream().sorted().toList()) {
            RadioButton button = Widgets.named(
                    Widgets.styled(new RadioButton(Brush.observed(feature, sight)), "small"),
                    "sight-" + MapFeatures.written(sight));
            button.setToggleGroup(group);
            button.setSelected(sight == chosen);
            // The arrow keys select a button without firing it.
            button.selectedProperty().addListener((observed, before, selected) -> {
                if (selected) {
                    edits.begin(
                            "Choose what is observed", map -> map.with(features -> features.withSight(feature, sight)));
                }
            });
            sights.getChildren().add(button);
        }
    }
}
