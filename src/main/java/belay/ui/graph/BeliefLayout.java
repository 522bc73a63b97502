package belay.ui.graph;

import belay.diagram.Drawing;
import belay.diagram.Lettering;
import belay.diagram.Link;
import belay.diagram.ModelSketch;
import belay.diagram.Point;
import belay.diagram.Sketch;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A model drawn for a pane, in as much detail as can be read there. It depends on no step of a run, so nothing moves
 * between steps.
 *
 * @param detailed whether the labels tell every action; otherwise they only hold room for the probabilities of one
 */
record BeliefLayout(Drawing drawing, boolean detailed) {
    private static final int MOST_DETAILED = 12;

    /** {@code notes} are as in {@link BeliefView.Subject}. */
    static BeliefLayout of(ModelSketch sketch, Map<Link.Ends, String> notes, Point pane) {
        Map<Integer, Point> places = sketch.places();
        if (!notes.isEmpty()) {
            return new BeliefLayout(sketch.annotated(places, notes).drawWithin(pane, Lettering.LEAST_ZOOM), true);
        }
        Sketch full = sketch.detailed(places, Optional.empty());
        if (full.omitted() == 0 && places.size() <= MOST_DETAILED) {
            for (Sketch detailed : List.of(full, sketch.withoutObservations(places))) {
                Drawing drawing = detailed.drawWithin(pane, Lettering.LEAST_ZOOM);
                if (drawing.isLegibleIn(pane, Lettering.LEAST_ZOOM)) {
                    return new BeliefLayout(drawing, true);
                }
            }
        }
        return new BeliefLayout(sketch.withRoomForAnAction(places).drawWithin(pane, Lettering.LEAST_ZOOM), false);
    }

    /** With these labels on the edges, unless it tells every action anyway. */
    Drawing showing(Map<Link.Ends, List<String>> probabilities) {
        return detailed ? drawing : drawing.relabelled(link -> probabilities.getOrDefault(link.ends(), List.of()));
    }
}
