package belay.ui.formula;

import belay.model.Pomdp;
import belay.model.State;
import belay.pctl.FormulaText;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.document.Document;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableList;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The model's formulas to choose from, and templates for a new one. */
final class FormulaMenu {

    private FormulaMenu() {}

    static void keepFilled(ObservableList<MenuItem> items, Document document) {
        Observe.now(
                () -> items.setAll(items(document)),
                document.currentProperty()
                        .map(version -> List.of(version.model().specifications(), version.formulaIndex())));
    }

    private static List<MenuItem> items(Document document) {
        List<String> formulas = document.model().specifications();
        int chosen = document.currentProperty().get().formulaIndex();
        ObjectProperty<Integer> choice = new SimpleObjectProperty<>(chosen);
        choice.addListener((observed, before, index) -> document.chooseFormula(index));
        List<MenuItem> items = new ArrayList<>(
                Widgets.radioItems(IntStream.range(0, formulas.size()).boxed().toList(), formulas::get, choice));
        if (!formulas.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        items.add(Widgets.menu(
                "Add a Formula",
                List.of(
                        template(document, "Rarely reach a bad state", "P<=0.1 [ F<=4 %1$s ]"),
                        template(document, "Likely reach a goal", "P>=0.9 [ F<=4 %2$s ]"),
                        template(document, "Reach a goal and avoid a bad state", "P>=0.9 [ !%1$s U<=4 %2$s ]"),
                        template(document, "Stay safe throughout", "P>=0.9 [ G<=4 !%1$s ]"),
                        template(document, "Be safe after one step", "P<=0.1 [ X %1$s ]"),
                        template(document, "Ask for the best chance", "Pmax=? [ F<=4 %2$s ]"),
                        template(document, "Ask for it with no step bound", "Pmax=? [ F %2$s ]"),
                        template(document, "Keep a reward within a budget", "R<=5 [ C<=4 ]"),
                        template(document, "Ask for the least cost to a goal", "Rmin=? [ F %2$s ]"))));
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

    /** The pattern takes a bad label and a goal, which are guessed from the model for the user to correct. */
    private static MenuItem template(Document document, String name, String pattern) {
        return Widgets.item(name + ":   " + pattern.formatted("bad", "goal"), () -> {
            Pomdp model = document.model();
            List<State> states = model.states().stream()
                    .limit(Completion.MOST_STATES_SEARCHED)
                    .toList();
            Set<String> known = new LinkedHashSet<>();
            states.forEach(state -> known.addAll(state.labels()));
            states.stream().filter(state -> state.next().isEmpty()).forEach(state -> known.add(state.name()));
            states.forEach(state -> known.add(state.name()));
            known.addAll(List.of("bad", "goal"));
            List<String> names = known.stream().map(FormulaText::quoted).toList();
            List<String> formulas = new ArrayList<>(model.specifications());
            formulas.removeIf(String::isBlank);
            formulas.add(pattern.formatted(names.get(0), names.get(1)));
            document.editFormulas("Add a formula", formulas, formulas.size() - 1);
        });
    }
}
