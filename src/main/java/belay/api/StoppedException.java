package belay.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The work ended with no answer. */
public final class StoppedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;
    private final transient @Nullable Result partial;

    /** Why work ends early. */
    public enum Reason {
        /** The calling thread was interrupted. It still is. */
        CANCELLED("the work was cancelled"),
        /** A {@link TimeLimit} ran out. */
        TIME_LIMIT("the work reached its time limit"),
        /** The heap is full, or the growth of an exact search shows that it would be. */
        OUT_OF_MEMORY("the work would run out of memory"),
        /** The method came to its own end, and settled nothing. */
        UNDECIDED("the work settled nothing");

        private final String message;

        Reason(String message) {
            this.message = message;
        }
    }

    StoppedException(Reason reason, String message, @Nullable Result partial) {
        super(message);
        this.reason = reason;
        this.partial = partial;
    }

    StoppedException(Reason reason, @Nullable Result partial) {
        this(reason, reason.message, partial);
    }

    public Reason reason() {
        return reason;
    }

    /** What a check or a synthesis had found by then, such as bounds: a {@link CheckResult} or a {@link SynthesisResult}. */
    public Optional<Result> partial() {
        return Optional.ofNullable(partial);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
