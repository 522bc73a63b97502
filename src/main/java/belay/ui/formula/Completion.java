package belay.ui.formula;

import belay.model.Pomdp;
import belay.model.State;
import belay.pctl.FormulaText;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.document.Document;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;

/** Offers the labels that complete the name being typed. Tab takes the first. */
final class Completion extends HBox {
    private static final int MOST_OFFERED = 6;
    static final int MOST_STATES_SEARCHED = 5000;

    private final FormulaField field;
    private final Document document;

    Completion(FormulaField field, Document document) {
        super(4);
        this.field = field;
        this.document = document;
        getStyleClass().add("completion");
        setAlignment(Pos.CENTER_LEFT);
        setMinSize(0, 0);
        setPrefHeight(0);
        Observe.now(this::offer, field.textProperty(), field.caretPositionProperty(), field.focusedProperty());
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isShiftDown() && isVisible()) {
                event.consume();
                ((Button) getChildren().get(0)).fire();
            }
        });
    }

    /** The names that start with what has been typed, as a formula writes them. None if it is complete. */
    static List<String> matches(Pomdp model, String typed) {
        String start = typed.replace("\"", "").toLowerCase(Locale.ROOT);
        List<State> states = model.states().stream().limit(MOST_STATES_SEARCHED).toList();
        List<String> labels = new ArrayList<>();
        states.forEach(state -> labels.addAll(state.labels()));
        labels.addAll(model.declaredLabels());
        states.forEach(state -> labels.addAll(state.observables().keySet()));
        states.forEach(state -> labels.add(state.name()));
        Set<String> all = new LinkedHashSet<>();
        labels.forEach(label -> all.add(FormulaText.quoted(label)));
        if (!typed.startsWith("\"")) {
            all.addAll(model.constants().keySet());
            states.forEach(state -> all.addAll(state.values().keySet()));
        }
        all.removeIf(name -> !name.replace("\"", "").toLowerCase(Locale.ROOT).startsWith(start));
        return all.contains(typed) || all.contains("\"" + typed + "\"")
                ? List.of()
                : all.stream().limit(MOST_OFFERED).toList();
    }

    private void offer() {
        getChildren().clear();
        String text = field.getText();
        FormulaText.nameAt(text, Math.min(field.getCaretPosition(), text.length()))
                .filter(span -> field.isFocused() && field.getSelection().getLength() == 0)
                .ifPresent(span -> matches(document.model(), span.in(text)).forEach(name -> {
                    Button button = new Command(name, () -> field.replaceText(span.start(), span.end(), name)).button();
                    button.setFocusTraversable(false);
                    getChildren().add(button);
                }));
        setVisible(!getChildren().isEmpty());
        getChildren().add(Widgets.caption("  Tab takes the first"));
    }
}
