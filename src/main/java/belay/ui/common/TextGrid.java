package belay.ui.common;

import belay.io.figure.TextTable;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** A table of text that can be exported. Its first row is the heading, and its first column names the rows. */
public final class TextGrid extends GridPane {
    private final List<List<String>> rows = new ArrayList<>();

    public TextGrid(String name, List<List<String>> first) {
        getStyleClass().add("text-grid");
        setId(Widgets.id(name));
        first.forEach(this::append);
        ExportableTable.offer(this, () -> {
            TextTable table = new TextTable(List.copyOf(rows), 1, 0);
            return List.of(new ExportableTable(name, () -> table));
        });
    }

    public void append(List<String> cells) {
        for (int column = 0; column < cells.size(); column++) {
            Label cell = Widgets.rigid(cells.get(column), rows.isEmpty() ? "muted" : "figure");
            setHalignment(cell, column == 0 ? HPos.LEFT : HPos.RIGHT);
            add(cell, column, rows.size());
        }
        rows.add(cells);
    }
}
