package belay.ui.supervisor;

import belay.ui.graph.Trace;
import java.util.OptionalInt;

/**
 * What the two diagrams are to show.
 *
 * @param trueState the hidden state, if it is to be revealed
 */
record Spotlight(Trace trace, OptionalInt trueState) {
    static final Spotlight START = of(Trace.START);

    static Spotlight of(Trace trace) {
        return new Spotlight(trace, OptionalInt.empty());
    }
}
