package belay.io.report;

import belay.io.figure.Figure;
import belay.io.figure.TextTable;
import belay.io.text.Prose;

/** The language of a handout. Each method gives the text of one part. */
interface Markup {
    String document(String title, String body);

    String heading(String text, boolean onANewPage);

    /** {@code lead} is set in bold before the prose. */
    String paragraph(String lead, Prose prose);

    String figure(Figure figure);

    String table(TextTable table);

    /** An empty table to write in. */
    String grid(int rows, int columns);

    /** Room for an answer. */
    String space(int lines);
}
