package belay.ui.document;

import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.util.Duration;

/**
 * Paces work that follows edits. A drag makes an edit for each frame, and if each cancelled the work before it, none would end.
 * So the current work gets a short time to answer, and the edits made meanwhile are then taken as one.
 */
final class EditThrottle {
    private static final Duration ANSWER_TIMEOUT = Duration.millis(60);

    /** Work that has told part of its answer gets only this long for the rest. */
    private static final Duration REMAINDER_TIMEOUT = Duration.millis(25);

    private final Runnable work;
    private final PauseTransition remainderTimer = new PauseTransition(REMAINDER_TIMEOUT);
    private final PauseTransition answerTimer = new PauseTransition(ANSWER_TIMEOUT);
    private final ReadOnlyBooleanWrapper awaited = new ReadOnlyBooleanWrapper();
    private boolean behind;
    private boolean partly;

    /** {@code work} begins on the latest edit, in place of any work before. */
    EditThrottle(Runnable work) {
        this.work = work;
        answerTimer.setOnFinished(event -> release());
        remainderTimer.setOnFinished(event -> {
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

    /** The current work has something to show, and goes on. */
    void partlyAnswered() {
        partly = true;
        if (remainderTimer.getStatus() != Animation.Status.RUNNING) {
            release();
        }
    }

    /** The current work has answered, or is not to be waited for. */
    void release() {
        answerTimer.stop();
        remainderTimer.stop();
        awaited.set(false);
        catchUp();
    }

    private void catchUp() {
        if (behind) {
            behind = false;
            awaited.set(true);
            partly = false;
            answerTimer.playFromStart();
            remainderTimer.playFromStart();
            work.run();
        }
    }

    ReadOnlyBooleanProperty awaitedProperty() {
        return awaited.getReadOnlyProperty();
    }
}
