package belay.ui.model.text;

import belay.io.prism.Extent;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Finds a text, whatever its case. Enter goes to the next place, and with Shift to the one before. */
final class FindBar extends HBox {
    private static final int MOST_FOUND = 5000;

    private final CodeEditor editor;
    private final TextField field = Widgets.named(Widgets.input("Find in the text", "", "Find"), "find-text");
    private final Label count = Widgets.named(Widgets.rigid("", "muted", "small"), "found");

    FindBar(CodeEditor editor) {
        super(6);
        this.editor = editor;
        getStyleClass().addAll("card-header", "find-bar");
        setAlignment(Pos.CENTER_LEFT);
        getChildren()
                .addAll(
                        Widgets.growing(field),
                        count,
                        Command.tool("Previous match", Feather.CHEVRON_UP, () -> step(-1)),
                        Command.tool("Next match", Feather.CHEVRON_DOWN, () -> step(1)),
                        Command.tool("Close the search", Feather.X, this::close));
        Widgets.show(this, false);
        Observe.changes(() -> step(0), field.textProperty());
        editor.plainTextChanges().filter(change -> isVisible()).subscribe(change -> Platform.runLater(this::search));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
                event.consume();
            } else if (event.getCode() == KeyCode.ENTER && field.isFocused()) {
                step(event.isShiftDown() ? -1 : 1);
                event.consume();
            }
        });
    }

    void open() {
        String selected = editor.getSelectedText();
        Widgets.show(this, true);
        if (!selected.isEmpty() && !selected.contains("\n")) {
            field.setText(selected);
        }
        search();
        field.requestFocus();
        field.selectAll();
    }

    private void close() {
        Widgets.show(this, false);
        editor.mark("found", List.of());
        editor.requestFocus();
    }

    private List<Extent> search() {
        List<Extent> found = field.getText().isEmpty()
                ? List.of()
                : Pattern.compile(field.getText(), Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                        .matcher(editor.getText())
                        .results()
                        .limit(MOST_FOUND)
                        .map(match -> new Extent(match.start(), match.end()))
                        .toList();
        editor.mark("found", found);
        count.setText(field.getText().isEmpty() ? "" : found.isEmpty() ? "not found" : total(found) + " found");
        return found;
    }

    private static String total(List<Extent> found) {
        return found.size() + (found.size() == MOST_FOUND ? "+" : "");
    }

    /** Selects the place before the selection, at it or after it, for -1, 0 and 1, and goes round at the ends. */
    private void step(int direction) {
        List<Extent> found = search();
        if (!found.isEmpty()) {
            int from = direction > 0
                    ? editor.getSelection().getEnd()
                    : editor.getSelection().getStart();
            long earlier = found.stream().filter(place -> place.start() < from).count();
            int index = Math.floorMod(earlier + Math.min(0, direction), found.size());
            editor.select(found.get(index));
            count.setText((index + 1) + " of " + total(found));
        }
    }
}
