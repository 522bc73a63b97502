package belay.ui.model;

import belay.diagram.Link;
import belay.model.Pomdp;
import belay.model.RowKey;
import belay.model.State;
import belay.ui.common.Command;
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
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The inspector's fields for a state, an edge, or several states. */
final class SelectionForm {
    private static final int MOST_ACTIONS = 24;

    private SelectionForm() {}

    static void state(Form form, int index) {
        Pomdp model = form.editor().model();
        State state = model.states().get(index);
        form.line("Name", form.field("Name", state.name(), (old, name) -> StateEdits.rename(old, index, name)));
        form.line(
                "Labels",
                form.field(
                                "Labels",
                                String.join(", ", state.labels()),
                                (old, text) -> StateEdits.change(
                                        old,
                                        index,
                                        found -> found.withLabels(Stream.of(text.split(",", -1))
                                                .map(String::strip)
                                                .filter(label -> !label.isEmpty())
                                                .distinct()
                                                .toList())))
                        .prompt("such as fail, goal"));
        form.line(
                "Variables",
                form.field(
                                "Variables",
                                Assignments.write(state.values()),
                                (old, text) -> StateEdits.change(
                                        old, index, found -> found.withValues(Assignments.read(text))))
                        .prompt("such as x = 3"));
        form.line(
                "Rewards",
                form.field(
                                "Rewards",
                                RewardText.write(state),
                                (old, text) ->
                                        StateEdits.change(old, index, found -> RewardText.read(text, found, old)))
                        .prompt("time = 1, cost["
                                + model.actions().stream().findFirst().orElse("go") + "] = 5"));
        form.line(
                "Start",
                form.field(
                                "Start",
                                Optional.ofNullable(model.startRow().get(state.name()))
                                        .map(form.editor()::written)
                                        .orElse(""),
                                (old, text) -> StateEdits.startWith(old, index, Rows.typed(text, old)))
                        .prompt("chance to start here"));
        cellsToReveal(form, index);
        moves(form, index);
    }

    private static void cellsToReveal(Form form, int index) {
        Pomdp model = form.editor().model();
        State state = model.states().get(index);
        observations(form, index, ModelMatrix.OBSERVE, "What is seen here");
        List<String> usual = new ArrayList<>();
        for (String action : model.actions()) {
            if (state.observeAfter().containsKey(action)) {
                ModelMatrix sheet = ModelMatrix.observeAfter(action);
                observations(
                        form,
                        index,
                        sheet,
                        "Seen after " + action,
                        form.tool(
                                "Use the usual observations after " + action,
                                Feather.X,
                                old -> sheet.change(old, index, row -> Map.of())));
            } else {
                usual.add(action);
            }
        }
        if (!usual.isEmpty() && !state.observe().isEmpty()) {
            MenuButton vary = Widgets.styled(new MenuButton("Seen differently after…"), "quiet");
            usual.forEach(action -> vary.getItems()
                    .add(new Command(
                                    action,
                                    () -> form.editor()
                                            .edit(
                                                    "Observe by action",
                                                    old -> ModelMatrix.observeAfter(action)
                                                            .change(
                                                                    old,
                                                                    index,
                                                                    row -> old.states()
                                                                            .get(index)
                                                                            .row(RowKey.OBSERVE))))
                            .menuItem()));
            form.add(vary);
        }
    }

    private static void moves(Form form, int index) {
        Pomdp model = form.editor().model();
        State state = model.states().get(index);
        List<String> actions =
                form.editor().actionProperty().get().map(List::of).orElse(model.actions());
        List<String> targets = model.stateNames();
        for (String action : actions.stream().limit(MOST_ACTIONS).toList()) {
            ModelMatrix sheet = ModelMatrix.next(action);
            new RowForm(
                            form,
                            "On " + action,
                            sheet.row(state),
                            targets,
                            (old, change) -> sheet.change(old, index, change))
                    .ofStates(Optional.of(state.name()), "stays here");
        }
        if (actions.size() > MOST_ACTIONS) {
            form.note("Choose an action above the graph to see the others.");
        }
        form.add(Widgets.styled(
                form.field("Add an action", "", NameEdits.ACTIONS::addAll).prompt("+ add an action"),
                "adder",
                "apart"));
    }

    private static void observations(Form form, int index, ModelMatrix sheet, String name, Node... tools) {
        Pomdp model = form.editor().model();
        new RowForm(
                        form,
                        name,
                        sheet.row(model.states().get(index)),
                        model.observations(),
                        (old, change) -> sheet.change(old, index, change))
                .ofObservations(tools);
    }

    static void edge(Form form, Link.Ends edge) {
        Pomdp model = form.editor().model();
        State source = model.states().get(edge.from());
        String target = model.states().get(edge.to()).name();
        form.heading("Probability by action");
        for (String action : model.actions()) {
            form.probability(
                    "Under " + action,
                    action,
                    Optional.ofNullable(ModelMatrix.next(action).row(source).get(target)),
                    (old, typed) -> StateEdits.connect(old, edge, action, typed));
        }
        HBox buttons = Widgets.styled(
                Widgets.row(6, new Command("Delete the edge", form.editor()::delete).button("small")), "apart");
        if (source.bends().containsKey(target)) {
            buttons.getChildren()
                    .add(form.button(
                            "Route it automatically", old -> StateEdits.bend(old, edge, OptionalDouble.empty())));
        }
        form.add(buttons);
    }

    static void several(Form form) {
        EditorViewModel editor = form.editor();
        Set<Integer> states = editor.pickedProperty().get().states();
        form.line(
                "Label all",
                form.field("Label all", "", (old, label) -> {
                            List<State> labelled = new ArrayList<>(old.states());
                            states.stream()
                                    .filter(index -> !label.isEmpty())
                                    .forEach(index -> labelled.set(
                                            index,
                                            labelled.get(index)
                                                    .withLabels(Stream.concat(
                                                                    labelled.get(index).labels().stream(),
                                                                    Stream.of(label))
                                                            .distinct()
                                                            .toList())));
                            return old.withStates(labelled);
                        })
                        .prompt("such as fail"));
        form.line(
                "All observe",
                form.field("Seen in all", "", (old, text) -> {
                            Pomdp model = old;
                            for (int index : text.isEmpty() ? Set.<Integer>of() : states) {
                                model = StateEdits.observe(model, index, text);
                            }
                            return model;
                        })
                        .prompt("such as near = 0.9, far"));
        form.add(Widgets.styled(
                new FlowPane(
                        6,
                        6,
                        new Command("Align in a row", () -> editor.align(true)).button("small"),
                        new Command("Align in a column", () -> editor.align(false)).button("small"),
                        form.button(
                                "Start uniformly in these",
                                old -> old.withStartRow(Rows.filled(
                                        Map.of(),
                                        states.stream()
                                                .sorted()
                                                .map(index ->
                                                        old.states().get(index).name())
                                                .toList()))),
                        new Command("Delete these", editor::delete).button("small")),
                "apart"));
    }
}
