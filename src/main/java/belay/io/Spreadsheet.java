package belay.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits text as spreadsheets save it and put it on the clipboard. */
public final class Spreadsheet {
    private Spreadsheet() {}

    /**
     * The rows, all of one width. Cells are parted by what a first line {@code sep=;} says, or else by the first of tab, semicolon and comma
     * that stands outside quotes in most lines, or failing that in any. Without {@code commas}, a comma is always text.
     */
    public static List<List<String>> cells(String text, boolean commas) {
        String whole = text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
        Matcher declared = Pattern.compile("\\Asep=([\t;,|])\n").matcher(whole);
        String clean = declared.find() ? whole.substring(declared.end()) : whole;
        if (clean.length() < whole.length()) {
            return split(clean, Pattern.quote(declared.group(1)));
        }
        List<String> lines = clean.replaceAll("\"[^\"]*+\"", "")
                .lines()
                .filter(line -> !line.isEmpty())
                .toList();
        List<String> signs = commas ? List.of("\t", ";", ",") : List.of("\t", ";");

        String sign = IntStream.of((lines.size() - 1) / 2, 0)
                .boxed()
                .flatMap(few -> signs.stream()
                        .filter(own -> lines.stream()
                                        .filter(line -> line.contains(own))
                                        .count()
                                > few))
                .findFirst()
                .orElse(";");
        return split(clean, sign);
    }

    /** The same for a sheet that is known to have one column. */
    public static List<List<String>> column(String text) {
        return split(text, "\n");
    }

    private static List<List<String>> split(String clean, String separator) {
        Matcher cell = Pattern.compile(
                        "\\G(?: *\"((?:[^\"]++|\"\")*+)\" *|([^" + separator + "\n]*))(" + separator + "|\n)")
                .matcher(clean.endsWith("\n") ? clean : clean + "\n");
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        while (cell.find()) {
            row.add((cell.group(1) != null ? cell.group(1).replace("\"\"", "\"") : cell.group(2))
                    .replaceAll("\\p{Z}", " ")
                    .strip());
            if (cell.group(3).equals("\n")) {
                rows.add(row);
                row = new ArrayList<>();
            }
        }
        int width = rows.stream().mapToInt(List::size).max().orElseThrow();
        rows.forEach(line -> line.addAll(Collections.nCopies(width - line.size(), "")));
        return rows;
    }
}
