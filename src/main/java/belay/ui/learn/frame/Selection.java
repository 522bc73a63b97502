package belay.ui.learn.frame;

import belay.automaton.Word;
import belay.learn.Cell;
import belay.ui.graph.Trace;

/** What the user has picked out at this step. It takes the place of what the step itself would point at. */
public sealed interface Selection {
    Selection NOTHING = new Nothing();

    /** The step points at what it will. */
    record Nothing() implements Selection {}

    /** A cell, whose answer is explained. */
    record OfCell(Cell cell) implements Selection {}

    /** A string that was asked about, whose answer is explained. */
    record OfWord(Word word) implements Selection {}

    /** A string, which is traced. */
    record OfTrace(Trace trace) implements Selection {}
}
