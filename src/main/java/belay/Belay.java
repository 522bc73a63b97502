package belay;

import belay.cli.BelayCommand;
import belay.ui.Launcher;

/** The entry point. It must not extend {@code Application}, or the launcher would ask for JavaFX as a module. */
public final class Belay {
    private Belay() {}

    public static void main(String[] arguments) {
        // A lambda, so that JavaFX is loaded only when the window is wanted.
        System.exit(BelayCommand.run(arguments, model -> Launcher.open(model)));
    }
}
