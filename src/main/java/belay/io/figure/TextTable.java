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
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
        rows.add(Stream.of(
                        dfa.stream().map(unused -> ""),
                        Stream.of(""),
                        table.columns().stream().map(notation::word))
                .flatMap(Function.identity())
                .toList());
        for (FoldedRow row : FoldedRow.of(table, index -> fold && !notation.plain() ? 0 : index)) {
            Stream<String> cells = IntStream.range(0, table.columns().size())
                    .mapToObj(column ->
                            !table.isFilled(row.first(), column) ? "" : table.get(row.first(), column) ? "1" : "0");
            rows.add(Stream.of(
                            dfa.stream().map(found -> "q" + found.stateAfter(table.label(row.first()))),
                            Stream.of(row.label(table, notation)),
                            cells)
                    .flatMap(Function.identity())
                    .toList());
        }
        return new TextTable(rows, dfa.isPresent() ? 2 : 1, 1 + table.prefixes().size());
    }

    /** The evidence of OracleS, heaviest first. */
    public static TextTable ofEvidence(Event.JudgedByS judged, Narrator narrator) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("evidence", "weight", "")));
        for (Event.RankedEvidence piece : judged.evidence()) {
            String note = judged.counterexample().equals(Optional.of(piece.word())) ? "banned" : "";
            rows.add(List.of(
                    narrator.notation().word(piece.word()),
                    narrator.mass(piece.weight()).toString(),
                    piece.safe() ? "safe" : note));
        }
        return new TextTable(rows, 1, 0);
    }

    /** The counterexample handlers, side by side. */
    public static TextTable ofHandlers(List<HandlerTrial> trials) {
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("handler", "membership queries", "equivalence queries", "rows", "columns", "states")));
        for (HandlerTrial trial : trials) {
            Effort effort = trial.effort();
            rows.add(Stream.concat(
                            Stream.of(trial.handler().title() + (trial.finished() ? "" : " (given up)")),
                            Stream.of(
                                            effort.membershipQueries(),
                                            effort.equivalenceQueries(),
                                            effort.rows(),
                                            effort.columns(),
                                            effort.states())
                                    .map(String::valueOf))
                    .toList());
        }
        return new TextTable(rows, 1, 0);
    }

    /** With only the heading and the last of the columns that name the rows left standing. */
    public TextTable blanked() {
        return new TextTable(
                IntStream.range(0, rows.size())
                        .mapToObj(row -> IntStream.range(keys - 1, width())
                                .mapToObj(column -> row == 0 || column < keys
                                        ? rows.get(row).get(column)
                                        : "")
                                .toList())
                        .toList(),
                1,
                rule);
    }

    /** Side by side, these make the whole. Each repeats the columns that name the rows. */
    public List<TextTable> inParts(int columns) {
        return IntStream.iterate(keys, from -> from < width(), from -> from + columns)
                .mapToObj(from -> new TextTable(
                        rows.stream()
                                .map(row -> Stream.concat(
                                                row.stream().limit(keys),
                                                row.stream().skip(from).limit(columns))
                                        .toList())
                                .toList(),
                        keys,
                        rule))
                .toList();
    }

    /** One below the other, these make the whole. Each repeats the heading. */
    public List<TextTable> inPages(int height) {
        return IntStream.iterate(1, from -> from == 1 || from < rows.size(), from -> from + height)
                .mapToObj(from -> new TextTable(
                        Stream.concat(
                                        rows.stream().limit(1),
                                        rows.stream().skip(from).limit(height))
                                .toList(),
                        keys,
                        rule - from + 1 > 1 ? rule - from + 1 : 0))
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
