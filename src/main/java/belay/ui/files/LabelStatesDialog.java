package belay.ui.files;

import belay.model.Pomdp;
import belay.model.State;
import belay.ui.common.Command;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.Document;
import belay.ui.edit.StateEdits;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Helps to give a model with no labels its goal and bad states, and a first formula about them. */
final class LabelStatesDialog {
    private static final List<String> LABELS = List.of("goal", "bad");

    /** The states that have each label. */
    private final SetMultimap<String, String> marked = HashMultimap.create();

    private final BooleanProperty any = new SimpleBooleanProperty();

    private LabelStatesDialog(Pomdp model) {
        for (State state : model.states()) {
            LABELS.stream().filter(state::hasLabel).forEach(label -> marked.put(label, state.name()));
        }
        any.set(!marked.isEmpty());
    }

    static void show(WindowContext context, Document document) {
        LabelStatesDialog marking = new LabelStatesDialog(document.model());
        TextField filter = Widgets.named(Widgets.input("Find a state", "", "Find a state"), "find-state");
        ObservableList<String> names =
                FXCollections.observableArrayList(document.model().stateNames());
        ListView<String> list = Widgets.styled(new ListView<>(), "marking");
        filter.textProperty().subscribe(text -> {
            String wanted = text.strip().toLowerCase(Locale.ROOT);
            list.setItems(names.filtered(name -> name.toLowerCase(Locale.ROOT).contains(wanted)));
        });
        list.setCellFactory(unused -> marking.new Row());
        Label text =
                Widgets.paragraph("They get the labels goal and bad, and the model a formula about them.", "muted");
        Command apply = new Command("Apply", () -> {
            document.edit("Mark states", marking::applyTo);
            document.chooseFormula(0);
        });
        context.ask("Mark goal and bad states", new VBox(8, text, filter, list), apply.enabledWhen(marking.any));
    }

    private Pomdp applyTo(Pomdp model) {
        String formula = marked.get("goal").isEmpty()
                ? "P<=0.1 [ F<=3 \"bad\" ]"
                : marked.get("bad").isEmpty() ? "P>=0.5 [ F<=3 \"goal\" ]" : "P>=0.5 [ !\"bad\" U<=3 \"goal\" ]";
        Pomdp labelled = StateEdits.changeAll(model, state -> {
            Stream<String> others = state.labels().stream().filter(label -> !LABELS.contains(label));
            Stream<String> chosen = LABELS.stream().filter(label -> marked.containsEntry(label, state.name()));
            return state.withLabels(Stream.concat(others, chosen).toList());
        });
        Stream<String> formulas = Stream.concat(Stream.of(formula), model.specifications().stream());
        return labelled.withSpecifications(formulas.distinct().toList());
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
                box.setSelected(marked.get(label).contains(state));
                box.setOnAction(event -> {
                    if (!marked.get(label).remove(state)) {
                        marked.get(label).add(state);
                    }
                    any.set(!marked.isEmpty());
                });
                row.getChildren().add(box);
            }
            setGraphic(row);
        }
    }
}
