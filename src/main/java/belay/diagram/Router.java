package belay.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shapes the edges of a sketch, one at a time, each by the cheapest of a few candidates. Where that leaves no
 * room for a label beside its edge or state, {@link #improved} tries other shapes for the edges near it.
 */
final class Router {
    private static final double[] BENDS = {0, 0.08, -0.08, 0.15, -0.15, 0.23, -0.23, 0.32, -0.32, 0.44, -0.44};
    private static final double[] PAIRED_BENDS = {0.1, 0.16, 0.24, 0.33, 0.44, 0, -0.1, -0.18, -0.27, -0.38};
    private static final int DIRECTIONS = 16;
    private static final double CLEARANCE = 12;
    private static final double THROUGH_A_STATE = 400;
    private static final double HEAD_ROOM = 11;
    private static final double LABEL_LEFT_OUT = 60;
    private static final double CROSSING = 30;
    /** Readers look for the initial state's arrow at its left. */
    private static final double ENTRY_NOT_FROM_LEFT = 9;

    /** An edge this near to a state or to the middle of another edge may be in the way of its label. */
    private static final double IN_THE_WAY = 70;

    /** The number of trials is this over the square of the drawing's size, since the work of one trial grows with that square. */
    private static final int EFFORT = 14_000;

    private final Sketch sketch;
    private final Optional<Box> frame;
    private final Map<Link.Ends, Double> pinned;
    private final Map<Integer, Vertex> vertices = new HashMap<>();
    private final Set<Link.Ends> present = new HashSet<>();
    private final Map<Integer, List<Point>> endpoints = new HashMap<>();
    private final EdgeGrid grid = new EdgeGrid();
    private final Labeller labeller;
    private final Drawing drawing;
    private double total;

    /** It keeps within the frame where it can. */
    Router(Sketch sketch, Optional<Box> frame) {
        this(sketch, frame, Map.of(), new Labeller(sketch, frame));
    }

    private Router(Sketch sketch, Optional<Box> frame, Map<Link.Ends, Double> pinned, Labeller labeller) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        this.sketch = sketch;
        this.frame = frame;
        this.pinned = pinned;
        this.labeller = labeller;
        sketch.vertices().forEach(vertex -> vertices.put(vertex.id(), vertex));
        sketch.links().forEach(link -> present.add(link.ends()));
        Labeller.Labelled labelled = labeller.label(route());
        drawing = labelled.drawing();
        total += labelled.cost() + LABEL_LEFT_OUT * drawing.unplaced().size() + CROSSING * crossings();
    }

    /** This routing, or a cheaper one that a local search finds. */
    Router improved() {
        Router best = this;
        int size = 1 + sketch.links().size() + sketch.vertices().size();
        int trials = EFFORT / size / size;
        for (int round = 0; round < BENDS.length && trials > 0; round++) {
            for (PlacedEdge edge : best.inTheWay()) {
                // Turning a loop frees more room than bending an edge does, so each round tries four of its directions.
                int batch = edge.link().isLoop() ? 4 : 1;
                double[] candidates = candidates(edge.link());
                for (int rank = round * batch; rank < Math.min(candidates.length, (round + 1) * batch); rank++) {
                    double bend = candidates[rank];
                    if (bend != edge.route().bend() && !best.crampedLabels().isEmpty() && trials-- > 0) {
                        Map<Link.Ends, Double> bends = new HashMap<>(best.pinned);
                        bends.put(edge.ends(), bend);
                        Router trial = new Router(sketch, frame, bends, labeller);
                        best = trial.total < best.total ? trial : best;
                    }
                }
            }
        }
        return best;
    }

    Drawing drawing() {
        return drawing;
    }

    /** The lower, the easier to read. */
    double cost() {
        return total;
    }

    private int crossings() {
        List<Curve> curves = drawing.edges().stream().map(PlacedEdge::curve).toList();
        int count = 0;
        for (int index = 0; index < curves.size(); index++) {
            count += (int) curves.subList(0, index).stream()
                    .filter(curves.get(index)::crosses)
                    .count();
        }
        return count;
    }

    /** Where labels are left out, or lie on their edges. */
    List<Box> crampedLabels() {
        Stream<Box> captions = drawing.states().stream()
                .filter(PlacedState::isUnplaced)
                .map(state -> state.vertex().box());
        Stream<Box> labels = drawing.edges().stream()
                .filter(edge -> !edge.link().label().isEmpty() && edge.route().side() == 0)
                .map(edge -> Box.around(edge.curve().at(0.5), 0, 0));
        return Stream.concat(captions, labels).toList();
    }

    private List<PlacedEdge> inTheWay() {
        List<Box> wanted = crampedLabels();
        return drawing.edges().stream()
                .filter(edge -> wanted.stream()
                        .anyMatch(box ->
                                edge.curve().samples(20).stream().anyMatch(point -> box.distance(point) < IN_THE_WAY)))
                .toList();
    }

    static PlacedEdge place(Link link, Route route, Map<Integer, Vertex> vertices) {
        Vertex to = requireNonNull(vertices.get(link.to()));
        return PlacedEdge.of(link, route, vertices.getOrDefault(link.from(), to), to);
    }

    private List<PlacedEdge> route() {
        List<Link> order = sketch.links().stream()
                .sorted(Comparator.comparing((Link link) -> link.bend().isEmpty() && !pinned.containsKey(link.ends()))
                        .thenComparing(Link::isLoop)
                        .thenComparing(Link::isEntry)
                        .thenComparingDouble(this::span))
                .toList();
        List<PlacedEdge> edges = new ArrayList<>();
        for (Link link : order) {
            PlacedEdge edge = cheapest(link);
            edges.add(edge);
            grid.draw(edge.curve().samples(EdgeGrid.CELL / 2));
            endpoints(link.to()).add(edge.tip());
            endpoints(link.from()).add(edge.curve().start());
        }
        return edges;
    }

    private List<Point> endpoints(int vertex) {
        return endpoints.computeIfAbsent(vertex, unused -> new ArrayList<>());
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
            double rankCost = link.isLoop() || link.isEntry() ? 0.25 * rank : rank * Math.max(1.1, span(link) / 140);
            rankCost += link.isEntry() && rank > 0 && isLeftmost(link.to()) ? ENTRY_NOT_FROM_LEFT : 0;
            if (rankCost < least && pinned.getOrDefault(link.ends(), candidates[rank]) == candidates[rank]) {
                PlacedEdge edge = place(link, Route.bent(candidates[rank]), vertices);
                double cost = rankCost + cost(edge);
                if (best == null || cost < least) {
                    best = edge;
                    least = cost;
                }
            }
        }
        total += least;
        return requireNonNull(best);
    }

    private boolean isLeftmost(int id) {
        double x = requireNonNull(vertices.get(id)).centre().x();
        return sketch.vertices().stream().allMatch(other -> other.centre().x() >= x);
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
        List<Point> points = edge.curve().samples(EdgeGrid.CELL);
        double cost = 0;
        if (link.isLoop() || link.isEntry()) {
            // Its label needs room beyond it.
            Point far = requireNonNull(vertices.get(link.to())).rim(edge.route().bend(), 40);
            cost += 0.5 * grid.under(Box.around(far, 36, 30)) + 2.0 * grid.under(Box.enclosing(points));
            points.add(far);
        }
        for (Point point : points) {
            cost += grid.isOccupied(point) ? 3 : 0;
        }
        Box reach = Box.enclosing(points).grown(CLEARANCE);
        cost += frame.map(reach.grown(-CLEARANCE)::overshoot).orElse(0.0) / 3;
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

    private double crowding(int vertex, Point endpoint) {
        DoubleStream gaps = endpoints(vertex).stream().mapToDouble(other -> other.distance(endpoint));
        return 0.6 * gaps.map(gap -> Math.max(0, HEAD_ROOM - gap)).sum();
    }
}
