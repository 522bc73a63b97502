package belay.ui.model;

import belay.io.formats.ModelInstantiator;
import belay.model.Pomdp;
import belay.model.Value;
import belay.model.parameter.Constants;
import belay.model.parameter.UnknownConstantException;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.Widgets;
import belay.ui.document.Document;
import belay.ui.edit.Assignments;
import belay.ui.edit.Layouts;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Sets constants, and makes one of a name that was typed. */
final class ConstantEdits {
    /** With more states, working out the expressions would hold up the window. */
    private static final int FEW_STATES = 500;

    private final Document document;
    private final Dialogs dialogs;
    final Background reader = new Background();
    /** Increases when an edit waits for a new constant, so that its field can go back to the model's value. */
    final IntegerProperty offers = new SimpleIntegerProperty();

    ConstantEdits(Document document, Dialogs dialogs) {
        this.document = document;
        this.dialogs = dialogs;
    }

    void editOrOffer(String edit, UnaryOperator<Pomdp> change) {
        try {
            document.edit(edit, change);
        } catch (UnknownConstantException unknown) {
            offer(edit, change, unknown);
        }
    }

    private void offer(String edit, UnaryOperator<Pomdp> change, UnknownConstantException unknown) {
        String name = unknown.name();
        Constants.requireFree(document.model(), name);
        TextField value = Widgets.named(Widgets.input("Its value", "0.5", ""), "new-constant");
        value.setPrefColumnCount(8);
        BooleanBinding valid =
                Bindings.createBooleanBinding(() -> parsed(value.getText()).isPresent(), value.textProperty());
        offers.set(offers.get() + 1);
        String why = Background.describeInput(unknown) + " A constant gets a slider, and can be swept.";
        VBox body =
                new VBox(10, Widgets.paragraph(why, "dialog-text"), Widgets.row(8, Widgets.label(name + " ="), value));
        Command make = new Command("Make It", () -> {
            Value made = parsed(value.getText()).orElseThrow();
            try {
                editOrOffer(edit, model -> change.apply(Constants.with(model, Map.of(name, made))));
            } catch (IllegalArgumentException e) {
                refuse(e);
            }
        });
        Platform.runLater(() -> {
            dialogs.show("Make “" + name + "” a constant?", body, Dialogs.dismiss("Cancel"), make.enabledWhen(valid));
            value.selectAll();
        });
    }

    private static Optional<Value> parsed(String text) {
        try {
            return Optional.of(Assignments.value(text));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** Values that come in a row are undone as one, until {@link Document#endGesture}. */
    void set(String name, Value value) {
        if (document.text().isPresent()) {
            document.editText("Set " + name, text -> text.withConstant(name, value));
            return;
        }
        Pomdp before = document.model();
        if (before.source().isPresent() || before.states().size() > FEW_STATES) {
            reader.run(
                    () -> Layouts.completed(ModelInstantiator.of(before, Map.of(name, value))),
                    changed -> {
                        if (document.model().equals(before)) {
                            document.editInAGesture("Set " + name, unused -> changed);
                        }
                    },
                    this::refuse);
            return;
        }
        try {
            document.editInAGesture("Set " + name, model -> Constants.with(model, Map.of(name, value)));
        } catch (IllegalArgumentException e) {
            refuse(e);
        }
    }

    private void refuse(Throwable failure) {
        offers.set(offers.get() + 1);
        dialogs.refuse(failure);
    }
}
