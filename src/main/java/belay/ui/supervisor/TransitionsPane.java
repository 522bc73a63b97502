package belay.ui.supervisor;

import belay.automaton.Dfa;
import belay.io.text.Prose;
import belay.model.Alphabet;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.graph.Trace;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;

/** The transitions of one state, each to be switched on or off, or sent elsewhere. */
final class TransitionsPane extends VBox implements SupervisorTool {
    private static final int MOST_ROWS = 120;

    private final SupervisorViewModel viewModel;
    private final Consumer<DiagramHighlight> highlight;
    private final ObjectProperty<Integer> state = new SimpleObjectProperty<>(Dfa.INITIAL);

    TransitionsPane(SupervisorViewModel viewModel, Consumer<DiagramHighlight> highlight) {
        this.viewModel = viewModel;
        this.highlight = highlight;
        getStyleClass().add("proof");
        setId("transitions");
        setSpacing(3);
        Observe.changes(() -> viewModel.checkedProperty().get().ifPresent(this::show), state);
    }

    ObjectProperty<Integer> stateProperty() {
        return state;
    }

    @Override
    public void show(CheckedAutomaton checked) {
        Draft draft = checked.held().draft();
        if (state.get() >= draft.base().stateCount()) {
            state.set(Dfa.INITIAL);
            return;
        }
        Optional<String> focused = Optional.ofNullable(getScene())
                .map(Scene::getFocusOwner)
                .filter(owner -> isFocusWithin())
                .map(Node::getId);
        Alphabet alphabet = checked.held().alphabet();
        getChildren()
                .setAll(Widgets.row(
                        4,
                        Widgets.label("Transitions of", "card-title"),
                        stateMenu("state-menu", draft, state.get(), state::set),
                        Widgets.label("or click a state", "muted", "small")));
        for (int symbol = 0; symbol < Math.min(MOST_ROWS, alphabet.size()); symbol++) {
            Draft.Transition transition = new Draft.Transition(state.get(), symbol);
            Draft.Setting setting = draft.setting(transition, alphabet);
            CheckBox box = Widgets.named(
                    new CheckBox("see " + alphabet.observationInWords(symbol) + ", do " + alphabet.actionName(symbol)),
                    "switch-" + symbol);
            box.setMnemonicParsing(false);
            box.setSelected(setting.on());
            box.setOnAction(event ->
                    viewModel.edit(draft.with(transition, new Draft.Setting(box.isSelected(), setting.target()))));
            MenuButton target = stateMenu(
                    "target-" + symbol,
                    draft,
                    setting.target(),
                    other -> viewModel.edit(draft.with(transition, new Draft.Setting(true, other))));
            target.setText("→ " + target.getText());
            target.setVisible(setting.on());
            getChildren()
                    .add(Widgets.row(
                            8,
                            Widgets.rigid(String.valueOf(symbol + 1), "string", "symbol-number"),
                            box,
                            Widgets.spacer(),
                            Widgets.rigid(
                                    setting.on() && !checked.live().contains(transition) ? "never taken" : "",
                                    "muted",
                                    "small"),
                            target));
        }
        if (alphabet.size() > MOST_ROWS) {
            getChildren()
                    .add(Widgets.paragraph(
                            "The other " + Prose.count(alphabet.size() - MOST_ROWS, "symbol")
                                    + " can be edited in the saved file.",
                            "muted",
                            "small"));
        }
        focused.map(id -> lookup("#" + id)).ifPresent(Node::requestFocus);
        highlight.accept(checked.block()
                .map(block -> new Trace(block.history(), OptionalInt.of(block.observation())))
                .or(() -> checked.counterexample().map(Trace::of))
                .map(DiagramHighlight::of)
                .orElse(DiagramHighlight.START));
    }

    private static MenuButton stateMenu(String id, Draft draft, int current, IntConsumer choose) {
        MenuButton button = Widgets.named(Widgets.styled(new MenuButton("q" + current), "quiet"), id);
        button.setMinWidth(USE_PREF_SIZE);
        button.getItems()
                .setAll(IntStream.range(0, Math.min(MOST_ROWS, draft.base().stateCount()))
                        .mapToObj(other -> new Command("q" + other, () -> choose.accept(other)).menuItem())
                        .toList());
        return button;
    }
}
