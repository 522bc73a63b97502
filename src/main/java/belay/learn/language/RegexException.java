package belay.learn.language;

/** A fault in a regular expression, with its place in the text. The message is a clause for the user. */
public final class RegexException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final int start;
    private final int end;

    RegexException(String message, int start, int end) {
        super(message);
        this.start = start;
        this.end = end;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }
}
