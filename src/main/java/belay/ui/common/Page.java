package belay.ui.common;

/** The views between which the window switches. */
public enum Page {
    MODEL("Model"),
    LEARN("Learn"),
    SUPERVISOR("Supervisor"),
    DIAGNOSE("Diagnose");

    private final String title;

    Page(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
