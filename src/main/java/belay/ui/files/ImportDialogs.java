package belay.ui.files;

import belay.model.Value;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The dialogs of an import: one that asks for constants, and the list of notes. */
final class ImportDialogs {
    private static final int MOST_NOTES = 10;

    private ImportDialogs() {}

    static void askConstants(WindowContext context, List<String> names, Consumer<Map<String, Value>> then) {
        GridPane form = Widgets.styled(new GridPane(), "form");
        Label fault = Widgets.footnote("");
        Map<String, TextField> fields = new LinkedHashMap<>();
        Map<String, Value> values = new LinkedHashMap<>();
        BooleanProperty complete = new SimpleBooleanProperty();
        for (String name : names) {
            TextField field = Widgets.named(Widgets.input(name, "", ""), "constant-" + name);
            fields.put(name, field);
            form.addRow(form.getRowCount(), Widgets.label(name), field);
        }
        Runnable read = () -> {
            values.clear();
            fault.setText("Each is a number, true or false.");
            fields.forEach((name, field) -> {
                try {
                    if (!field.getText().isBlank()) {
                        values.put(name, Value.parse(field.getText().replace(',', '.')));
                    }
                } catch (NumberFormatException e) {
                    fault.setText(name + ": " + e.getMessage());
                }
            });
            complete.set(values.size() == names.size());
        };
        read.run();
        fields.values().forEach(field -> Observe.changes(read, field.textProperty()));
        Command open = new Command("Open", () -> then.accept(values)).enabledWhen(complete);
        context.ask("The model needs values for its constants", new VBox(10, form, fault), open);
    }

    static Node notes(List<String> notes) {
        VBox lines = Widgets.named(new VBox(6), "notes");
        notes.stream()
                .limit(MOST_NOTES)
                .forEach(note -> lines.getChildren().add(Widgets.paragraph(Widgets.sentence(note), "dialog-text")));
        if (notes.size() > MOST_NOTES) {
            lines.getChildren().add(Widgets.label("And " + (notes.size() - MOST_NOTES) + " more.", "muted"));
        }
        return lines;
    }
}
