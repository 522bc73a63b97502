package belay.ui.model;

import belay.model.Amount;
import belay.model.Pomdp;
import belay.ui.common.Command;
import belay.ui.common.Field;
import belay.ui.common.Widgets;
import belay.ui.edit.Rows;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/** A column of fields being put together, each of which makes one edit. */
final class Form {
    final EditorViewModel editor;

    final List<Node> parts = new ArrayList<>();
    private final Set<String> constants = new HashSet<>();

    Form(EditorViewModel editor) {
        this.editor = editor;
    }

    Pomdp model() {
        return editor.model();
    }

    /** An observation's brief name, and any other name as it is. */
    String briefly(String name) {
        return editor.briefNames().abbreviate(name);
    }

    /** Records that the form shows a constant, and returns false if it did already. */
    boolean introduces(String constant) {
        return constants.add(constant);
    }

    void add(Node part) {
        parts.add(part);
    }

    void heading(String title, Node... tools) {
        HBox row = Widgets.row(6, Widgets.paragraph(title, "card-title"), Widgets.spacer());
        row.getChildren().addAll(tools);
        add(Widgets.styled(row, "form-heading"));
    }

    void note(String text) {
        add(Widgets.paragraph(text, "muted", "small"));
    }

    Field field(String name, String text, BiFunction<Pomdp, String, Pomdp> edit) {
        Consumer<String> accept = typed -> editor.edit(name, model -> edit.apply(model, typed));
        return Widgets.growing(new Field(name, text, editor.context.dialogs(), accept));
    }

    void line(String name, Node control) {
        add(Widgets.row(8, Widgets.label(name, "muted", "form-label"), control));
    }

    /** A field with its name beside it. */
    void line(String name, String text, String prompt, BiFunction<Pomdp, String, Pomdp> edit) {
        line(name, field(name, text, edit).prompt(prompt));
    }

    /** An empty field that adds what is typed. */
    Field adder(String name, String prompt, BiFunction<Pomdp, String, Pomdp> edit) {
        Field field = Widgets.styled(field(name, "", edit).prompt("+ " + prompt), "adder");
        add(field);
        return field;
    }

    /** An empty field means 0. */
    void probability(String name, String caption, @Nullable Amount value, BiFunction<Pomdp, Amount, Pomdp> edit) {
        Field field = field(name, editor.written(value), (model, typed) -> edit.apply(model, Rows.typed(typed, model)));
        Widgets.styled(field.prompt("0"), "probability");
        HBox.setHgrow(field, Priority.NEVER);
        Widgets.mark(field, "expression", value != null && !value.isPlain());
        add(Widgets.row(8, Widgets.paragraph(caption, "form-outcome"), Widgets.spacer(), field));
    }

    Button button(String name, UnaryOperator<Pomdp> edit) {
        return new Command(name, () -> editor.edit(name, edit)).button("small");
    }

    Button tool(String name, Ikon icon, UnaryOperator<Pomdp> edit) {
        return Command.tool(name, icon, () -> editor.edit(name, edit));
    }
}
