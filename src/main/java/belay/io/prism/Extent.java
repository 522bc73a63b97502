package belay.io.prism;

/** A stretch of a text, from {@code start} up to {@code end}. */
public record Extent(int start, int end) {
    public String in(String text) {
        return text.substring(start, end);
    }

    /** With its end, where a caret stands after typing it. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public String replacedIn(String text, String replacement) {
        return text.substring(0, start) + replacement + text.substring(end);
    }
}
