package belay.ui.model;

import belay.diagram.Drawing;
import belay.diagram.PlacedEdge;
import belay.diagram.Point;
import belay.diagram.Vertex;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** What lies under a point of a drawing. */
sealed interface Hit {
    /** The inside of a state, by which it is moved. */
    record Body(Vertex vertex) implements Hit {}

    /** The ring of a state, from which an edge is drawn. */
    record Rim(Vertex vertex) implements Hit {}

    record Edge(PlacedEdge edge) implements Hit {}

    record Nothing() implements Hit {}

    /** {@code reach} is how near counts as on a line. */
    static Hit at(Drawing drawing, Point point, double reach) {
        Optional<Vertex> near = stateAt(drawing, point, reach);
        if (near.isPresent()) {
            Vertex vertex = near.get();
            return vertex.centre().distance(point) < Math.max(0.7 * vertex.radius(), vertex.radius() - reach)
                    ? new Body(vertex)
                    : new Rim(vertex);
        }
        ToDoubleFunction<PlacedEdge> distance = edge -> edge.curve().samples(4).stream()
                .mapToDouble(point::distance)
                .reduce(edge.labelBox().map(box -> box.distance(point)).orElse(Double.MAX_VALUE), Math::min);
        return drawing.edges().stream()
                .filter(edge -> !edge.link().isEntry() && distance.applyAsDouble(edge) <= reach)
                .min(Comparator.comparingDouble(distance))
                .<Hit>map(Edge::new)
                .orElse(new Nothing());
    }

    static Optional<Vertex> stateAt(Drawing drawing, Point point, double reach) {
        return drawing.vertices().stream()
                .filter(vertex -> vertex.centre().distance(point) <= vertex.radius() + reach)
                .min(Comparator.comparingDouble(vertex -> vertex.centre().distance(point)));
    }
}
