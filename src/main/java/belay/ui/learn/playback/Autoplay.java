package belay.ui.learn.playback;

import belay.model.Rationals;
import belay.ui.common.Observe;
import belay.ui.session.LearnSession;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;
import org.apache.commons.numbers.fraction.BigFraction;

/** Steps forward by itself, at a chosen speed. */
final class Autoplay {
    /** In steps a minute. */
    static final List<Integer> SPEEDS = List.of(10, 20, 40, 120, 480);

    final BooleanProperty playing = new SimpleBooleanProperty();
    final ObjectProperty<Integer> speed = new SimpleObjectProperty<>(40);
    private final PauseTransition pause = new PauseTransition();

    /** It stops when {@code possible} turns false. */
    Autoplay(LearnSession session, BooleanExpression possible) {
        pause.setOnFinished(event -> session.forward());
        Runnable schedule = () -> {
            pause.stop();
            if (!possible.get()) {
                playing.set(false);
            } else if (playing.get() && !session.busyProperty().get()) {
                pause.setDuration(Duration.minutes(1.0 / speed.get()));
                pause.playFromStart();
            }
        };
        Observe.changes(schedule, possible, playing, speed, session.busyProperty());
        playing.addListener((observed, before, started) -> {
            if (started) {
                session.forward();
            }
        });
        session.failureProperty()
                .addListener((observed, before, failure) -> playing.set(playing.get() && failure.isEmpty()));
    }

    static String describe(int stepsAMinute) {
        return stepsAMinute < 60
                ? "A step every " + Rationals.exact(BigFraction.of(60, stepsAMinute)) + " s"
                : stepsAMinute / 60 + " steps a second";
    }
}
