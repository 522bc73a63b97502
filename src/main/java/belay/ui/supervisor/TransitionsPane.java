package belay.ui.supervisor;

import belay.automaton.Dfa;
import belay.io.text.Prose;
import belay.model.Alphabet;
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
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;

/** The transitions of one state, each to be switched on or off, or sent elsewhere. */
final class TransitionsPane extends VBox implements SupervisorTool {
    private static final int MOST_ROWS = 120;

    private final SupervisorViewModel viewModel;
    private final Consumer<DiagramHighlight> highlight;
    final ObjectProperty<Integer> state = new SimpleObjectProperty<>(Dfa.INITIAL);

    TransitionsPane(SupervisorViewModel viewModel, Consumer<DiagramHighlight> highlight) {
        this.viewModel = viewModel;
        this.highlight = highlight;
        getStyleClass().add("proof");
        setId("transitions");
        setSpacing(3);
        Observe.changes(() -> viewModel.checked.get().ifPresent(this::show), state);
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
        Optional<Trace> blocked =
                checked.audit().block().map(block -> new Trace(block.history(), OptionalInt.of(block.observation())));
        Optional<Trace> broken = checked.report().counterexample().map(Trace::of);
        highlight.accept(DiagramHighlight.of(blocked.or(() -> broken).orElse(Trace.START)));
    }

    /** Each observation heads the rows of its actions, so that neither name needs cutting. */
    private void list(CheckedAutomaton checked, Draft draft) {
        Alphabet alphabet = checked.held().alphabet().brief();
        Label title = Widgets.label("Transitions of", "card-title");
        MenuButton menu = stateMenu("state-menu", draft, state.get(), state::set);
        getChildren().setAll(Widgets.row(4, title, menu, Widgets.caption("or click a state")));
        for (int symbol = 0; symbol < Math.min(MOST_ROWS, alphabet.size()); symbol++) {
            Draft.Transition transition = new Draft.Transition(state.get(), symbol);
            Draft.Setting setting = draft.setting(transition, alphabet);
            String seen = alphabet.observationInWords(symbol);
            if (symbol == 0 || alphabet.observation(symbol) != alphabet.observation(symbol - 1)) {
                getChildren().add(Widgets.paragraph("On seeing " + seen, "section-title"));
            }
            CheckBox box = Widgets.named(new CheckBox(alphabet.actionName(symbol)), "switch-" + symbol);
            box.setAccessibleText("see " + seen + ", do " + box.getText());
            box.setWrapText(true);
            box.setMinHeight(USE_PREF_SIZE);
            Label idle = Widgets.rigid("never taken", "muted", "small");
            idle.setVisible(setting.on() && !checked.live().contains(transition));
            box.setMnemonicParsing(false);
            box.setSelected(setting.on());
            box.setOnAction(event ->
                    viewModel.edit(draft.with(transition, new Draft.Setting(box.isSelected(), setting.target()))));
            IntConsumer redirect = other -> viewModel.edit(draft.with(transition, new Draft.Setting(true, other)));
            MenuButton target = stateMenu("target-" + symbol, draft, setting.target(), redirect);
            target.setText("→ " + target.getText());
            target.setVisible(setting.on());
            Label number = Widgets.rigid(String.valueOf(symbol + 1), "string", "symbol-number");
            getChildren().add(Widgets.row(8, number, box, Widgets.spacer(), idle, target));
        }
        if (alphabet.size() > MOST_ROWS) {
            String others = Prose.count(alphabet.size() - MOST_ROWS, "symbol");
            getChildren().add(Widgets.footnote("The other " + others + " can be edited in the saved file."));
        }
    }

    private static MenuButton stateMenu(String id, Draft draft, int current, IntConsumer choose) {
        MenuButton button = Widgets.named(Widgets.styled(new MenuButton("q" + current), "quiet"), id);
        button.setMinWidth(USE_PREF_SIZE);
        IntStream.range(0, Math.min(MOST_ROWS, draft.base().stateCount()))
                .forEach(other -> button.getItems().add(Widgets.item("q" + other, () -> choose.accept(other))));
        return button;
    }
}
