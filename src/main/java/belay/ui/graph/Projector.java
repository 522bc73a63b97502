package belay.ui.graph;

import belay.diagram.chart.MapChoice;
import belay.diagram.chart.MapLabels;
import belay.diagram.chart.MapSign;
import belay.diagram.chart.Projection;
import belay.model.Pomdp;
import belay.model.Valuations;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;

/** Keeps a model's map up to date in the background, and offers its choices. All maps of a window share what is chosen. */
public final class Projector {
    private final ObjectProperty<MapChoice> choice;
    private final Background background = new Background();
    private final ReadOnlyObjectWrapper<Optional<Projection>> projection =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Runnable done;
    private Optional<Pomdp> model = Optional.empty();

    /** {@code done} is told each time that a map has been made, or has turned out to be impossible. */
    public Projector(Settings settings, Runnable done) {
        this.done = done;
        choice = settings.mapChoiceProperty();
        Observe.changes(this::project, choice);
    }

    /** Whether the {@link #projection} is of this model. If not, it will be when {@code done} is next told. */
    @SuppressWarnings("ReferenceEquality") // Comparing two large models would hold up the window.
    public boolean follow(Pomdp next) {
        if (model.filter(old -> old == next).isEmpty()) {
            model = Optional.of(next);
            project();
        }
        return !background.busyProperty().get();
    }

    private void project() {
        MapChoice wanted = choice.get();
        model.filter(MapChoice::isPossible)
                .ifPresentOrElse(
                        shown -> background.run(() -> Projection.of(shown, wanted), made -> {
                            projection.set(made);
                            done.run();
                        }),
                        () -> {
                            background.cancel();
                            projection.set(Optional.empty());
                        });
    }

    public Optional<Projection> projection() {
        return projection.get();
    }

    public List<MenuItem> acrossItems() {
        return items(MapChoice::across, MapChoice::withAcross, List.of());
    }

    public List<MenuItem> upItems() {
        return items(MapChoice::up, MapChoice::withUp, List.of(""));
    }

    private List<MenuItem> items(
            Function<MapChoice, String> side, BiFunction<MapChoice, String, MapChoice> change, List<String> more) {
        Projection shown = projection().orElseThrow();
        String chosen = side.apply(shown.choice());
        Stream<String> variables = shown.valuations().variables().stream()
                .filter(variable -> variable.varies() || variable.name().equals(chosen))
                .map(Valuations.Variable::name);
        ObjectProperty<String> picked = new SimpleObjectProperty<>(chosen);
        picked.addListener((observed, before, name) -> choice.set(change.apply(shown.choice(), name)));
        return Widgets.radioItems(
                Stream.concat(variables, more.stream()).toList(), name -> name.isEmpty() ? "Nothing" : name, picked);
    }

    /** What the map's signs stand for, each as a switch. A painted map needs none. */
    public List<Node> legend() {
        Projection shown = projection().orElseThrow();
        List<Node> entries = new ArrayList<>();
        for (MapLabels.Entry entry : shown.labels()) {
            ToggleButton button = MapView.legendEntry(entry.sign().label(), entry.sign()::swatch, entry.shown());
            entries.add(switching(
                    button, entry.label(), "It is drawn small where it holds in only some of a cell's states."));
        }
        (shown.isPainted() ? Map.<String, Boolean>of() : shown.others())
                .forEach((pair, on) -> entries.add(switching(
                        MapView.legendEntry(pair, MapSign::patrolSwatch, on),
                        pair,
                        "They look like the place of something else.")));
        return entries;
    }

    private Node switching(ToggleButton button, String name, String remark) {
        MapChoice before = projection().orElseThrow().choice();
        button.setOnAction(event -> choice.set(before.withLabel(name, button.isSelected())));
        return Widgets.described(
                Widgets.named(button, "legend-" + name.replaceAll("\\W+", "-")),
                "Show or hide " + button.getText() + ". " + remark);
    }
}
