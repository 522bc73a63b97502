package belay.ui.supervisor;

import belay.ui.graph.Trace;
import java.util.OptionalInt;

/**
 * What the two diagrams are to show.
 *
 * @param trueState the hidden state, if it is to be revealed
 */
record DiagramHighlight(Trace trace, OptionalInt trueState) {
    static final DiagramHighlight START = of(Trace.START);

    static DiagramHighlight of(Trace trace) {
        return new DiagramHighlight(trace, OptionalInt.empty());
    }
}
