package belay.diagram;

import java.util.List;

/** An edge with its arrowhead as a dense row of points, for measuring how near a label comes to it. */
final class Stroke {
    private static final double SPACING = 3;

    private final PlacedEdge edge;
    private final List<Point> head;
    private final Point[] points;
    private final Box bounds;
    private double longestStep = SPACING;

    Stroke(PlacedEdge edge) {
        this.edge = edge;
        head = edge.head();
        List<Point> samples = edge.curve().samples(SPACING);
        samples.add(edge.curve().end().mix(edge.tip(), 0.5));
        samples.add(edge.tip());
        points = samples.toArray(Point[]::new);
        bounds = Box.enclosing(samples);
        for (int index = 1; index < points.length; index++) {
            longestStep = Math.max(longestStep, points[index].distance(points[index - 1]));
        }
    }

    PlacedEdge edge() {
        return edge;
    }

    /** The corner of the arrowhead on one side of the edge. */
    Point wing(int side) {
        return head.get(side > 0 ? 3 : 1);
    }

    boolean touches(Vertex vertex) {
        return edge.link().from() == vertex.id() || edge.link().to() == vertex.id();
    }

    /** The distance to a box, or the limit if that is less. */
    double distance(Box box, double limit) {
        if (!bounds.isWithin(limit, box)) {
            return limit;
        }
        double least = limit;
        for (int index = 0; index < points.length; ) {
            double distance = box.distance(points[index]);
            least = distance < least ? distance : least;
            // The points that are skipped cannot be nearer.
            index += 1 + Math.min(points.length, (int) ((distance - least) / longestStep));
        }
        return least;
    }
}
