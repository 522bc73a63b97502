package belay.ui.supervisor;

import belay.automaton.Dfa;
import belay.io.text.Prose;
import belay.model.Alphabet;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.graph.Trace;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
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
    public void show(CheckedSupervisor shown) {
        if (!(shown instanceof CheckedAutomaton checked)) {
            return;
        }
        Draft draft = checked.held().draft();
        if (state.get() >= draft.base().stateCount()) {
            state.set(Dfa.INITIAL);
            return;
        }
        Widgets.keepingFocus(this, () -> list(checked, draft));
        highlight.accept(checked.audit()
                .block()
                .map(block -> new Trace(block.history(), OptionalInt.of(block.observation())))
                .or(() -> checked.report().counterexample().map(Trace::of))
                .map(DiagramHighlight::of)
                .orElse(DiagramHighlight.START));
    }

    /** Each observation heads the rows of its actions, so that neither name needs cutting. */
    private void list(CheckedAutomaton checked, Draft draft) {
        Alphabet alphabet = checked.held().alphabet().brief();
        getChildren()
                .setAll(Widgets.row(
                        4,
                        Widgets.label("Transitions of", "card-title"),
                        stateMenu("state-menu", draft, state.get(), state::set),
                        Widgets.label("or click a state", "muted", "small")));
        for (int symbol = 0; symbol < Math.min(MOST_ROWS, alphabet.size()); symbol++) {
            Draft.Transition transition = new Draft.Transition(state.get(), symbol);
            Draft.Setting setting = draft.setting(transition, alphabet);
            if (symbol == 0 || alphabet.observation(symbol) != alphabet.observation(symbol - 1)) {
                getChildren()
                        .add(Widgets.paragraph("On seeing " + alphabet.observationInWords(symbol), "section-title"));
            }
            CheckBox box = Widgets.named(new CheckBox(alphabet.actionName(symbol)), "switch-" + symbol);
            box.setAccessibleText("see " + alphabet.observationInWords(symbol) + ", do " + box.getText());
            box.setWrapText(true);
            box.setMinHeight(USE_PREF_SIZE);
            Label idle = Widgets.rigid("never taken", "muted", "small");
            idle.setVisible(setting.on() && !checked.live().contains(transition));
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
                            idle,
                            target));
        }
        if (alphabet.size() > MOST_ROWS) {
            getChildren()
                    .add(Widgets.footnote("The other " + Prose.count(alphabet.size() - MOST_ROWS, "symbol")
                            + " can be edited in the saved file."));
        }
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
