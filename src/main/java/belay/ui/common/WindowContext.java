package belay.ui.common;

import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;

/** What all features of one window share. */
public record WindowContext(Settings settings, Dialogs dialogs, Chooser chooser, ObjectProperty<Page> page) {
    /** Whether a page is in front, with no dialog over it. */
    public BooleanBinding isAt(Page wanted) {
        return page.isEqualTo(wanted).and(dialogs.showingProperty().not());
    }
}
