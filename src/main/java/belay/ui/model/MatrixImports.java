package belay.ui.model;

import belay.io.TextFile;
import belay.io.text.Prose;
import belay.model.Pomdp;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.edit.ClipboardBlock;
import belay.ui.edit.ModelMatrix;
import belay.ui.edit.NameEdits;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;

/** Brings blocks of cells into a matrix, from the clipboard or a file, and says which names they made. */
final class MatrixImports {
    private static final int MOST_NAMES_TOLD = 6;

    private final EditorViewModel editor;
    private final WindowContext context;
    private final Background reader = new Background();

    MatrixImports(EditorViewModel editor) {
        this.editor = editor;
        context = editor.context;
    }

    void paste(ModelMatrix sheet, int row, int column) {
        String text = Clipboard.getSystemClipboard().getString();
        if (text == null || text.isEmpty()) {
            context.tell("There is no text on the clipboard. Copy a block of cells in a spreadsheet first.");
            return;
        }
        apply("Paste", model -> ClipboardBlock.read(text).pasteInto(model, sheet, row, column));
    }

    void load(ModelMatrix sheet) {
        context.chooser()
                .toOpen("Load " + sheet.title())
                .ifPresent(path -> reader.run(
                        () -> ClipboardBlock.readCsv(TextFile.read(path).text()),
                        block -> apply("Load a matrix", model -> block.pasteInto(model, sheet, 0, 0)),
                        context::tellFailure));
    }

    /** Makes an edit, or says why not. */
    void apply(String name, UnaryOperator<Pomdp> edit) {
        Pomdp before = editor.model();
        try {
            editor.edit(name, edit);
        } catch (IllegalArgumentException e) {
            context.dialogs().refuse(e);
        }
        String made = added(before.stateNames(), editor.model().stateNames(), "state")
                + added(before.observations(), editor.model().observations(), "observation");
        if (!made.isEmpty()) {
            context.tell(made + "Undo goes back.");
        }
    }

    private static String added(List<String> before, List<String> after, String kind) {
        List<String> names = after.subList(Math.min(before.size(), after.size()), after.size());
        String first = names.stream().limit(MOST_NAMES_TOLD).collect(Collectors.joining(", "));
        String end = names.size() > MOST_NAMES_TOLD ? ", … " : ". ";
        return names.isEmpty() ? "" : "Made " + Prose.count(names.size(), kind) + ": " + first + end;
    }

    /** Asks for the name of a new action, adds it, and passes the name on. */
    void addAction(Consumer<String> then) {
        TextField field = Widgets.named(Widgets.input("The action's name", "", ""), "new-action");
        context.ask("Name the new action", field, new Command("Add", () -> {
            String name = field.getText().strip();
            apply("Add an action", model -> NameEdits.ACTIONS.add(model, name));
            then.accept(name);
        }));
    }
}
