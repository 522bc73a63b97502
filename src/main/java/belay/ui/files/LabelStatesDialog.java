package belay.ui.files;

import static java.util.Objects.requireNonNull;

import belay.model.Pomdp;
import belay.model.State;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.document.Document;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Helps to give a model with no labels its goal and bad states, and a first formula about them. */
final class LabelStatesDialog {
    private static final List<String> LABELS = List.of("goal", "bad");

    private final Map<String, Set<String>> marked = new LinkedHashMap<>();
    private final BooleanProperty any = new SimpleBooleanProperty();

    private LabelStatesDialog(Pomdp model) {
        LABELS.forEach(label -> marked.put(
                label,
                model.states().stream()
                        .filter(state -> state.hasLabel(label))
                        .map(State::name)
                        .collect(Collectors.toCollection(HashSet::new))));
        update();
    }

    static void show(Dialogs dialogs, Document document) {
        LabelStatesDialog marking = new LabelStatesDialog(document.model());
        TextField filter = Widgets.named(new TextField(), "find-state");
        filter.setPromptText("Find a state");

        filter.setAccessibleText("Find a state");
        ObservableList<String> names =
                FXCollections.observableArrayList(document.model().stateNames());
        ListView<String> list = Widgets.styled(new ListView<>(), "marking");
        Observe.now(
                () -> list.setItems(names.filtered(name -> name.toLowerCase(Locale.ROOT)
                        .contains(filter.getText().strip().toLowerCase(Locale.ROOT)))),
                filter.textProperty());
        list.setCellFactory(unused -> marking.new Row());
        dialogs.show(
                "Mark goal and bad states",
                new VBox(
                        8,
                        Widgets.paragraph(
                                "They get the labels goal and bad, and the model a formula about them.", "muted"),
                        filter,
                        list),
                Dialogs.dismiss("Cancel"),
                new Command("Apply", () -> {
                            document.edit("Mark states", marking::applyTo);
                            document.chooseFormula(0);
                        })
                        .enabledWhen(marking.any));
    }

    private void update() {
        any.set(marked.values().stream().anyMatch(states -> !states.isEmpty()));
    }

    private Set<String> with(String label) {
        return requireNonNull(marked.get(label));
    }

    private Pomdp applyTo(Pomdp model) {
        String formula = with("goal").isEmpty()
                ? "P<=0.1 [ F<=3 \"bad\" ]"
                : with("bad").isEmpty() ? "P>=0.5 [ F<=3 \"goal\" ]" : "P>=0.5 [ !\"bad\" U<=3 \"goal\" ]";
        return model.withStates(model.states().stream()
                        .map(state -> state.withLabels(Stream.concat(
                                        state.labels().stream().filter(label -> !LABELS.contains(label)),
                                        LABELS.stream()
                                                .filter(label -> with(label).contains(state.name())))
                                .toList()))
                        .toList())
                .withSpecifications(Stream.concat(Stream.of(formula), model.specifications().stream())
                        .distinct()
                        .toList());
    }

    private final class Row extends ListCell<String> {
        @Override
        protected void updateItem(@Nullable String state, boolean empty) {
            super.updateItem(state, empty);
            if (state == null) {
                setGraphic(null);
                return;
            }
            HBox row = Widgets.row(14, Widgets.label(state), Widgets.spacer());
            for (String label : LABELS) {
                CheckBox box = Widgets.named(new CheckBox(label), label + "-" + state);
                box.setAccessibleText(state + " is " + label);
                box.setSelected(with(label).contains(state));
                box.setOnAction(event -> {
                    if (!with(label).remove(state)) {
                        with(label).add(state);
                    }
                    update();
                });
                row.getChildren().add(box);
            }
            setGraphic(row);
        }
    }
}
