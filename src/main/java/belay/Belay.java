package belay;

import belay.cli.BelayCommand;
import belay.ui.Launcher;
import java.util.Optional;

/** The entry point. It must not extend {@code Application}, or the launcher would ask for JavaFX as a module. */
public final class Belay {
    private Belay() {}

    public static void main(String[] arguments) {
        // A lambda, so that JavaFX is loaded only when the window is wanted.
        System.exit(arguments.length == 0 ? openAtOnce() : BelayCommand.run(arguments, model -> Launcher.open(model)));
    }

    /** With nothing to parse, the command line is set up only if it has a failure to report. */
    private static int openAtOnce() {
        Optional<String> failure = Launcher.open(Optional.empty());
        return failure.isEmpty() ? 0 : BelayCommand.run(new String[0], model -> failure);
    }
}
