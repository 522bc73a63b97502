package belay.ui.common;

import com.google.common.collect.ObjectArrays;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;

/** What all features of one window share. */
public record WindowContext(Settings settings, Dialogs dialogs, Chooser chooser, ObjectProperty<Page> page) {
    /** Whether a page is in front, with no dialog over it. */
    public BooleanBinding isAt(Page wanted) {
        return page.isEqualTo(wanted).and(dialogs.showingProperty().not());
    }

    /** Shows a notice that needs no answer. */
    public void tell(String text) {
        dialogs.tell(text);
    }

    public void tellFailure(Throwable failure) {
        tell(Background.describe(failure));
    }

    /** Shows a dialog that can only be closed. */
    public void inform(String title, Node body) {
        dialogs.show(title, body, Dialogs.dismiss("Close"));
    }

    public void inform(String title, String text) {
        dialogs.show(title, text, Dialogs.dismiss("Close"));
    }

    /** Shows a dialog with Cancel and these choices. */
    public void ask(String title, Node body, Command... choices) {
        dialogs.show(title, body, ObjectArrays.concat(Dialogs.dismiss("Cancel"), choices));
    }
}
