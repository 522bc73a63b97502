package belay.ui.model;

import static java.util.Objects.requireNonNull;

import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.Value;
import belay.model.expression.Names;
import belay.model.parameter.Constants;
import belay.ui.common.Command;
import belay.ui.common.Field;
import belay.ui.common.Widgets;
import belay.ui.edit.Assignments;
import belay.ui.edit.SliderRange;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.feather.Feather;

/** The inspector's fields for the constants: for each a name, a value and a slider. */
final class ConstantsForm {
    private static final int MOST_CONSTANTS = 24;

    private ConstantsForm() {}

    static void fill(Form form, Command sweep) {
        Pomdp model = form.model();
        Set<String> inProbabilities = Constants.inProbabilities(model);
        form.heading("Constants", sweep.button("small"));
        model.constants().keySet().stream()
                .sorted(Comparator.comparing(name -> isDerived(model, name)))
                .limit(MOST_CONSTANTS)
                .filter(form::introduces)
                .forEach(name -> constant(form, name, inProbabilities));
        if (model.constants().size() > MOST_CONSTANTS) {
            form.note("and " + (model.constants().size() - MOST_CONSTANTS) + " more");
        }
        if (form.editor.fromText.get()) {
            form.note(
                    model.constants().isEmpty()
                            ? "A line such as const double p = 0.9; gets a slider here."
                            : "Setting one changes its value in the text, if it has one there.");
            return;
        }
        if (model.source().isPresent()) {
            form.note("Setting one reads the PRISM text again. After an edit of the states they are fixed.");
        }
        form.adder("Add a constant", "add one, such as p = 0.9", (old, text) -> {
            Map<String, Value> added = Assignments.read(text);
            added.keySet().forEach(name -> Constants.requireFree(old, name));
            return Constants.with(old, added);
        });
    }

    /** A slider for each constant of a row that the form does not have yet, so that it can be tried where it is used. */
    static void slidersFor(Form form, Map<String, Amount> row) {
        Pomdp model = form.model();
        for (Amount amount : row.values()) {
            for (String name : Names.bare(amount.expression())) {
                if (model.constants().containsKey(name) && form.introduces(name)) {
                    Field typed = valueField(form, name);
                    slider(form, name, typed, Constants.inProbabilities(model))
                            .map(slider -> Widgets.row(6, Widgets.label(name, "muted"), Widgets.growing(slider), typed))
                            .ifPresent(line -> form.add(Widgets.styled(line, "constant")));
                }
            }
        }
    }

    private static boolean isDerived(Pomdp model, String name) {
        return model.source().filter(source -> !source.free().contains(name)).isPresent();
    }

    private static void constant(Form form, String name, Set<String> inProbabilities) {
        Field typed = valueField(form, name);
        if (form.model().source().isPresent() || form.editor.fromText.get()) {
            typed.setDisable(form.editor.fromText.get() && isDerived(form.model(), name));
            form.add(Widgets.row(2, Widgets.label(name, "form-outcome"), Widgets.spacer(), typed));
        } else {
            Field rename =
                    form.field("Rename constant " + name, name, (old, text) -> Constants.renamed(old, name, text));
            Button remove = form.tool(
                    "Remove " + name + ", and keep its numbers", Feather.X, old -> Constants.without(old, name));
            form.add(Widgets.row(2, rename, typed, remove));
        }
        slider(form, name, typed, inProbabilities).ifPresent(form::add);
    }

    private static Field valueField(Form form, String name) {
        ConstantEdits edits = form.editor.constants;
        Value value = requireNonNull(form.model().constants().get(name));
        Field field = new Field("Value of " + name, value.written(), form.editor.context.dialogs(), text -> {
            form.editor.document.endGesture();
            edits.set(name, Assignments.value(text));
            form.editor.document.endGesture();
        });
        return Widgets.styled(field, "probability");
    }

    /** Nothing for a constant that is no number, or follows from others. */
    private static Optional<Slider> slider(Form form, String name, Field typed, Set<String> inProbabilities) {
        Pomdp model = form.model();
        if (!(model.constants().get(name) instanceof Value.Numeric numeric) || isDerived(model, name)) {
            return Optional.empty();
        }
        ConstantEdits edits = form.editor.constants;
        SliderRange range = SliderRange.of(model, name, inProbabilities);
        double value = numeric.number().doubleValue();
        Slider slider = new Slider(range.low().doubleValue(), range.high().doubleValue(), value);
        slider.setId("slider-" + name);
        slider.setAccessibleText("Slider of " + name);
        slider.setBlockIncrement(range.step().doubleValue());
        slider.valueProperty().addListener((observed, before, moved) -> {
            Value.Numeric nearest = new Value.Numeric(range.nearest(moved.doubleValue()));
            typed.show(nearest.written());
            edits.set(name, nearest);
        });
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> form.editor.document.endGesture());
        return Optional.of(slider);
    }
}
