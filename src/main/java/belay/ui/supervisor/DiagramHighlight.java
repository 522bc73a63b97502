package belay.ui.supervisor;

import belay.ui.graph.Trace;
import java.util.List;

/**
 * What the two diagrams are to show.
 *
 * @param trueStates the hidden states along it, if they are to be revealed
 */
record DiagramHighlight(Trace trace, List<Integer> trueStates) {
    static final DiagramHighlight START = of(Trace.START);

    static DiagramHighlight of(Trace trace) {
        return new DiagramHighlight(trace, List.of());
    }
}
