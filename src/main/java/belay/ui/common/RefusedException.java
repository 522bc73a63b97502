package belay.ui.common;

/** Background work cannot be done as things stand. The message is for the user. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RefusedException(String message) {
        super(message);
    }
}
