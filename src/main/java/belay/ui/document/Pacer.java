package belay.ui.document;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.util.Duration;

/**
 * Paces work that follows edits. A drag makes an edit for each frame, and if each cancelled the work before it, none would end.
 * So the work in hand gets a moment to answer, and the edits of that moment are then taken as one.
 */
final class Pacer {
    private static final Duration MOMENT = Duration.millis(60);

    /** Work that has told part of its answer gets only this long for the rest. */
    private static final Duration GLANCE = Duration.millis(25);

    private final Runnable work;
    private final PauseTransition glance = new PauseTransition(GLANCE);
    private final PauseTransition moment = new PauseTransition(MOMENT);
    private final ReadOnlyBooleanWrapper awaited = new ReadOnlyBooleanWrapper();
    private boolean behind;
    private boolean partly;

    /** {@code work} begins on the latest edit, in place of any work before. */
    Pacer(Runnable work) {
        this.work = work;
        moment.setOnFinished(event -> release());
        glance.setOnFinished(event -> {
            if (partly) {
                release();
            }
        });
    }

    void edited() {
        behind = true;
        if (!awaited.get()) {
            catchUp();
        }
    }

    /** The work in hand has something to show, and goes on. */
    void partlyAnswered() {
        partly = true;
        if (glance.getStatus() != Animation.Status.RUNNING) {
            release();
        }
    }

    /** The work in hand has answered, or is not to be waited for. */
    void release() {
        moment.stop();
        glance.stop();
        awaited.set(false);
        catchUp();
    }

    private void catchUp() {
        if (behind) {
            behind = false;
            awaited.set(true);
            partly = false;
            moment.playFromStart();
            glance.playFromStart();
            work.run();
        }
    }

    ReadOnlyBooleanProperty awaitedProperty() {
        return awaited.getReadOnlyProperty();
    }
}
