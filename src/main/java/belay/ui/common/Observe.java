package belay.ui.common;

import javafx.beans.value.ObservableValue;

/** Keeps something up to date with several values. Unlike a binding, it lives as long as they do. */
public final class Observe {
    private Observe() {}

    /** Runs the update now, and whenever one of the values changes. */
    public static void now(Runnable update, ObservableValue<?>... values) {
        changes(update, values);
        update.run();
    }

    public static void changes(Runnable update, ObservableValue<?>... values) {
        for (ObservableValue<?> value : values) {
            value.addListener((observed, before, after) -> update.run());
        }
    }
}
