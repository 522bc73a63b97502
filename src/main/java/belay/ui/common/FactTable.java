package belay.ui.common;

import belay.io.text.Prose;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** A short table of names and values. */
public final class FactTable extends GridPane {
    public FactTable() {
        getStyleClass().add("facts");
    }

    public FactTable with(String name, Prose value) {
        Label key = Widgets.rigid(name, "muted");
        setValignment(key, VPos.TOP);
        ProseView text = ProseView.of(value);
        setHgrow(text, Priority.ALWAYS);
        addRow(getRowCount(), key, text);
        return this;
    }

    public FactTable with(String name, String value) {
        return with(name, Prose.of("{}", value));
    }
}
