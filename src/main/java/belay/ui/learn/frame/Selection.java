package belay.ui.learn.frame;

import belay.automaton.Word;
import belay.learn.Cell;
import belay.ui.graph.Trace;

/** What the user has selected at this step. It is traced in place of the step's own string. */
public sealed interface Selection {
    Selection NOTHING = new Nothing();

    /** Nothing is selected, so the step shows its own string. */
    record Nothing() implements Selection {}

    /** A cell, whose answer is explained. */
    record OfCell(Cell cell) implements Selection {}

    /** A string that was asked about, whose answer is explained. */
    record OfWord(Word word) implements Selection {}

    /** A string, which is traced. */
    record OfTrace(Trace trace) implements Selection {}
}
