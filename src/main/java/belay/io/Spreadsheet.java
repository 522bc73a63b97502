package belay.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits text as spreadsheets save it and put it on the clipboard. */
public final class Spreadsheet {
    private Spreadsheet() {}

    /**
     * The rows, all of one width. Cells are parted by what a first line {@code sep=;} says, or else by tabs, semicolons or commas, whichever
     * of those comes first in this list and stands outside quotes. Without {@code commas}, a comma is always text.
     */
    public static List<List<String>> cells(String text, boolean commas) {
        String whole = text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
        Matcher declared = Pattern.compile("\\Asep=([\t;,|])\n").matcher(whole);
        String clean = declared.find() ? whole.substring(declared.end()) : whole;
        String bare = clean.replaceAll("\"[^\"]*+\"", "");
        String sign = clean.length() < whole.length()
                ? declared.group(1)
                : bare.contains("\t") ? "\t" : bare.contains(";") || !commas ? ";" : ",";
        String separator = sign.equals("|") ? "\\|" : sign;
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
