package belay.ui.learn.playback;

import belay.analysis.Synthesiser;
import belay.synthesis.Event;
import belay.synthesis.Run;
import belay.ui.common.Background;
import belay.ui.common.Banner;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.session.LearnSession;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;

/** Says early that L* will not finish, and offers another method. It also pauses preprocessing that would only fill the memory. */
public final class LongRunWarning {
    private static final int LONG_RUN = 60;
    private static final Duration WARNING_DELAY = Duration.seconds(4);

    private final LearnSession session;
    private final Command find;
    private final Banner banner = Widgets.named(Widgets.styled(new Banner(Feather.CLOCK), "calm"), "forecast");
    private final Background background = new Background();
    private final PauseTransition timer = new PauseTransition(WARNING_DELAY);
    private boolean judged;
    private boolean large;
    private boolean paused;

    public LongRunWarning(LearnSession session, Command find) {
        this.session = session;
        this.find = find;
        timer.setOnFinished(event -> pause());
        Observe.now(this::forget, session.runProperty());
        Observe.changes(this::judge, session.activeProperty());
        Observe.changes(this::refresh, session.madeProperty(), session.staleProperty());
        Observe.changes(this::watch, session.busyProperty(), session.activeProperty());
    }

    public Node banner() {
        return banner;
    }

    private void forget() {
        judged = false;
        large = false;
        paused = false;
        background.cancel();
        refresh();
        judge();
    }

    /** Each edit makes a new run, so this waits until the view is shown. */
    private void judge() {
        if (judged || !session.activeProperty().get()) {
            return;
        }
        judged = true;
        session.run()
                .ifPresent(run -> background.run(
                        () -> !run.parts().stream().allMatch(Synthesiser::isSmall),
                        found -> {
                            large = found;
                            refresh();
                        },
                        failure -> {}));
    }

    /** Preprocessing begins unasked when the view is shown. It is paused once: after that, the user has asked for it. */
    private void watch() {
        if (!session.busyProperty().get()) {
            timer.stop();
        } else if (session.activeProperty().get()
                && !paused
                && session.latestIteration().isEmpty()) {
            timer.play();
        }
    }

    private void pause() {
        if (large && session.latestIteration().isEmpty()) {
            paused = true;
            session.cancel();
        }
    }

    private void refresh() {
        boolean own = !session.source().hasGuest() && !session.staleProperty().get();
        Optional<Run> open = session.run().filter(run -> own && run.result().isEmpty() && !needsNoTable(run));
        if (open.isPresent() && large) {
            offer(
                    "L* is unlikely to finish here: there are too many histories for a table. A shield takes seconds at any size.");
        } else if (open.isPresent() && session.latestIteration().orElse(0) > LONG_RUN) {
            offer(
                    "This run is growing long. Other methods need no table, and they allow as much or more on most models.");
        } else {
            banner.hide();
        }
    }

    private static boolean needsNoTable(Run run) {
        return run.size() > 0
                && run.step(0).event() instanceof Event.Preprocessed found
                && found.shortcut().isPresent();
    }

    /** A banner that is up is left alone, so that its button can be clicked while the run goes on. */
    private void offer(String message) {
        if (!banner.isVisible() || !message.equals(banner.getAccessibleText())) {
            banner.setAccessibleText(message);
            banner.show(message, find);
        }
    }
}
