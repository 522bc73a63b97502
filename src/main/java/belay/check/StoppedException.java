package belay.check;

/** A computation stopped before it had an answer. See {@link Work}. */
public final class StoppedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why it stopped. */
    public enum Reason {
        CANCELLED,
        OUT_OF_MEMORY
    }

    private final Reason reason;

    public StoppedException(Reason reason) {
        super(reason.name());
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
