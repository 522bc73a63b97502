package belay.ui.model;

import belay.ui.edit.ClipboardBlock;
import java.util.Objects;
import javafx.scene.control.Control;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.controlsfx.control.spreadsheet.SpreadsheetCellEditor;
import org.controlsfx.control.spreadsheet.SpreadsheetCellType;
import org.controlsfx.control.spreadsheet.SpreadsheetColumn;
import org.controlsfx.control.spreadsheet.SpreadsheetView;

/** The matrix's cells. Their field hands a pasted block on to the matrix, and takes Enter for itself. */
final class MatrixCells extends SpreadsheetCellType.StringType {
    private final Runnable pasteBlock;

    MatrixCells(Runnable pasteBlock) {
        this.pasteBlock = pasteBlock;
    }

    @Override
    public SpreadsheetCellEditor createEditor(SpreadsheetView view) {
        return new Editor(view);
    }

    private final class Editor extends SpreadsheetCellEditor {
        private final TextField field = new TextField() {
            @Override
            public void paste() {
                if (ClipboardBlock.isSeveral(
                        Objects.toString(Clipboard.getSystemClipboard().getString(), ""))) {
                    endEdit(false);
                    pasteBlock.run();
                } else {
                    super.paste();
                }
            }
        };

        Editor(SpreadsheetView view) {
            super(view);
            field.setOnKeyPressed(event -> {
                if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                    TablePosition<?, ?> place = view.getSelectionModel().getFocusedCell();
                    // On the last row, an Enter that is not consumed would open the cell again.
                    event.consume();
                    endEdit(event.getCode() == KeyCode.ENTER);
                    if (event.getCode() == KeyCode.ENTER
                            && place.getRow() + 1 < view.getGrid().getRowCount()) {
                        SpreadsheetColumn column = view.getColumns().get(place.getColumn());
                        view.getSelectionModel().clearAndSelect(place.getRow() + 1, column);
                    }
                } else if (event.isShortcutDown() && event.getCode() == KeyCode.V) {
                    event.consume();
                    field.paste();
                }
            });
        }

        @Override
        public void startEdit(Object value, String format, Object... options) {
            field.setText(Objects.toString(value, ""));
            field.requestFocus();
            field.selectAll();
        }

        @Override
        public Control getEditor() {
            return field;
        }

        @Override
        public String getControlValue() {
            return field.getText();
        }

        @Override
        public void end() {
            field.deselect();
        }
    }
}
