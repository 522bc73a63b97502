package belay.ui.learn.frame;

import belay.automaton.Word;
import belay.diagram.Neighbourhood;
import belay.diagram.Point;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Settings;
import belay.ui.graph.Trace;
import belay.ui.session.Cursor;
import belay.ui.session.LearnSession;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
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
    private final BooleanProperty whole = new SimpleBooleanProperty();
    private List<Integer> trail = List.of();
    private Optional<Point> pane = Optional.empty();
    private @Nullable FrameMaker maker;

    public LearnViewModel(LearnSession session, Settings settings) {
        this.session = session;
        this.settings = settings;
        Observe.changes(
                () -> {
                    trail = List.of();
                    selection.set(Selection.NOTHING);
                },
                session.cursorProperty());
        session.setOnExplain(word -> selection.set(
                session.isAt(at -> !at.step().answers().accepts(word))
                        ? new Selection.OfWord(word)
                        : new Selection.OfTrace(Trace.of(word))));
        Observe.changes(() -> trail = List.of(), selection);
        Observe.changes(this::remake, settings.fractionsProperty(), settings.symbolNamesProperty());
        Observe.changes(this::remake, settings.foldRowsProperty(), rejecting.choice);
        Observe.now(this::remake, session.cursorProperty(), whole, selection);
    }

    private void remake() {
        Cursor cursor = session.cursor().orElse(null);
        if (cursor == null) {
            background.cancel();
            maker = null;
            frame.set(Optional.empty());
            return;
        }
        FrameMaker current = maker != null && maker.run == cursor.run() ? maker : new FrameMaker(cursor.run());
        maker = current;
        boolean fold = settings.foldRowsProperty().get();
        Frame.Focus focus = new Frame.Focus(whole.get(), trail, pane);
        Frame.Request request = new Frame.Request(
                cursor, selection.get(), cursor.notation(settings), fold, rejecting.choice.get(), focus);
        background.run(() -> current.make(request), made -> {
            made.step().hypothesis().ifPresent(hypothesis -> rejecting.lookAt(hypothesis.dfa()));
            frame.set(Optional.of(made));
        });
    }

    /** The size that the automaton can take. */
    public void drawFor(Point size) {
        pane = Optional.of(size);
        remake();
    }

    /** The frame in sight, unless the session has moved on from it. */
    public Optional<Frame> currentFrame() {
        return frame.get()
                .filter(shown ->
                        session.cursor().equals(Optional.of(shown.request().cursor())));
    }

    /** A selection belongs to the frame in sight, so it is dropped if the session has moved on already. */
    public void select(Selection picked) {
        if (currentFrame().isPresent()) {
            selection.set(picked.equals(selection.get()) ? Selection.NOTHING : picked);
        }
    }

    /** Moves the neighbourhood that is shown of a large automaton to one of its states. */
    public void visit(int state) {
        List<Integer> shown = currentFrame()
                .flatMap(Frame::automaton)
                .map(Frame.Automaton::trail)
                .orElse(List.of());
        if (!shown.isEmpty()) {
            trail = Neighbourhood.moved(shown, state);
            remake();
        }
    }

    /** Whether even a large automaton is drawn whole. */
    public BooleanProperty wholeProperty() {
        return whole;
    }

    /** Whether a frame is being made. */
    public ReadOnlyBooleanProperty busyProperty() {
        return background.busyProperty();
    }

    /** Lights a string on the hypothesis and the POMDP. */
    public void trace(Word word) {
        selection.set(word.isEmpty() ? Selection.NOTHING : new Selection.OfTrace(Trace.of(word)));
    }

    public ReadOnlyObjectProperty<Optional<Frame>> frameProperty() {
        return frame.getReadOnlyProperty();
    }

    public BooleanProperty rejectingStateShownProperty() {
        return rejecting.shown;
    }
}
