package belay.ui.learn;

import belay.automaton.Word;
import belay.learn.Cell;
import belay.ui.graph.Trace;

/** What the user has picked out at this step. It takes the place of what the step itself would point at. */
sealed interface Selection {
    Selection NOTHING = new Nothing();

    record Nothing() implements Selection {}

    /** A cell, whose answer is explained. */
    record OfCell(Cell cell) implements Selection {}

    /** A string that was asked about, whose answer is explained. */
    record OfWord(Word word) implements Selection {}

    /** A string, which is traced. */
    record OfTrace(Trace trace) implements Selection {}
}
