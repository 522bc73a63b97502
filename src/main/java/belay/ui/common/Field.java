package belay.ui.common;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/**
 * A text field that takes effect on Enter or on leaving it. If what was typed is refused, it stays there, marked, and
 * a notice gives the reason.
 */
public final class Field extends TextField {
    private final Consumer<String> accept;
    private final Dialogs dialogs;
    private String accepted;
    private boolean arriving;

    /** {@code accept} refuses a text by throwing an {@link IllegalArgumentException} with a message for the user. */
    public Field(String name, String text, Dialogs dialogs, Consumer<String> accept) {
        super(text);
        this.accept = accept;
        this.dialogs = dialogs;
        accepted = text;
        setId(Widgets.id(name));
        setAccessibleText(name);

        // The click that brings the focus selects all, so that typing replaces a value.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> arriving = getScene().getFocusOwner() != this);
        addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (arriving && getSelection().getLength() == 0) {
                selectAll();
            }
        });
        textProperty().addListener((observed, before, after) -> Widgets.mark(this, "refused", false));
        focusedProperty().addListener((observed, before, focused) -> {
            if (!focused && getScene() != null && getScene().getFocusOwner() != this) {
                commit();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                // In a dialog, an Enter that applies the field must not also press the default button.
                event.consume();
                commit();
            } else if (event.getCode() == KeyCode.ESCAPE && isEdited()) {
                setText(accepted);
                event.consume();
            } else if (event.isShortcutDown() && event.getCode() == KeyCode.Z && !isEdited() && getParent() != null) {
                // With nothing typed here, undo is the document's.
                event.consume();
                getParent().fireEvent(event.copyFor(getParent(), getParent()));
            }
        });
    }

    /** For how many times something is to be simulated. */
    public static Field runs(String name, int runs, Dialogs dialogs, IntConsumer accept) {
        return new Field(name, String.valueOf(runs), dialogs, text -> accept.accept(wholeNumber(text, 1, 100_000_000)));
    }

    public static Field seed(long seed, Dialogs dialogs, IntConsumer accept) {
        return new Field(
                "Seed", String.valueOf(seed), dialogs, text -> accept.accept(wholeNumber(text, 0, Integer.MAX_VALUE)));
    }

    /** Reads a whole number, or refuses it. */
    public static int wholeNumber(String text, int least, int greatest) {
        String digits = text.replaceAll("[,_ ](?=\\d{3})", "");
        if (!digits.matches("\\d{1,10}") || Long.parseLong(digits) < least || Long.parseLong(digits) > greatest) {
            throw new IllegalArgumentException(
                    String.format(Locale.ROOT, "type a whole number from %,d to %,d", least, greatest));
        }
        return Integer.parseInt(digits);
    }

    public Field prompt(String text) {
        setPromptText(text);
        return this;
    }

    /** Shows a text that is in effect already. */
    public void show(String text) {
        accepted = text;
        setText(text);
    }

    public boolean isEdited() {
        return !getText().equals(accepted);
    }

    private void commit() {
        if (!isEdited()) {
            return;
        }
        String before = accepted;
        try {
            accepted = getText();
            accept.accept(getText().strip());
        } catch (IllegalArgumentException e) {
            accepted = before;
            Widgets.mark(this, "refused", true);
            dialogs.tell(Widgets.sentence(String.valueOf(e.getMessage())));
        }
    }
}
