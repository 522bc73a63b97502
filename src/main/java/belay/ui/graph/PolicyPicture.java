package belay.ui.graph;

import belay.automaton.Dfa;
import belay.diagram.AutomatonSketch;
import belay.diagram.Drawing;
import belay.diagram.Placement;
import belay.diagram.Sketch;
import belay.io.text.Notation;

/** A policy's automaton, drawn. */
public record PolicyPicture(Dfa dfa, Drawing drawing) {
    public static PolicyPicture of(Dfa minimal, int horizon, Notation notation) {
        AutomatonSketch automaton = new AutomatonSketch(Placement.of(minimal, horizon), notation::label);
        Sketch sketch = automaton.lettered("p").withRejectingState(false).sketch();
        return new PolicyPicture(minimal, sketch.drawRoomily());
    }
}
