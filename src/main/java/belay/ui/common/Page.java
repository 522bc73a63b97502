package belay.ui.common;

import java.util.Locale;

/** The views between which the window switches. */
public enum Page {
    MODEL,
    LEARN,
    SUPERVISOR,
    DIAGNOSE;

    public String title() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}
