package belay.io.figure;

import static java.util.stream.Collectors.joining;

import belay.analysis.HandlerTrial;
import belay.automaton.Dfa;
import belay.io.text.FoldedRow;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.learn.Hypothesis;
import belay.learn.ObservationTable;
import belay.synthesis.Effort;
import belay.synthesis.Event;
import belay.synthesis.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of plain text, whose first row is its heading.
 *
 * @param keys how many columns at the left name the rows
 * @param rule the row above which a line is drawn, besides the first below the heading
 */
public record TextTable(List<List<String>> rows, int keys, int rule) {
    /** An observation table. Rows are tagged with their states if the step's hypothesis is this table's own. */
    public static TextTable of(Step step, Notation notation, boolean fold) {
        ObservationTable table = step.table();
        Optional<Dfa> dfa =
                step.hypothesis().filter(unused -> step.hasOwnHypothesis()).map(Hypothesis::dfa);
        List<List<String>> rows = new ArrayList<>();
        List<String> heading = new ArrayList<>(Collections.nCopies(dfa.isPresent() ? 2 : 1, ""));
        table.columns().forEach(column -> heading.add(notation.word(column)));
        rows.add(heading);
        for (FoldedRow row : FoldedRow.of(table, index -> fold && !notation.plain() ? 0 : index)) {
            List<String> cells = new ArrayList<>();
            dfa.ifPresent(found -> cells.add("q" + found.stateAfter(table.label(row.first()))));
            cells.add(row.label(table, notation));
            for (int column = 0; column < table.columns().size(); column++) {
                cells.add(!table.isFilled(row.first(), column) ? "" : table.get(row.first(), column) ? "1" : "0");
            }
            rows.add(cells);
        }
        return new TextTable(rows, dfa.isPresent() ? 2 : 1, 1 + table.prefixes().size());
    }

    /** The evidence of OracleS, heaviest first. */
    public static TextTable ofEvidence(Event.JudgedByS judged, Narrator narrator) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("evidence", "weight", "")));
        for (Event.RankedEvidence piece : judged.evidence()) {
            String note = judged.counterexample().equals(Optional.of(piece.word())) ? "banned" : "";
            String word = narrator.notation().word(piece.word());
            rows.add(List.of(word, narrator.mass(piece.weight()).toString(), piece.safe() ? "safe" : note));
        }
        return new TextTable(rows, 1, 0);
    }

    /** The counterexample handlers, side by side. */
    public static TextTable ofHandlers(List<HandlerTrial> trials) {
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("handler", "membership queries", "equivalence queries", "rows", "columns", "states")));
        for (HandlerTrial trial : trials) {
            Effort effort = trial.effort();
            String name = trial.handler().title() + (trial.finished() ? "" : " (given up)");
            Stream<Number> counts = Stream.of(
                    effort.membershipQueries(),
                    effort.equivalenceQueries(),
                    effort.rows(),
                    effort.columns(),
                    effort.states());
            rows.add(Stream.concat(Stream.of(name), counts.map(String::valueOf)).toList());
        }
        return new TextTable(rows, 1, 0);
    }

    /** With only the heading and the last of the columns that name the rows left standing. */
    public TextTable blanked() {
        List<List<String>> blank = new ArrayList<>();
        for (List<String> row : rows) {
            List<String> cells = new ArrayList<>(row.subList(keys - 1, width()));
            if (!blank.isEmpty()) {
                Collections.fill(cells.subList(1, cells.size()), "");
            }
            blank.add(cells);
        }
        return new TextTable(blank, 1, rule);
    }

    /** Side by side, these make the whole. Each repeats the columns that name the rows. */
    public List<TextTable> inParts(int columns) {
        List<TextTable> parts = new ArrayList<>();
        for (int from = keys; from < width(); from += columns) {
            int first = from;
            parts.add(new TextTable(
                    rows.stream().map(row -> excerpt(row, keys, first, columns)).toList(), keys, rule));
        }
        return parts;
    }

    /** One below the other, these make the whole. Each repeats the heading. */
    public List<TextTable> inPages(int height) {
        return IntStream.iterate(1, from -> from == 1 || from < rows.size(), from -> from + height)
                .mapToObj(
                        from -> new TextTable(excerpt(rows, 1, from, height), keys, rule > from ? rule - from + 1 : 0))
                .toList();
    }

    /** The first {@code heads} items, and then at most {@code count} from an index on. */
    private static <T> List<T> excerpt(List<T> items, int heads, int from, int count) {
        return Stream.concat(
                        items.stream().limit(heads), items.stream().skip(from).limit(count))
                .toList();
    }

    private int width() {
        return rows.get(0).size();
    }

    public String csv() {
        return rows.stream()
                .map(row -> row.stream().map(Escape::cell).collect(joining(",", "", "\r\n")))
                .collect(joining());
    }

    public String markdown() {
        List<String> lines = new ArrayList<>(rows.stream()
                .map(row -> row.stream().map(Escape::markdown).collect(joining(" | ", "| ", " |\n")))
                .toList());
        lines.add(1, "|" + " --- |".repeat(keys) + " :-: |".repeat(width() - keys) + "\n");
        return String.join("", lines);
    }

    /** A blank table gets lines to write between. */
    public String latex() {
        boolean blank =
                rows.stream().skip(1).flatMap(row -> row.stream().skip(keys)).allMatch(String::isEmpty);
        StringBuilder latex = new StringBuilder(
                "\\begin{tabular}{" + "l".repeat(keys) + "|" + (blank ? "c|" : "c").repeat(width() - keys) + "}\n");
        for (int row = 0; row < rows.size(); row++) {
            latex.append(row == 1 || row == rule ? "  \\hline\n" : "")
                    .append(rows.get(row).stream()
                            .map(Escape::latex)
                            .collect(joining(" & ", "  ", blank ? " \\\\ \\hline\n" : " \\\\\n")));
        }
        return latex.append("\\end{tabular}\n").toString();
    }

    public String html() {
        StringBuilder html = new StringBuilder("<table>\n");
        for (int row = 0; row < rows.size(); row++) {
            html.append(row == 0 ? "<thead><tr>" : row == rule ? "<tr class=\"rule\">" : "<tr>");
            for (int column = 0; column < width(); column++) {
                String tag = row == 0 || column < keys ? "th" : "td";
                html.append("<" + tag + ">" + Escape.xml(rows.get(row).get(column)) + "</" + tag + ">");
            }
            html.append(row == 0 ? "</tr></thead>\n" : "</tr>\n");
        }
        return html.append("</table>\n").toString();
    }
}
