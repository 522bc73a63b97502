package belay.ui.session;

import belay.synthesis.Run;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.util.Duration;

/** How far a run has come, reported a few times a second while it is worked on. */
final class RunProgress {
    private static final Duration INTERVAL = Duration.millis(200);

    final ReadOnlyIntegerWrapper made = new ReadOnlyIntegerWrapper();
    final ReadOnlyStringWrapper text = new ReadOnlyStringWrapper("");
    private final ObjectProperty<Optional<Run>> run;

    RunProgress(ObjectProperty<Optional<Run>> run, ReadOnlyBooleanProperty working) {
        this.run = run;
        Timeline reporter = new Timeline(new KeyFrame(INTERVAL, event -> report()));
        reporter.setCycleCount(Animation.INDEFINITE);
        working.addListener((observed, before, busy) -> {
            if (busy) {
                reporter.play();
                report();
            } else {
                reporter.stop();
            }
        });
    }

    private void report() {
        made.set(run.get().map(Run::size).orElse(0));
        text.set(latestIteration()
                .map(latest -> "Iteration " + Math.max(1, latest) + "…")
                .orElse("Preprocessing…"));
    }

    Optional<Integer> latestIteration() {
        return run.get()
                .filter(running -> running.size() > 0)
                .map(running -> running.step(running.size() - 1).iteration());
    }
}
