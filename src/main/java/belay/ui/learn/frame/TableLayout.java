package belay.ui.learn.frame;

import belay.automaton.Word;
import belay.io.text.FoldedRow;
import belay.io.text.Notation;
import belay.learn.Cell;
import belay.learn.Inconsistency;
import belay.learn.Move;
import belay.learn.ObservationTable;
import belay.synthesis.Event;
import belay.synthesis.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The observation table of one step, as it is to be shown: its lines, and what is marked in them. */
public final class TableLayout {
    /** In characters. A column whose name is longer is headed by the numbers of its symbols. */
    private static final int LONGEST_HEADING = 18;

    private final Step step;
    private final ObservationTable table;
    private final Notation notation;
    private final Set<Cell> corrected;
    private final Set<Integer> litRows = new LinkedHashSet<>();
    private final Set<Cell> litCells = new HashSet<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<String> headings;
    private ObservationTable before;
    private int litColumn = -1;

    /**
     * A row, some rows folded into one, or the title of a section.
     *
     * @param rows empty for a title
     * @param state where the latest hypothesis goes on the row's string; negative if there is none
     */
    public record Line(String label, List<Integer> rows, int state) {
        public boolean isTitle() {
            return rows.isEmpty();
        }

        public int row() {
            return rows.get(0);
        }
    }

    /** {@code corrected} holds the cells that this iteration has corrected. */
    TableLayout(Step step, Set<Cell> corrected, Notation notation, boolean fold) {
        this.step = step;
        this.notation = notation;
        this.corrected = corrected;
        table = step.table();
        before = table;
        headings = table.columns().stream()
                .map(word ->
                        (notation.word(word).length() > LONGEST_HEADING ? notation.numbered() : notation).word(word))
                .toList();
        step.move().ifPresent(this::light);
        if (step.event() instanceof Event.Judged judged) {
            judged.counterexample().ifPresent(this::lightRow);
        }
        Map<Integer, Set<Integer>> correctedColumns = corrected.stream()
                .collect(Collectors.groupingBy(Cell::row, Collectors.mapping(Cell::column, Collectors.toSet())));
        IntFunction<Object> marks =
                row -> List.of(step.hasOwnHypothesis() ? state(row) : 0, correctedColumns.getOrDefault(row, Set.of()));
        List<FoldedRow> folded = FoldedRow.of(table, row -> !fold || litRows.contains(row) ? row : marks.apply(row));
        for (int index = 0; index < folded.size(); index++) {
            if (index == 0 || index == table.prefixes().size()) {
                lines.add(new Line(index == 0 ? "Y" : "Y·Σ", List.of(), -1));
            }
            FoldedRow row = folded.get(index);
            lines.add(new Line(row.label(table, notation), row.rows(), sharedState(row)));
        }
    }

    private void light(Move move) {
        if (move instanceof Move.CellsFilled filled) {
            before = filled.before();
        } else if (move instanceof Move.NotClosed open) {
            lightRow(open.word());
        } else if (move instanceof Move.RowAdded added) {
            lightRow(added.word());
        } else if (move instanceof Move.CounterexampleAdded added) {
            added.added().forEach(this::lightRow);
        } else if (move instanceof Move.NotConsistent found) {
            Inconsistency clash = found.inconsistency();
            litColumn = table.columns().indexOf(clash.suffix());
            lightRow(clash.earlier());
            lightRow(clash.later());
            for (Word word : List.of(clash.earlier(), clash.later())) {
                int row = table.rowOf(word.append(clash.symbol())).orElseThrow();
                litRows.add(row);
                litCells.add(new Cell(row, litColumn));
            }
        } else if (move instanceof Move.SuffixesAdded) {
            litColumn = table.columns().size() - 1;
        } else if (move instanceof Move.Probed probe) {
            lightRow(probe.left().access(probe.split()));
        } else if (move instanceof Move.SplitFound found) {
            litColumn = table.columns().size() - 1;
            lightRow(found.search().mergedRow());
            lightRow(found.search().access(found.search().high()));
        } else if (move instanceof Move.ColumnAdded added) {
            litColumn = table.columns().size() - 1;
            lightRow(added.inconsistency().earlier());
            lightRow(added.inconsistency().later());
        }
    }

    private void lightRow(Word word) {
        table.rowOf(word).ifPresent(litRows::add);
    }

    /** Rows that read alike now may lead to different states of a refuted hypothesis. */
    private int sharedState(FoldedRow row) {
        int state = state(row.first());
        return row.rows().stream().allMatch(other -> state(other) == state) ? state : -1;
    }

    private int state(int row) {
        return step.hypothesis()
                .map(hypothesis -> hypothesis.dfa().stateAfter(table.label(row)))
                .orElse(-1);
    }

    public List<Line> lines() {
        return lines;
    }

    /**
     * The fullest label of a line that fits: by name, with only the last symbol by name, or by number. Failing those, its
     * number and its end. Different lines never get the same label.
     */
    public String label(Line line, Predicate<String> fits) {
        if (fits.test(line.label())) {
            return line.label();
        }
        Word word = table.label(line.row());
        String numbered = new FoldedRow(line.rows()).label(table, notation.numbered());
        List<String> options = new ArrayList<>();
        if (notation.byName() && word.length() > 1) {
            List<Integer> lasts =
                    line.rows().stream().map(row -> table.label(row).last()).toList();
            options.add(notation.numbered().word(word.prefix(word.length() - 1)) + " · "
                    + notation.fold(Word.EMPTY, lasts));
        }
        options.add(numbered);
        String number = "#" + (line.row() + 1);
        for (int from = 1; from < numbered.length(); from++) {
            options.add(number + " …" + numbered.substring(from));
        }
        return options.stream().filter(fits).findFirst().orElse(number);
    }

    /** The string of a column, not shortened. */
    public String fullHeading(int column) {
        return notation.word(table.columns().get(column));
    }

    public List<String> headings() {
        return headings;
    }

    /** Whether the hypothesis that tags the rows was made from this very table. */
    public boolean tagsAreCurrent() {
        return step.hasOwnHypothesis();
    }

    public String text(Cell cell) {
        if (!table.isFilled(cell.row(), cell.column())) {
            return "?";
        }
        return table.get(cell.row(), cell.column()) ? "1" : "0";
    }

    public String describe(Cell cell) {
        return notation.word(table.wordAt(cell)) + ": " + text(cell) + (isCorrected(cell) ? ", corrected from 1" : "");
    }

    public boolean isNew(Cell cell) {
        return table.isFilled(cell.row(), cell.column()) && !before.isFilled(cell.row(), cell.column());
    }

    public boolean isCorrected(Cell cell) {
        return corrected.contains(cell);
    }

    public boolean isLit(Line line) {
        return !line.isTitle() && litRows.contains(line.row());
    }

    public boolean isLit(Cell cell) {
        return litCells.contains(cell);
    }

    public int litColumn() {
        return litColumn;
    }

    public OptionalInt lineOf(int row) {
        return IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).rows().contains(row))
                .findFirst();
    }

    /** The cells to bring into sight, the most important last. */
    public List<Cell> cellsToReveal() {
        Move move = step.move().orElse(null);
        if (move instanceof Move.CellsFilled filled) {
            return List.of(filled.example());
        }
        if (move instanceof Move.CellsCorrected change) {
            return change.cells().stream().limit(1).toList();
        }
        if (litRows.isEmpty()) {
            return List.of(new Cell(0, 0));
        }
        return litRows.stream()
                .map(row -> new Cell(row, Math.max(0, litColumn)))
                .toList();
    }
}
