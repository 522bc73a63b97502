package belay.learn;

import belay.automaton.Word;
import java.util.List;
import java.util.stream.Stream;

/** One thing that the learner does or notices, with the table as it then stands. */
public sealed interface Move {
    ObservationTable table();

    /** The blank table with Y = E = {ε}. */
    record Started(ObservationTable table) implements Move {}

    /** The cells that were blank in {@code before} have been asked. */
    record CellsFilled(ObservationTable table, ObservationTable before) implements Move {
        public int count() {
            return table.filledCells() - before.filledCells();
        }

        /** One to show: the first that got 0, or else the last. */
        public Cell example() {
            Cell last = new Cell(table.rowCount() - 1, table.columns().size() - 1);
            return cells().filter(cell -> !table.get(cell.row(), cell.column()))
                    .findFirst()
                    .orElse(last);
        }

        /** The cells just filled, row by row. */
        public Stream<Cell> cells() {
            return table.blankCells(before);
        }
    }

    /** No member of Y has the row of this word of Y·Σ. */
    record NotClosed(ObservationTable table, Word word) implements Move {}

    /** The word has joined Y, to close the table. */
    record RowAdded(ObservationTable table, Word word) implements Move {}

    /** Two equal rows differ after one symbol. */
    record NotConsistent(ObservationTable table, Inconsistency inconsistency) implements Move {}

    /** The column that resolves the inconsistency has joined E. */
    record ColumnAdded(ObservationTable table, Inconsistency inconsistency) implements Move {}

    /** The table is closed and consistent, and its hypothesis goes to the teacher. */
    record Conjectured(ObservationTable table, Hypothesis hypothesis) implements Move {}

    /** The teacher's answers have changed, and with them these cells, of which there may be none. */
    record CellsCorrected(ObservationTable table, List<Cell> cells, Word counterexample) implements Move {}

    /** These prefixes of a counterexample have joined Y. */
    record CounterexampleAdded(ObservationTable table, Word counterexample, List<Word> added) implements Move {}

    /** These suffixes of a counterexample have joined E. */
    record SuffixesAdded(ObservationTable table, Word counterexample, List<Word> added) implements Move {}

    /** The counterexample was split at one place and asked, which has halved what is {@code left} to search. */
    record Probed(ObservationTable table, int split, boolean answer, Bisection left) implements Move {
        public Word query() {
            return left.splitAt(split);
        }
    }

    /** The search has ended, and the rest of the counterexample from there has joined E. */
    record SplitFound(ObservationTable table, Bisection search) implements Move {
        public Word suffix() {
            return search.counterexample().from(search.high());
        }
    }
}
