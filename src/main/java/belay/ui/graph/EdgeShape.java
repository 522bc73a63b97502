package belay.ui.graph;

import belay.diagram.Curve;
import belay.diagram.PlacedEdge;
import belay.ui.common.Widgets;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.CubicCurve;
import javafx.scene.shape.Polygon;
import org.jspecify.annotations.Nullable;

/** One edge: its curve and arrowhead, and apart from them its label, which lies above all curves. */
final class EdgeShape extends Group {
    private final CubicCurve grip = Widgets.styled(new CubicCurve(), "grip");
    private final CubicCurve line = Widgets.styled(new CubicCurve(), "line");
    private final Polygon head = Widgets.styled(new Polygon(), "head");
    private final CentredText label = new CentredText("edge-label");
    private @Nullable PlacedEdge shown;

    EdgeShape() {
        getStyleClass().add("edge");
        getChildren().addAll(grip, line, head);
    }

    Node label() {
        return label;
    }

    void show(PlacedEdge edge) {
        if (edge.equals(shown)) {
            return;
        }
        shown = edge;
        shape(grip, edge.curve());
        shape(line, edge.curve());
        head.getPoints().clear();
        edge.head().forEach(corner -> head.getPoints().addAll(corner.x(), corner.y()));
        label.show(edge.link().label(), edge.labelBox());
    }

    void mark(String state, boolean on) {
        Widgets.mark(this, state, on);
        Widgets.mark(label, state, on);
    }

    private static void shape(CubicCurve shape, Curve curve) {
        shape.setStartX(curve.start().x());
        shape.setStartY(curve.start().y());
        shape.setControlX1(curve.firstControl().x());
        shape.setControlY1(curve.firstControl().y());
        shape.setControlX2(curve.secondControl().x());
        shape.setControlY2(curve.secondControl().y());
        shape.setEndX(curve.end().x());
        shape.setEndY(curve.end().y());
    }
}
