package belay.ui.formula;

import belay.pctl.FormulaText;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.document.Document;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;

/** Offers the labels, actions and observations that complete the name being typed. Tab takes the first. */
final class Completion extends HBox {
    private static final int MOST_OFFERED = 6;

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

    private void offer() {
        getChildren().clear();
        String text = field.getText();
        FormulaText.nameAt(text, Math.min(field.getCaretPosition(), text.length()))
                .filter(span -> field.isFocused() && field.getSelection().getLength() == 0)
                .ifPresent(span -> new Vocabulary(document.model())
                        .completions(text.substring(0, span.start()), span.in(text)).stream()
                                .limit(MOST_OFFERED)
                                .forEach(name -> {
                                    Button button = new Command(
                                                    name, () -> field.replaceText(span.start(), span.end(), name))
                                            .button();
                                    button.setFocusTraversable(false);
                                    getChildren().add(button);
                                }));
        setVisible(!getChildren().isEmpty());
        getChildren().add(Widgets.caption("  Tab takes the first"));
    }
}
