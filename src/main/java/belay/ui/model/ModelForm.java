package belay.ui.model;

import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.RowGaps;
import belay.model.Start;
import belay.ui.common.Command;
import belay.ui.common.Widgets;
import belay.ui.edit.NameEdits;
import belay.ui.edit.Rows;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** The inspector's fields for the model as a whole, which it shows while nothing is selected. */
final class ModelForm {
    private static final int MOST_NAMES = 40;

    private ModelForm() {}

    static void fill(Form form, Command sweep) {
        Pomdp model = form.model();
        form.line(
                "Name", form.field("Model name", model.name(), Pomdp::withName).prompt("Untitled"));
        form.line("About", form.field("Description", model.description(), Pomdp::withDescription));
        ConstantsForm.fill(form, sweep);
        if (!model.dividedRows().isEmpty()) {
            form.heading("Rounded rows", form.button("Take them as exact", old -> old.withDividedRows(RowGaps.NONE)));
            form.note(
                    "Some rows missed a sum of 1, and were divided by their sums on import. A verdict that the difference could change is not proved.");
        }
        names(form, NameEdits.ACTIONS, "Actions");
        names(form, NameEdits.OBSERVATIONS, "Observations");
        start(form);
        List<String> labels = model.labels();
        if (!labels.isEmpty()) {
            form.heading("Labels", Widgets.label("renamed in formulas too", "muted", "small"));
            for (String label : labels.subList(0, Math.min(labels.size(), MOST_NAMES))) {
                form.add(form.field("Label " + label, label, (old, name) -> NameEdits.renameLabel(old, label, name)));
            }
        }
    }

    private static void names(Form form, NameEdits list, String title) {
        Pomdp model = form.model();
        List<String> names = list.names(model);
        form.heading(title);
        for (int place = 0; place < Math.min(names.size(), MOST_NAMES); place++) {
            int index = place;
            String name = names.get(index);
            Button up = form.tool("Move " + name + " up", Feather.ARROW_UP, old -> list.moveUp(old, index));
            up.setVisible(index > 0);
            String rename = "Rename " + list.kind() + " " + (index + 1);
            HBox row = Widgets.row(2, form.field(rename, name, (old, typed) -> list.rename(old, index, typed)));
            if (list == NameEdits.OBSERVATIONS) {
                row.getChildren().add(offers(form, name));
            }
            row.getChildren().addAll(up, form.tool("Remove " + name, Feather.X, old -> list.remove(old, index)));
            if (!form.briefly(name).equals(name)) {
                form.note(form.briefly(name));
            }
            form.add(row);
        }
        if (names.size() > MOST_NAMES) {
            form.note("and " + (names.size() - MOST_NAMES) + " more");
        }
        form.adder("Add an " + list.kind(), "add an " + list.kind() + ", or several", list::addAll);
    }

    private static MenuButton offers(Form form, String observation) {
        Pomdp model = form.model();
        List<String> offered = model.available().getOrDefault(observation, model.actions());
        List<String> all = model.actions();
        MenuButton button = Widgets.menuButton(
                offered.containsAll(all) ? "all actions" : offered.size() + " of " + all.size(), List.of());
        button.setMinWidth(Region.USE_PREF_SIZE);
        for (String action : model.actions()) {
            CheckMenuItem item = new CheckMenuItem(action);
            item.setMnemonicParsing(false);
            item.setSelected(offered.contains(action));
            item.setOnAction(event -> form.editor.edit(
                    "Offer an action", old -> NameEdits.offer(old, observation, action, item.isSelected())));
            button.getItems().add(item);
        }
        return Widgets.described(
                Widgets.named(button, "offers-" + observation), "The actions available on seeing " + observation);
    }

    private static void start(Form form) {
        Pomdp model = form.model();
        if (model.start() instanceof Start.At at) {
            form.heading("Start", form.button("Use a distribution", ModelForm::withDrawnStart));
            form.line("In state", form.field("Initial state", at.state(), (old, name) -> {
                NameEdits.requireKnown("state", name, old.stateNames());
                return old.withStart(new Start.At(name));
            }));
            return;
        }
        Map<String, Amount> row = model.startRow();
        RowForm.Change change = (old, edit) -> old.withStartRow(edit.apply(old.startRow()));
        new RowForm(form, "Start", row, model.stateNames(), change).ofStates(Optional.empty(), "");
        form.add(Widgets.row(
                4, Widgets.label("The first observation is init, with", "muted", "small"), offers(form, Pomdp.INIT)));
        if (row.size() == 1) {
            form.add(form.button(
                    "Start in that one state, and observe it",
                    old -> old.withStart(new Start.At(row.keySet().iterator().next()))
                            .withAvailable(Rows.without(old.available(), Set.of(Pomdp.INIT)))));
        }
    }

    private static Pomdp withDrawnStart(Pomdp model) {
        return model.withStart(new Start.Drawn(Rows.without(model.start().distribution(), Set.of(""))));
    }
}
