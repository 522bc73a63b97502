package belay.ui.learn.table;

import belay.ui.common.Widgets;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.text.Text;

/** One square of the table. A corrected cell shows its old 1 struck out beside the 0. */
final class TableCellView extends Label {
    private final Text old = Widgets.styled(new Text("1"), "old");
    private final Node correction = Widgets.row(0, old, Widgets.styled(new Text("→"), "arrow"));

    TableCellView(String kind) {
        getStyleClass().setAll("square", kind);
        setManaged(false);
        setGraphicTextGap(0);
    }

    void setMarks(Set<String> marks) {
        for (String mark :
                List.of("one", "zero", "new", "corrected", "lit", "clash", "selected", "pointed", "outdated")) {
            Widgets.mark(this, mark, marks.contains(mark));
        }
        setGraphic(marks.contains("corrected") ? correction : null);
    }
}
