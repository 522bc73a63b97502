package belay.bench;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a table in Markdown, each row as soon as it is measured. A list in place of a cell is several cells. */
final class Table {
    private Table() {}

    static void begin(String title, Object... headings) {
        System.out.println("\n## " + title + "\n");
        row(headings);
        row(Collections.nCopies((int) flat(headings).count(), "---"));
    }

    static void row(Object... cells) {
        System.out.println(flat(cells)
                .map(cell -> cell.toString().replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    private static Stream<?> flat(Object[] cells) {
        return Stream.of(cells).flatMap(cell -> cell instanceof List<?> several ? several.stream() : Stream.of(cell));
    }

    /** The headings over {@link #sideBySide(double[])}. */
    static List<String> sideBySide(String heading) {
        return Build.ALL.size() == 1 ? List.of(heading) : List.of(heading, "baseline", "ratio");
    }

    /** The time of the current build, and if there is a baseline, its time and the ratio of the two. */
    static List<String> sideBySide(double[] millis) {
        return millis.length == 1
                ? List.of(time(millis[0]))
                : List.of(time(millis[0]), time(millis[1]), format("%.2f", millis[0] / millis[1]));
    }

    static String time(double millis) {
        if (millis >= 1000) {
            return format(millis < 10_000 ? "%.2f s" : "%.1f s", millis / 1000);
        }
        return millis < 1 ? format("%.0f µs", millis * 1000) : format(millis < 10 ? "%.1f ms" : "%.0f ms", millis);
    }

    static String code(String formula) {
        return "`" + formula + "`";
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
