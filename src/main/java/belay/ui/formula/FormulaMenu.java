package belay.ui.formula;

import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.document.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableList;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The model's formulas to choose from, and what can be done with them. */
final class FormulaMenu {

    private FormulaMenu() {}

    static void keepFilled(ObservableList<MenuItem> items, Document document, Command... commands) {
        Observe.now(
                () -> items.setAll(items(document, commands)),
                document.currentProperty()
                        .map(version -> List.of(version.model().specifications(), version.formulaIndex())));
    }

    private static List<MenuItem> items(Document document, Command... commands) {
        List<String> formulas = document.model().specifications();
        int chosen = document.currentProperty().get().formulaIndex();
        ObjectProperty<Integer> choice = new SimpleObjectProperty<>(chosen);
        choice.addListener((observed, before, index) -> document.chooseFormula(index));
        List<MenuItem> items = new ArrayList<>(
                Widgets.radioItems(IntStream.range(0, formulas.size()).boxed().toList(), formulas::get, choice));
        if (!formulas.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        items.addAll(Command.menuItems(commands));
        if (!formulas.isEmpty()) {
            List<String> others = new ArrayList<>(formulas);
            List<String> reordered = new ArrayList<>(List.of(others.remove(chosen)));
            reordered.addAll(others);
            if (chosen > 0) {
                items.add(Widgets.item(
                        "Make This the Default", () -> document.editFormulas("Reorder the formulas", reordered, 0)));
            }
            items.add(Widgets.item(
                    "Remove This Formula", () -> document.editFormulas("Remove a formula", others, chosen)));
        }
        return items;
    }
}
