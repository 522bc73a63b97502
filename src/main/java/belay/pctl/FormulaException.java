package belay.pctl;

/** A formula cannot be read, or makes no sense for the model. The message is for the user. */
public final class FormulaException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int start;
    private final int end;

    FormulaException(Span span, String message) {
        super(message);
        start = span.start();
        end = span.end();
    }

    /** Where the fault is. At the end of the text, the span is empty. */
    public Span span() {
        return new Span(start, end);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
