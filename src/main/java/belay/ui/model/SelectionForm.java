package belay.ui.model;

import belay.diagram.Link;
import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.RowKey;
import belay.model.State;
import belay.ui.common.Command;
import belay.ui.common.Field;
import belay.ui.common.Widgets;
import belay.ui.edit.Assignments;
import belay.ui.edit.ModelMatrix;
import belay.ui.edit.NameEdits;
import belay.ui.edit.RewardText;
import belay.ui.edit.Rows;
import belay.ui.edit.StateEdits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The inspector's fields for a state, an edge, or several states. */
final class SelectionForm {
    private static final int MOST_ACTIONS = 24;

    private SelectionForm() {}

    static void state(Form form, int index) {
        Pomdp model = form.model();
        State state = model.states().get(index);
        form.line("Name", form.field("Name", state.name(), (old, name) -> StateEdits.rename(old, index, name)));
        form.line("Labels", String.join(", ", state.labels()), "such as fail, goal", (old, text) -> {
            Stream<String> typed = Stream.of(text.split(",", -1)).map(String::strip);
            List<String> labels =
                    typed.filter(label -> !label.isEmpty()).distinct().toList();
            return StateEdits.change(old, index, found -> found.withLabels(labels));
        });
        form.line("Variables", Assignments.write(state.values()), "such as x = 3", (old, text) -> {
            return StateEdits.change(old, index, found -> found.withValues(Assignments.read(text)));
        });
        String rewards =
                "time = 1, cost[" + model.actions().stream().findFirst().orElse("go") + "] = 5";
        form.line("Rewards", RewardText.write(state), rewards, (old, text) -> {
            return StateEdits.change(old, index, found -> RewardText.read(text, found, old));
        });
        String start = form.editor.written(model.startRow().get(state.name()));
        Field chance =
                form.field("Start", start, (old, text) -> StateEdits.startWith(old, index, Rows.typed(text, old)));
        form.line("Start", chance.prompt("chance to start here"));
        observations(form, index);
        moves(form, index);
    }

    private static void observations(Form form, int index) {
        State state = form.model().states().get(index);
        RowForm.of(form, "What is seen here", ModelMatrix.OBSERVE, index).ofObservations();
        List<MenuItem> variations = new ArrayList<>();
        for (String action : form.model().actions()) {
            ModelMatrix sheet = ModelMatrix.observeAfter(action);
            if (state.observeAfter().containsKey(action)) {
                UnaryOperator<Pomdp> clear = old -> sheet.change(old, index, row -> Map.of());
                RowForm.of(form, "Seen after " + action, sheet, index)
                        .ofObservations(form.tool("Use the usual observations after " + action, Feather.X, clear));
            } else {
                UnaryOperator<Pomdp> vary = old ->
                        sheet.change(old, index, row -> old.states().get(index).row(RowKey.OBSERVE));
                variations.add(new Command(action, () -> form.editor.edit("Observe by action", vary)).menuItem());
            }
        }
        if (!variations.isEmpty() && !state.observe().isEmpty()) {
            form.add(Widgets.menuButton("Seen differently after…", variations));
        }
    }

    private static void moves(Form form, int index) {
        Optional<String> home = Optional.of(form.model().states().get(index).name());
        List<String> actions = form.editor.shownActions();
        for (String action : actions.stream().limit(MOST_ACTIONS).toList()) {
            RowForm.of(form, "On " + action, ModelMatrix.next(action), index).ofStates(home, "stays here");
        }
        if (actions.size() > MOST_ACTIONS) {
            form.note("Choose an action above the graph to see the others.");
        }
        Widgets.styled(form.adder("Add an action", "add an action", NameEdits.ACTIONS::addAll), "apart");
    }

    static void edge(Form form, Link.Ends edge) {
        Pomdp model = form.model();
        State source = model.states().get(edge.from());
        String target = model.states().get(edge.to()).name();
        form.heading("Probability by action");
        for (String action : model.actions()) {
            Amount value = ModelMatrix.next(action).row(source).get(target);
            form.probability(
                    "Under " + action, action, value, (old, typed) -> StateEdits.connect(old, edge, action, typed));
        }
        HBox buttons = Widgets.row(6, new Command("Delete the edge", form.editor::delete).button("small"));
        if (source.bends().containsKey(target)) {
            UnaryOperator<Pomdp> unbend = old -> StateEdits.bend(old, edge, OptionalDouble.empty());
            buttons.getChildren().add(form.button("Route it automatically", unbend));
        }
        form.add(Widgets.styled(buttons, "apart"));
    }

    static void several(Form form) {
        EditorViewModel editor = form.editor;
        Set<Integer> states = editor.picked().states();
        form.line("Label all", "", "such as fail", (old, label) -> {
            Set<Integer> chosen = label.isEmpty() ? Set.of() : states;
            return StateEdits.change(old, chosen, state -> StateEdits.labelled(state, label));
        });
        Field seen = form.field("Seen in all", "", (old, text) -> {
            Pomdp model = old;
            for (int index : text.isEmpty() ? Set.<Integer>of() : states) {
                model = StateEdits.observe(model, index, text);
            }
            return model;
        });
        form.line("All observe", seen.prompt("such as near = 0.9, far"));
        Button uniform = form.button("Start uniformly in these", old -> {
            List<String> names =
                    states.stream().sorted().map(old.stateNames()::get).toList();
            return old.withStartRow(Rows.filled(Map.of(), names));
        });
        Button row = new Command("Align in a row", () -> editor.align(true)).button("small");
        Button column = new Command("Align in a column", () -> editor.align(false)).button("small");
        Button delete = new Command("Delete these", editor::delete).button("small");
        form.add(Widgets.styled(new FlowPane(6, 6, row, column, uniform, delete), "apart"));
    }
}
