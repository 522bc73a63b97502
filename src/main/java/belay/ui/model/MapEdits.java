package belay.ui.model;

import belay.model.ModelSource.Grid;
import belay.model.Pomdp;
import belay.model.parameter.GridWorld;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.Observe;
import belay.ui.document.Document;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Takes changes to a map at once, and makes its model in the background. What is undone as one is a stroke. */
final class MapEdits {
    final Background builder = new Background();
    /** The map with the changes that the document does not have yet. */
    final ObjectProperty<Optional<Grid>> pending = new SimpleObjectProperty<>(Optional.empty());

    private final Document document;
    private final Dialogs dialogs;
    private Optional<Grid> recorded;
    /** Whether the document's states may be replaced: they were just painted, or the user has agreed. */
    private boolean replaceable;

    private boolean recording;
    private boolean inStroke;
    private boolean strokeRecorded;
    private String name = "";

    MapEdits(Document document, Dialogs dialogs) {
        this.document = document;
        this.dialogs = dialogs;
        recorded = document.model().map();
        Observe.changes(this::follow, document.currentProperty());
        Observe.changes(this::drop, document.openingsProperty());
    }

    /** Only while the document has a map. */
    Grid map() {
        return pending.get().or(() -> document.model().map()).orElseThrow();
    }

    /** An undo drops what is pending. Any other edit is kept, and the map is built on it. */
    private void follow() {
        Optional<Grid> before = recorded;
        recorded = document.model().map();
        replaceable = recording;
        if (recording) {
            return;
        }
        if (recorded.equals(before)) {
            pending.get().ifPresent(this::build);
        } else {
            drop();
        }
    }

    private void drop() {
        builder.cancel();
        inStroke = false;
        pending.set(Optional.empty());
    }

    /** Begins a stroke. Throws an {@link IllegalArgumentException} if the map cannot have the change. */
    void begin(String edit, UnaryOperator<Grid> change) {
        inStroke = false;
        Grid changed = change.apply(map());
        name = edit;
        inStroke = true;
        strokeRecorded = false;
        go(unused -> changed);
    }

    /** Goes on with the stroke, unless it has been refused. Throws as {@link #begin} does. */
    void go(UnaryOperator<Grid> change) {
        if (inStroke) {
            Optional.of(change.apply(map()))
                    .filter(changed -> !changed.equals(map()))
                    .ifPresent(this::build);
        }
    }

    private void build(Grid map) {
        Pomdp model = document.model();
        boolean unchecked = !replaceable;
        builder.run(
                () -> unchecked && !GridWorld.matchesItsMap(model)
                        ? Optional.<Pomdp>empty()
                        : Optional.of(GridWorld.on(map, model)),
                built -> built.ifPresentOrElse(this::record, () -> ask(map)),
                failure -> {
                    drop();
                    dialogs.refuse(failure);
                });
        pending.set(Optional.of(map));
    }

    private void record(Pomdp built) {
        if (!strokeRecorded) {
            document.endGesture();
        }
        strokeRecorded = true;
        recording = true;
        try {
            document.editInAGesture(name, unused -> built);
        } finally {
            recording = false;
        }
        pending.set(Optional.empty());
    }

    private void ask(Grid map) {
        drop();
        dialogs.show(
                "Replace the edits?",
                "The states have been edited since they were painted. Painting makes them anew from the map. Undo goes back.",
                Dialogs.dismiss("Cancel"),
                new Command("Paint", () -> {
                    replaceable = true;
                    build(map);
                }));
    }
}
