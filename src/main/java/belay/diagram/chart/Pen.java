package belay.diagram.chart;

/** What a shape means, and so how it looks. The window takes its colours from the style sheets; the ones here are for print. */
public enum Pen {
    GRID("d0d7de"),
    MUTED("57606a"),
    INK("24292f"),
    ACCENT("0969da"),
    ALERT("bc4c00"),
    /** The three that follow fill areas. They differ in lightness, so that they can be told apart in grey. */
    CALM("eef2f6"),
    GUARDED("80bfff"),
    LOST("bc4c00");

    private final String colour;

    Pen(String colour) {
        this.colour = colour;
    }

    /** Six hexadecimal digits. */
    public String colour() {
        return colour;
    }
}
