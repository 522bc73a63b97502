package belay.diagram.chart;

/** What a shape means, and so how it looks. The window takes its colours from the style sheets; the ones here are for print. */
public enum Pen {
    GRID("d0d7de", 1),
    MUTED("57606a", 1),
    INK("24292f", 1),
    ACCENT("0969da", 2),
    ALERT("bc4c00", 2),
    /** These three and {@link #ACCENT} tell actions apart. */
    SECOND("8250df", 2),
    THIRD("1b7c83", 2),
    FOURTH("bf3989", 2),

    /** The three that follow fill areas. They differ in lightness, so that they can be told apart in grey. */
    CALM("eef2f6", 1),
    GUARDED("80bfff", 1),
    LOST("bc4c00", 1),
    /** The border of a region that is filled as {@link #GUARDED}. */
    REQUIRED("80bfff", 6),
    /** The rest are for maps. */
    WALL("424a53", 2),
    GOAL("1a7f37", 2),
    BARRIER("bc4c00", 4),
    TRAIL("57606a", 2),
    GOLD("9a6700", 2),
    TEAL("1b7c83", 2),
    PURPLE("8250df", 2),
    PINK("bf3989", 2);

    private final String colour;
    private final int width;

    Pen(String colour, int width) {
        this.colour = colour;
        this.width = width;
    }

    /** Six hexadecimal digits. */
    public String colour() {
        return colour;
    }

    /** Of its lines, in pixels. */
    public int width() {
        return width;
    }
}
