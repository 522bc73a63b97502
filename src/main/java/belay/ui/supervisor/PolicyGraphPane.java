package belay.ui.supervisor;

import belay.automaton.PolicyGraph;
import belay.diagram.Link;
import belay.diagram.Neighbourhood;
import belay.diagram.Point;
import belay.diagram.PolicySketch;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.graph.DiagramView;
import java.util.List;
import java.util.Optional;
import javafx.scene.layout.StackPane;

/** A controller's policy graph: whole if that can be read, and otherwise the neighbourhood of one node, through which the user can move. */
final class PolicyGraphPane extends StackPane {
    private final DiagramView diagram = new DiagramView("The controller");
    private final Background painter = new Background();
    private Optional<PolicySketch> sketch = Optional.empty();
    private List<Integer> path = List.of(PolicyGraph.START);
    private List<Integer> trail = path;
    /** Empty while the whole graph is drawn. */
    private List<Integer> drawnTrail = List.of();

    PolicyGraphPane() {
        getChildren().add(diagram);
        diagram.setOnStateClicked(node -> {
            if (!drawnTrail.isEmpty()) {
                trail = Neighbourhood.moved(drawnTrail, node);
                paint();
            }
        });
        Observe.changes(this::paint, diagram.widthProperty(), diagram.heightProperty());
    }

    void show(PolicySketch next) {
        sketch = Optional.of(next);
        path = List.of(PolicyGraph.START);
        trail = path;
        diagram.viewport().fit();
        paint();
    }

    /** Lights the last of the nodes that a run has passed, and the edge into it. */
    void follow(List<Integer> nodes) {
        path = nodes;
        trail = nodes;
        if (drawnTrail.isEmpty()) {
            light();
        } else {
            paint();
        }
    }

    private void paint() {
        Point pane = diagram.room();
        List<Integer> way = trail;
        sketch.filter(unused -> diagram.getWidth() > 0)
                .ifPresent(shown -> painter.run(() -> shown.drawWithin(pane, way), picture -> {
                    drawnTrail = picture.trail();
                    diagram.setNavigable(!drawnTrail.isEmpty());
                    diagram.show(picture.drawing());
                    light();
                }));
    }

    private void light() {
        int last = path.get(path.size() - 1);
        diagram.markStates("traced", node -> node == last);
        diagram.markEdges(
                "traced", edge -> path.size() > 1 && edge.equals(new Link.Ends(path.get(path.size() - 2), last)));
    }
}
