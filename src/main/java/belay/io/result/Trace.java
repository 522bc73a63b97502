package belay.io.result;

import static java.util.stream.Collectors.joining;

import belay.automaton.Dfa;
import belay.io.figure.TextTable;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.learn.Move;
import belay.synthesis.Event;
import belay.synthesis.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A run as plain text, step by step, with the table and the automaton of every hypothesis. */
public final class Trace {
    private static final String INDENT = "    ";

    private Trace() {}

    /** {@code opensIteration} adds a heading. */
    public static String tell(Step step, boolean opensIteration, Narrator narrator) {
        Notation notation = narrator.notation();
        int iteration = step.iteration();
        List<String> lines = new ArrayList<>();
        if (step.event() instanceof Event.Preprocessed) {
            lines.add("Symbols: " + legend(notation));
        }
        if (opensIteration) {
            lines.add("\nIteration " + iteration);
        }
        lines.add((iteration == 0 ? "" : "  ") + narrator.title(step) + ". " + narrator.tell(step));
        if (step.move().orElse(null) instanceof Move.Conjectured conjectured) {
            lines.add("\n" + indented(table(TextTable.of(step, notation, true))));
            lines.add("\n" + indented(automaton(conjectured.hypothesis().dfa(), notation)) + "\n");
        }
        if (step.event() instanceof Event.JudgedByS judged && !judged.evidence().isEmpty()) {
            TextTable evidence = TextTable.ofEvidence(judged, narrator.about(judged.part()));
            lines.add(indented(String.join("\n", aligned(evidence.rows()))));
        }
        return String.join("\n", lines).replace('\u00A0', ' ');
    }

    private static String table(TextTable table) {
        List<String> lines = aligned(table.rows());
        int width = lines.stream().mapToInt(String::length).max().orElseThrow();
        lines.add(table.rule(), "-".repeat(width));
        return String.join("\n", lines);
    }

    static String legend(Notation notation) {
        return IntStream.range(0, notation.alphabet().size())
                        .mapToObj(symbol -> notation.symbol(symbol) + "=" + notation.pair(symbol))
                        .collect(joining("  "))
                + (notation.hasInit() ? "  (" + Notation.INIT + ")" : "");
    }

    /** A line for each state, with where its symbols lead. Of a supervisor, the rejecting state is left out. */
    public static String automaton(Dfa dfa, Notation notation) {
        List<List<String>> rows = new ArrayList<>();
        for (int state = 0; state < dfa.stateCount() && (notation.plain() || dfa.isAccepting(state)); state++) {
            List<String> row = new ArrayList<>(
                    List.of("q" + state + (notation.plain() && dfa.isAccepting(state) ? " (accepts):" : ":")));
            dfa.symbolsByTarget(state).forEach((target, symbols) -> {
                if (notation.plain() || dfa.isAccepting(target)) {
                    row.add(String.join(" ", notation.symbols(symbols)) + " → q" + target);
                }
            });
            rows.add(row.size() > 1 ? row : List.of(row.get(0), "enables nothing"));
        }
        return String.join("\n", aligned(rows));
    }

    public static List<String> aligned(List<List<String>> rows) {
        Map<Integer, Integer> widths = new HashMap<>();
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(column -> widths.merge(column, row.get(column).length(), Math::max)));
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                line.append(cell).append(" ".repeat(widths.getOrDefault(column, 0) - cell.length() + 2));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    private static String indented(String text) {
        return INDENT + text.replace("\n", "\n" + INDENT);
    }
}
