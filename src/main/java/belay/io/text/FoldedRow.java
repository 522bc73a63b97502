package belay.io.text;

import belay.automaton.Word;
import belay.learn.ObservationTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * One line of an observation table as people see it: a row of Y, or the rows of Y·Σ that extend the same member of Y and
 * read alike, such as {@code 2{1..6}}.
 *
 * @param rows their indices in the table
 */
public record FoldedRow(List<Integer> rows) {
    /**
     * The lines of a table: Y in order of insertion, and then the rest.
     *
     * @param look rows fold only if this gives equal values for them, so that a marked row can stand alone
     */
    public static List<FoldedRow> of(ObservationTable table, IntFunction<Object> look) {
        List<FoldedRow> lines = new ArrayList<>(
                table.prefixRows().mapToObj(row -> new FoldedRow(List.of(row))).toList());
        table.prefixRows().forEach(prefix -> {
            Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
            for (int symbol = 0; symbol < table.alphabetSize(); symbol++) {
                int row = table.extension(prefix, symbol);
                if (!table.isPrefixRow(row)) {
                    // The single symbols stay apart, as they are the first rows that a student reads.
                    List<Object> key = List.of(prefix == 0 ? row : 0, table.signature(row), look.apply(row));
                    alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
                }
            }
            alike.values().forEach(rows -> lines.add(new FoldedRow(List.copyOf(rows))));
        });
        return lines;
    }

    public int first() {
        return rows.get(0);
    }

    public String label(ObservationTable table, Notation notation) {
        Word word = table.label(first());
        return rows.size() == 1
                ? notation.word(word)
                : notation.fold(
                        word.prefix(word.length() - 1),
                        rows.stream().map(row -> table.label(row).last()).toList());
    }
}
