package belay.ui.learn.frame;

import belay.automaton.Word;
import belay.synthesis.Run;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Settings;
import belay.ui.graph.Trace;
import belay.ui.session.LearnSession;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The frame for the session's place and the user's selection and settings. Looking never changes the run. */
public final class LearnViewModel {
    private final LearnSession session;
    private final Settings settings;
    private final Background background = new Background();
    private final RejectingStateSwitch rejecting = new RejectingStateSwitch();
    private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.NOTHING);
    private final ReadOnlyObjectWrapper<Optional<Frame>> frame = new ReadOnlyObjectWrapper<>(Optional.empty());
    private @Nullable FrameMaker maker;

    public LearnViewModel(LearnSession session, Settings settings) {
        this.session = session;
        this.settings = settings;
        Observe.changes(() -> selection.set(Selection.NOTHING), session.cursorProperty());
        session.setOnExplain(word -> selection.set(
                session.cursorProperty()
                                .get()
                                .filter(at ->
                                        !at.step().membership().explain(word).answer())
                                .isPresent()
                        ? new Selection.OfWord(word)
                        : new Selection.OfTrace(Trace.of(word))));
        Observe.now(
                this::remake,
                session.cursorProperty(),
                selection,
                rejecting.choiceProperty(),
                settings.fractionsProperty(),
                settings.symbolNamesProperty(),
                settings.foldRowsProperty());
    }

    private void remake() {
        Optional<LearnSession.Cursor> cursor = session.cursorProperty().get();
        if (cursor.isEmpty()) {
            background.cancel();
            maker = null;
            frame.set(Optional.empty());
            return;
        }
        Run run = cursor.get().run();
        FrameMaker current = maker != null && maker.run() == run ? maker : new FrameMaker(run);
        maker = current;
        Frame.Request request = new Frame.Request(
                cursor.get(),
                selection.get(),
                settings.notation(run.formula().dynamics().alphabet()),
                settings.foldRowsProperty().get(),
                rejecting.choiceProperty().get());
        background.run(() -> current.make(request), made -> {
            made.step().hypothesis().ifPresent(hypothesis -> rejecting.lookAt(hypothesis.dfa()));
            frame.set(Optional.of(made));
        });
    }

    /** The frame in sight, unless the session has moved on from it. */
    public Optional<Frame> currentFrame() {
        return frame.get()
                .filter(shown -> session.cursorProperty()
                        .get()
                        .equals(Optional.of(shown.request().cursor())));
    }

    /** A selection belongs to the frame in sight, so it is dropped if the session has moved on already. */
    public void select(Selection picked) {
        if (currentFrame().isPresent()) {
            selection.set(picked.equals(selection.get()) ? Selection.NOTHING : picked);
        }
    }

    /** Lights a string on the hypothesis and the POMDP. */
    public void trace(Word word) {
        selection.set(word.isEmpty() ? Selection.NOTHING : new Selection.OfTrace(Trace.of(word)));
    }

    public ReadOnlyObjectProperty<Optional<Frame>> frameProperty() {
        return frame.getReadOnlyProperty();
    }

    public BooleanProperty rejectingStateShownProperty() {
        return rejecting.shownProperty();
    }
}
