package belay.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Shapes the edges of a sketch, one at a time, each by the cheapest of a few candidates. Shapes never depend on labels,
 * so they stay as they are when only the labels change.
 */
final class Router {
    private static final double[] BENDS = {0, 0.08, -0.08, 0.15, -0.15, 0.23, -0.23, 0.32, -0.32, 0.44, -0.44};
    private static final double[] PAIRED_BENDS = {0.1, 0.16, 0.24, 0.33, 0.44, 0, -0.1, -0.18, -0.27, -0.38};
    private static final int DIRECTIONS = 16;
    private static final double CLEARANCE = 12;
    private static final double THROUGH_A_STATE = 400;
    private static final double HEAD_ROOM = 11;

    private final Sketch sketch;
    private final Map<Integer, Vertex> vertices = new HashMap<>();
    private final Set<Link.Ends> present = new HashSet<>();
    private final Map<Integer, List<Point>> feet = new HashMap<>();
    private final Ink ink = new Ink();

    Router(Sketch sketch) {
        this.sketch = sketch;
        sketch.vertices().forEach(vertex -> vertices.put(vertex.id(), vertex));
        sketch.links().forEach(link -> present.add(link.ends()));
    }

    static PlacedEdge place(Link link, Route route, Map<Integer, Vertex> vertices) {
        Vertex to = requireNonNull(vertices.get(link.to()));
        return PlacedEdge.of(link, route, vertices.getOrDefault(link.from(), to), to);
    }

    Drawing route() {
        List<Link> order = sketch.links().stream()
                .sorted(Comparator.comparing((Link link) -> link.bend().isEmpty())
                        .thenComparing(Link::isLoop)
                        .thenComparing(Link::isEntry)
                        .thenComparingDouble(this::span))
                .toList();
        List<PlacedEdge> edges = new ArrayList<>();
        for (Link link : order) {
            PlacedEdge edge = cheapest(link);
            edges.add(edge);
            ink.draw(edges.size(), edge.curve().samples(Ink.CELL / 2));
            feet(link.to()).add(edge.tip());
            feet(link.from()).add(edge.curve().start());
        }
        return new Labeller(sketch, ink).label(edges);
    }

    private List<Point> feet(int vertex) {
        return feet.computeIfAbsent(vertex, unused -> new ArrayList<>());
    }

    private double span(Link link) {
        Vertex to = requireNonNull(vertices.get(link.to()));
        return vertices.getOrDefault(link.from(), to).centre().distance(to.centre());
    }

    private PlacedEdge cheapest(Link link) {
        double[] candidates = candidates(link);
        PlacedEdge best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int rank = 0; rank < candidates.length; rank++) {
            double plainness = link.isLoop() || link.isEntry() ? 0.25 * rank : rank * Math.max(1.1, span(link) / 140);
            if (plainness < least) {
                PlacedEdge edge = place(link, Route.bent(candidates[rank]), vertices);
                double cost = plainness + cost(edge);
                if (best == null || cost < least) {
                    best = edge;
                    least = cost;
                }
            }
        }
        return requireNonNull(best);
    }

    /** The plainest first. */
    private double[] candidates(Link link) {
        if (link.bend().isPresent()) {
            return new double[] {link.bend().getAsDouble()};
        }
        if (link.isLoop() || link.isEntry()) {
            double preferred = link.isEntry() ? Math.PI : -Math.PI / 2;
            // The four upright directions come first, then the diagonals, then those between.
            return IntStream.of(0, 8, 4, 12, 2, 14, 6, 10, 1, 15, 7, 9, 3, 13, 5, 11)
                    .mapToDouble(step -> preferred + step * 2 * Math.PI / DIRECTIONS)
                    .toArray();
        }
        return present.contains(new Link.Ends(link.to(), link.from())) ? PAIRED_BENDS : BENDS;
    }

    private double cost(PlacedEdge edge) {
        Link link = edge.link();
        List<Point> points = edge.curve().samples(Ink.CELL);
        double cost = 0;
        if (link.isLoop() || link.isEntry()) {
            // Its label needs room beyond it.
            Point far = requireNonNull(vertices.get(link.to())).rim(edge.route().bend(), 40);
            cost += 0.5 * ink.under(Box.around(far, 36, 30), 0) + 2.0 * ink.under(Box.enclosing(points), 0);
            points.add(far);
        }
        for (Point point : points) {
            cost += ink.isInked(point) ? 1 : 0;
        }
        Box reach = Box.enclosing(points).grown(CLEARANCE);
        for (Vertex vertex : sketch.vertices()) {
            if (vertex.id() != link.from() && vertex.id() != link.to() && reach.intersects(vertex.box())) {
                cost += intrusion(points, vertex);
            }
        }
        return cost
                + crowding(link.to(), edge.tip())
                + (link.isEntry() ? 0 : crowding(link.from(), edge.curve().start()) / 2);
    }

    private static double intrusion(List<Point> points, Vertex vertex) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Point point : points) {
            nearest = Math.min(nearest, point.distance(vertex.centre()) - vertex.radius());
        }
        return nearest < 2 ? THROUGH_A_STATE - nearest : 3 * Math.max(0, CLEARANCE - nearest);
    }

    private double crowding(int vertex, Point foot) {
        return feet(vertex).stream()
                        .mapToDouble(other -> Math.max(0, HEAD_ROOM - other.distance(foot)))
                        .sum()
                * 0.6;
    }
}
