package belay.ui.document;

import belay.check.StoppedException;
import belay.io.FileException;
import belay.io.formats.ModelInstantiator;
import belay.io.formats.ModelText;
import belay.io.formats.Remark;
import belay.io.formats.TextBuild;
import belay.model.Pomdp;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.edit.Layouts;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.util.Duration;

/** Builds the model of the document's text in the background, as the user pauses. While it cannot, the last good model stays. */
public final class Rebuilder {
    private static final Duration PAUSE = Duration.millis(200);
    /** A build that takes longer than this leaves the model marked stale meanwhile. */
    private static final Duration PATIENCE = Duration.millis(300);

    private final Document document;
    private final Background builder = new Background();
    private final Background arranger = new Background();
    private final PauseTransition pause = new PauseTransition(PAUSE);
    private final PauseTransition patience = new PauseTransition(PATIENCE);
    private final ReadOnlyObjectWrapper<Optional<Fault>> fault = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();

    /**
     * Why a text gave no model.
     *
     * @param missing the constants that need a value, if that is the cause
     */
    public record Fault(String text, Remark remark, List<String> missing) {}

    private record Outcome(Optional<TextBuild> build, Pomdp model, Optional<Fault> fault) {}

    Rebuilder(Document document) {
        this.document = document;
        pause.setOnFinished(event -> build());
        patience.setOnFinished(event -> stale.set(true));
        Observe.changes(this::follow, document.textProperty(), document.buildProperty());
        Observe.changes(() -> fault.set(Optional.empty()), document.openingsProperty());
        Observe.changes(this::follow, document.openingsProperty());
    }

    private void follow() {
        pause.stop();
        patience.stop();
        builder.cancel();
        if (!document.isBehindItsText()) {
            fault.set(Optional.empty());
            stale.set(false);
        } else if (document.isTyping()) {
            pause.playFromStart();
        } else {
            build();
        }
    }

    /** Builds now. There is no need to call it, unless a build was cancelled. */
    public void build() {
        if (!document.isBehindItsText()) {
            return;
        }
        document.endTyping();
        ModelText text = document.text().orElseThrow();
        Optional<TextBuild> previous = document.buildProperty().get();
        Pomdp shown = document.model();
        patience.playFromStart();
        builder.run(
                () -> attempt(text, previous, shown),
                outcome -> {
                    outcome.build().ifPresent(build -> adopt(build, outcome.model()));
                    outcome.fault().ifPresent(this::fail);
                },
                failure -> {
                    boolean full = failure instanceof StoppedException || failure instanceof OutOfMemoryError;
                    String cause = full
                            ? "the model does not fit in memory; make it smaller, or start Belay with more (java -Xmx)"
                            : Background.describe(failure);
                    fail(new Fault(text.text(), Remark.error(cause), List.of()));
                });
    }

    private static Outcome attempt(ModelText text, Optional<TextBuild> previous, Pomdp shown) {
        try {
            TextBuild build = TextBuild.of(text, previous);
            Pomdp model = ModelInstantiator.drawnLike(build.model(), shown);
            // Comparing them here spares the JavaFX thread from doing so.
            return new Outcome(Optional.of(build), model.equals(shown) ? shown : model, Optional.empty());
        } catch (FileException e) {
            return new Outcome(
                    Optional.empty(), shown, Optional.of(new Fault(text.text(), Remark.of(e), e.missingConstants())));
        }
    }

    /** The states get their positions afterwards, since the gauge need not wait for a layout, and the first takes seconds. */
    private void adopt(TextBuild build, Pomdp model) {
        document.adopt(build, model);
        arranger.run(() -> Layouts.completed(model), placed -> {
            if (!placed.equals(model)
                    && document.model().equals(model)
                    && document.buildProperty().get().equals(Optional.of(build))) {
                document.adopt(build, placed);
            }
        });
    }

    private void fail(Fault found) {
        patience.stop();
        fault.set(Optional.of(found));
        stale.set(true);
    }

    /** Stops a build that is under way. The model is then stale until the next. */
    public void cancel() {
        if (builder.busyProperty().get()) {
            builder.cancel();
            fail(new Fault(document.text().orElseThrow().text(), Remark.stopped(), List.of()));
        }
    }

    /** That of the latest build, which stays while the next is awaited. */
    public ReadOnlyObjectProperty<Optional<Fault>> faultProperty() {
        return fault.getReadOnlyProperty();
    }

    /** Whether the model is not that of the text, and has not been for more than a moment. */
    public ReadOnlyBooleanProperty staleProperty() {
        return stale.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty busyProperty() {
        return builder.busyProperty();
    }
}
