package belay.ui.document;

import belay.model.Pomdp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The model being worked on, with all its earlier versions. An edit makes a new model, so undo is a list. */
public final class Document {
    private final List<Version> versions = new ArrayList<>();
    private final ReadOnlyObjectWrapper<Version> current = new ReadOnlyObjectWrapper<>(new Version(Pomdp.BLANK, 0, ""));
    private final IntegerProperty position = new SimpleIntegerProperty();
    private final IntegerProperty count = new SimpleIntegerProperty(1);
    private final ReadOnlyIntegerWrapper openings = new ReadOnlyIntegerWrapper();
    private final ObjectProperty<Optional<Contents.Attachment>> supervisor =
            new SimpleObjectProperty<>(Optional.empty());
    private boolean merging;

    /**
     * The model after an edit.
     *
     * @param formulaIndex which of its formulas is chosen
     * @param edit what the user did to get here
     */
    public record Version(Pomdp model, int formulaIndex, String edit) {
        /** The chosen formula; empty if the model has none. */
        public String formula() {
            return model.specifications().isEmpty()
                    ? ""
                    : model.specifications().get(formulaIndex);
        }
    }

    public Document() {
        versions.add(current.get());
    }

    public ReadOnlyObjectProperty<Version> currentProperty() {
        return current.getReadOnlyProperty();
    }

    public Pomdp model() {
        return current.get().model();
    }

    /** The supervisor that goes with the model. It has an undo of its own, in its view. */
    public ObjectProperty<Optional<Contents.Attachment>> supervisorProperty() {
        return supervisor;
    }

    public Contents contents() {
        return new Contents(model(), supervisor.get());
    }

    public String formula() {
        return current.get().formula();
    }

    /** Counts up each time that another model is opened, after {@link #currentProperty} has changed. */
    public ReadOnlyIntegerProperty openingsProperty() {
        return openings.getReadOnlyProperty();
    }

    /** Starts afresh on another model. */
    public void open(Contents contents) {
        supervisor.set(contents.supervisor());
        versions.clear();
        versions.add(new Version(contents.model(), 0, ""));
        moveTo(0);
        openings.set(openings.get() + 1);
    }

    /** Whether the model is as it was opened, with nothing to undo or redo. */
    public boolean isFresh() {
        return versions.size() == 1;
    }

    /** An edit that changes nothing leaves nothing to undo. */
    public void edit(String name, UnaryOperator<Pomdp> change) {
        record(name, change.apply(model()), current.get().formulaIndex(), false);
    }

    /** Edits of one name in a row are undone as one, until {@link #endGesture}. */
    public void editInAGesture(String name, UnaryOperator<Pomdp> change) {
        record(name, change.apply(model()), current.get().formulaIndex(), true);
    }

    /** Changes the list of formulas, and chooses one. */
    public void editFormulas(String name, List<String> formulas, int chosen) {
        record(name, model().withSpecifications(formulas), chosen, false);
    }

    /** Replaces the chosen formula. Edits of one name in a row are undone as one, until {@link #endGesture}. */
    public void editFormula(String name, String text) {
        List<String> formulas =
                new ArrayList<>(model().specifications().isEmpty() ? List.of("") : model().specifications());
        formulas.set(current.get().formulaIndex(), text);
        record(name, model().withSpecifications(formulas), current.get().formulaIndex(), true);
    }

    public void endGesture() {
        merging = false;
    }

    /** Choosing is looking, not editing. */
    public void chooseFormula(int index) {
        versions.set(position.get(), new Version(model(), index, current.get().edit()));
        moveTo(position.get());
    }

    private void record(String name, Pomdp next, int formulaIndex, boolean mergeable) {
        if (next.equals(model())) {
            return;
        }
        int kept =
                position.get() + (mergeable && merging && current.get().edit().equals(name) ? 0 : 1);
        versions.subList(kept, versions.size()).clear();
        versions.add(new Version(
                next, Math.max(0, Math.min(formulaIndex, next.specifications().size() - 1)), name));
        moveTo(kept);
        merging = mergeable;
    }

    public BooleanBinding canUndo() {
        return position.greaterThan(0);
    }

    public BooleanBinding canRedo() {
        return position.lessThan(count.subtract(1));
    }

    public void undo() {
        moveTo(Math.max(0, position.get() - 1));
    }

    public void redo() {
        moveTo(Math.min(versions.size() - 1, position.get() + 1));
    }

    private void moveTo(int index) {
        merging = false;
        count.set(versions.size());
        position.set(index);
        current.set(versions.get(index));
    }
}
