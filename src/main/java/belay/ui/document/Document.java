package belay.ui.document;

import belay.io.formats.ModelText;
import belay.io.formats.TextBuild;
import belay.io.prism.PrismText;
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

/**
 * The model being worked on, with all its earlier versions. An edit makes a new model, so undo is a list.
 *
 * <p>Its source is either the drawing or a text, never both. With a text, the model is the last that the text gave, and an edit of
 * its constants or formulas is written into the text.
 */
public final class Document {
    private static final String TYPING = "Type";
    /** Of larger models that a text gave, only the latest is kept. Undo builds the others again. */
    private static final int MOST_STATES_KEPT = 500;

    private final List<Entry> versions = new ArrayList<>();
    private final ReadOnlyObjectWrapper<Optional<ModelText>> text = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<TextBuild>> build = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyIntegerWrapper refusals = new ReadOnlyIntegerWrapper();
    private final ReadOnlyObjectWrapper<Version> current = new ReadOnlyObjectWrapper<>(new Version(Pomdp.BLANK, 0, ""));
    private final IntegerProperty position = new SimpleIntegerProperty();
    private final IntegerProperty count = new SimpleIntegerProperty(1);
    private final ReadOnlyIntegerWrapper openings = new ReadOnlyIntegerWrapper();
    private final ObjectProperty<Optional<Contents.Attachment>> supervisor =
            new SimpleObjectProperty<>(Optional.empty());
    /** The name of the edits that are being merged into one; empty if none are. */
    private String gesture = "";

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

    /** {@code build} is what gave the model, and may be of an earlier text. */
    private record Entry(Version version, Optional<ModelText> text, Optional<TextBuild> build) {
        Entry with(Version changed) {
            return new Entry(changed, text, build);
        }
    }

    public Document() {
        versions.add(new Entry(current.get(), Optional.empty(), Optional.empty()));
    }

    private Entry entry() {
        return versions.get(position.get());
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
        return new Contents(model(), supervisor.get(), text());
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
        position.set(0);
        versions.clear();
        versions.add(new Entry(new Version(contents.model(), 0, ""), contents.text(), Optional.empty()));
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
        gesture = "";
    }

    /** Choosing is looking, not editing. */
    public void chooseFormula(int index) {
        versions.set(
                position.get(),
                entry().with(new Version(model(), index, current.get().edit())));
        moveTo(position.get());
    }

    private void record(String name, Pomdp next, int formulaIndex, boolean mergeable) {
        if (next.equals(model())) {
            return;
        }
        List<String> foreign = entry().build().map(TextBuild::foreignFormulas).orElse(List.of());
        Optional<ModelText> following = text().flatMap(source -> source.following(model(), next, foreign));
        if (text().isPresent() && following.isEmpty()) {
            refusals.set(refusals.get() + 1);
            return;
        }
        push(name, new Entry(version(next, formulaIndex, name), following, entry().build()), mergeable);
    }

    private static Version version(Pomdp model, int formulaIndex, String edit) {
        return new Version(
                model, Math.max(0, Math.min(formulaIndex, model.specifications().size() - 1)), edit);
    }

    private void push(String name, Entry next, boolean mergeable) {
        int kept = position.get() + (mergeable && gesture.equals(name) ? 0 : 1);
        versions.subList(kept, versions.size()).clear();
        versions.add(next);
        gesture = mergeable ? name : "";
        show(kept);
    }

    /** The source, if that is a text. Typing changes it, and leaves {@link #currentProperty} alone until the model is built. */
    public ReadOnlyObjectProperty<Optional<ModelText>> textProperty() {
        return text.getReadOnlyProperty();
    }

    public Optional<ModelText> text() {
        return entry().text();
    }

    /** What gave the model, which may be an earlier text. */
    public ReadOnlyObjectProperty<Optional<TextBuild>> buildProperty() {
        return build.getReadOnlyProperty();
    }

    /** Whether the source is a text that has not given the model yet. */
    public boolean isBehindItsText() {
        return text().isPresent() && !text().equals(entry().build().map(TextBuild::source));
    }

    /** Counts up when an edit is not made, because only the text can say it. */
    public ReadOnlyIntegerProperty refusalsProperty() {
        return refusals.getReadOnlyProperty();
    }

    /**
     * Makes a text in the PRISM language the document's source, and so shows it in the Text tab. Undo brings back what was there, and the
     * text is never saved over a drawing's file. If the text has no formulas, the model's are written into it.
     */
    public void openText(String prism) {
        String whole =
                PrismText.formulas(prism).isEmpty() ? PrismText.withFormulas(prism, model().specifications()) : prism;
        openText(ModelText.of(model().name(), whole));
    }

    /** The same, with the text as it is. */
    public void openText(ModelText source) {
        push("Turn into text", new Entry(current.get(), Optional.of(source), Optional.empty()), false);
    }

    /** Makes the model the source in place of its text. Undo brings the text back. */
    public void dropText() {
        push("Turn into a drawing", new Entry(current.get(), Optional.empty(), Optional.empty()), false);
    }

    /** Edits of one name in a row are undone as one, until {@link #endGesture}. */
    public void editText(String name, UnaryOperator<ModelText> change) {
        Optional<ModelText> changed = text().map(change);
        if (!changed.equals(text())) {
            push(name, new Entry(current.get(), changed, entry().build()), true);
        }
    }

    /** What is typed without a pause is undone as one. */
    public void type(String typed) {
        editText(TYPING, source -> source.withText(typed));
    }

    boolean isTyping() {
        return gesture.equals(TYPING);
    }

    void endTyping() {
        gesture = isTyping() ? "" : gesture;
    }

    /** Takes the model that the current text gave. It is no edit, and the chosen formula stays chosen. */
    void adopt(TextBuild built, Pomdp model) {
        Version now = current.get();
        List<String> formulas = model.specifications();
        boolean stays = now.formulaIndex() < formulas.size()
                && formulas.get(now.formulaIndex()).equals(formula());
        int chosen = stays || !formulas.contains(formula()) ? now.formulaIndex() : formulas.indexOf(formula());
        UnaryOperator<Entry> rebased = old -> new Entry(
                version(model, old.version().formulaIndex(), old.version().edit()), old.text(), Optional.of(built));
        versions.replaceAll(
                old -> old.text().isPresent() && old.version().model().states().size() > MOST_STATES_KEPT
                        ? rebased.apply(old)
                        : old);
        versions.set(position.get(), new Entry(version(model, chosen, now.edit()), text(), Optional.of(built)));
        show(position.get());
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
        endGesture();
        show(index);
    }

    private void show(int index) {
        count.set(versions.size());
        position.set(index);
        current.set(entry().version());
        build.set(entry().build());
        text.set(entry().text());
    }
}
