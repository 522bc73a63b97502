package belay.ui.model;

import belay.model.Amount;
import belay.model.Pomdp;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.Field;
import belay.ui.common.Widgets;
import belay.ui.edit.Rows;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.Ikon;

/** A column of fields being put together, each of which makes one edit. */
final class Form {
    private final EditorViewModel editor;
    private final Dialogs dialogs;
    private final List<Node> parts = new ArrayList<>();
    private final Set<String> constants = new HashSet<>();

    Form(EditorViewModel editor, Dialogs dialogs) {
        this.editor = editor;
        this.dialogs = dialogs;
    }

    EditorViewModel editor() {
        return editor;
    }

    Dialogs dialogs() {
        return dialogs;
    }

    /** An observation's brief name, and any other name as it is. */
    String briefly(String name) {
        return editor.briefNames().abbreviate(name);
    }

    List<Node> parts() {
        return parts;
    }

    /** Records that the form shows a constant, and returns false if it did already. */
    boolean introduces(String constant) {
        return constants.add(constant);
    }

    void add(Node part) {
        parts.add(part);
    }

    void heading(String title, Node... tools) {
        HBox row = Widgets.styled(
                Widgets.row(6, Widgets.paragraph(title, "card-title"), Widgets.spacer()), "form-heading");
        row.getChildren().addAll(tools);
        add(row);
    }

    void note(String text) {
        add(Widgets.paragraph(text, "muted", "small"));
    }

    Field field(String name, String text, BiFunction<Pomdp, String, Pomdp> edit) {
        return Widgets.growing(new Field(
                name, text, dialogs, typed -> editor.edit(name, model -> edit.apply(model, typed))));
    }

    void line(String name, Node control) {
        add(Widgets.row(8, Widgets.label(name, "muted", "form-label"), control));
    }

    /** An empty field means 0. */
    void probability(String name, String caption, Optional<Amount> value, BiFunction<Pomdp, Amount, Pomdp> edit) {
        Field field = field(
                        name,
                        value.map(editor::written).orElse(""),
                        (model, typed) -> edit.apply(model, Rows.typed(typed, model)))
                .prompt("0");
        HBox.setHgrow(field, Priority.NEVER);
        Widgets.mark(
                field, "expression", value.filter(amount -> !amount.isPlain()).isPresent());
        add(Widgets.row(
                8, Widgets.paragraph(caption, "form-outcome"), Widgets.spacer(), Widgets.styled(field, "probability")));
    }

    Button button(String name, UnaryOperator<Pomdp> edit) {
        return new Command(name, () -> editor.edit(name, edit)).button("small");
    }

    Button tool(String name, Ikon icon, UnaryOperator<Pomdp> edit) {
        return new Command(name, () -> editor.edit(name, edit)).icon(icon).iconButton();
    }
}
