package belay.ui.session;

import belay.io.text.Notation;
import belay.synthesis.Run;
import belay.synthesis.Step;
import belay.ui.common.Settings;

/** A step of a run that has been made. */
public record Cursor(Run run, int index) {
    public Step step() {
        return run.step(index);
    }

    public Notation notation(Settings settings) {
        return run.isPlain() ? Notation.of(run) : settings.notation(run.formula());
    }
}
