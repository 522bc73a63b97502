package belay.io;

/** A place in a text, with line and column counted from 1. */
public record Place(int line, int column) {
    /** The place of the character at this index. */
    public static Place of(String text, int offset) {
        String before = text.substring(0, Math.min(offset, text.length()));
        return new Place(
                1 + (int) before.chars().filter(c -> c == '\n').count(), before.length() - before.lastIndexOf('\n'));
    }

    /** The index of this place's character, kept within its line. */
    public int offsetIn(String text) {
        int start = 0;
        for (int passed = 1; passed < line && text.indexOf('\n', start) >= 0; passed++) {
            start = text.indexOf('\n', start) + 1;
        }
        int end = text.indexOf('\n', start);
        return Math.min(start + column - 1, end < 0 ? text.length() : end);
    }
}
