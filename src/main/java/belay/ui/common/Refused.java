package belay.ui.common;

/** Background work cannot be done as things stand. The message is for the user. */
public final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refused(String message) {
        super(message);
    }
}
