package belay.ui.document;

import belay.io.formats.ModelText;
import belay.model.Value;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** Asks for the values of the constants that a text leaves open. */
public final class ConstantsDialog {
    private ConstantsDialog() {}

    /** For the document's text, beside which the values are then kept. */
    public static void askFor(Document document, WindowContext context, List<String> names) {
        show(
                context,
                names,
                values -> document.editText("Give values", source -> {
                    Map<String, Value> given = new HashMap<>(source.given());
                    given.putAll(values);
                    return new ModelText(source.name(), source.text(), given, source.properties());
                }));
    }

    public static void show(WindowContext context, List<String> names, Consumer<Map<String, Value>> then) {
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
        Command open = new Command("Use Them", () -> then.accept(values)).enabledWhen(complete);
        context.ask("The model needs values for its constants", new VBox(10, form, fault), open);
    }
}
