package belay.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The spots in which one label or caption could stand, and how easily it would be misread in each. A spot is clear if it touches no
 * state and no other edge, and if both its rim and its middle are nearer to its owner than to any other of the owner's kind.
 */
final class Spots {
    /** The least gap between a label and anything else. */
    static final double AIR = 3;

    private static final double[] ALONG = {
        0.5, 0.44, 0.56, 0.38, 0.62, 0.32, 0.68, 0.26, 0.74, 0.2, 0.8, 0.14, 0.86, 0.08, 0.92
    };
    private static final int DIRECTIONS = 24;

    /** From ring to caption. The wider ones reach the room between two edges that fan out. */
    private static final double[] CAPTION_GAPS = {3, 9, 16};

    private static final double ON_THE_LINE = 16;

    /** How much further than its owner any other edge must be from a label, or any other state from a caption. */
    private static final double MARGIN = 5;

    /** Beyond this distance, nothing competes for a label. */
    private static final double NEAR = 32;

    private final List<Candidate> candidates = new ArrayList<>();

    /** What each stroke adds to the cost of each candidate, or NaN until that is needed. Most strokes are the same in the next routing. */
    private final IdentityHashMap<Stroke, double[]> known = new IdentityHashMap<>();

    /** For a caption, the route's {@code bend} is its angle and {@code along} its gap. */
    record Spot(Route route, Box box, double cost) {}

    /** A spot that is clear of the states. Of those with one {@code key}, only the first clear one is offered. */
    private record Candidate(int key, Spot spot, ToDoubleFunction<Stroke> costBeside) {}

    /** For the caption of a state. */
    Spots(Vertex vertex, List<Vertex> vertices) {
        for (int step = 0; step < DIRECTIONS && !vertex.caption().isEmpty(); step++) {
            double angle = 2 * Math.PI * step / DIRECTIONS;
            // Below is best, then above, then at a side.
            double cost = 0.3 * (1 - Math.sin(angle)) + (step % 6 == 0 ? 0 : step % 3 == 0 ? 1.5 : 2);
            for (double fromRing : CAPTION_GAPS) {
                Box box = new PlacedState(vertex, angle, fromRing).captionBox().orElseThrow();
                double gap = vertex.distance(box);
                double alone = cost + 0.9 * (fromRing - CAPTION_GAPS[0]) + ambiguity(vertex, box, vertices);
                add(step, new Spot(new Route(angle, fromRing, 0), box, alone), stroke -> {
                    double least = stroke.touches(vertex) ? AIR + 1 : gap + 1;
                    return nearness(stroke.distance(box, NEAR), least, NEAR / 2) / 2;
                });
            }
        }
    }

    /** For the label of an edge. */
    Spots(Stroke own, List<Vertex> vertices) {
        PlacedEdge edge = own.edge();
        Link link = edge.link();
        Curve curve = edge.curve();
        boolean bulgesLeft = edge.route().bend() == 0
                ? edge.tip().x() >= curve.start().x()
                : edge.route().bend() > 0;
        int outward = link.isLoop() || bulgesLeft ? 1 : -1;
        double length = link.isLoop() ? 80 : Math.max(80, curve.start().distance(edge.tip()));
        Point middle = curve.at(0.5);
        Point heading = curve.tangent(0.5);
        for (double along : link.isEntry() ? new double[] {0.5} : ALONG) {
            for (int side : link.isLoop() || link.isEntry() ? new int[] {1} : new int[] {outward, -outward, 0}) {
                PlacedEdge candidate = edge.withLabelAt(along, side);
                candidate.labelBox().ifPresent(box -> {
                    double offCentre = Math.abs(box.centre().minus(middle).dot(heading));
                    double cost = 6 * offCentre / length + (side == 0 ? ON_THE_LINE : side == outward ? 0 : 0.6);
                    addLabel(own, new Spot(candidate.route(), box, cost), vertices);
                });
            }
        }
    }

    private void addLabel(Stroke own, Spot spot, List<Vertex> vertices) {
        Box box = spot.box();
        int side = spot.route().side();
        double gap = own.distance(box, NEAR);
        // A label hides neither end of its edge, and one that stands beside the line does not cut it.
        Curve curve = own.edge().curve();
        double sum = side == 0
                ? nearness(Math.min(box.distance(curve.end()), box.distance(curve.start())), 2 * AIR, 0)
                : nearness(gap, 0.5, 0) + nearness(box.distance(own.wing(side)), 0.5, 0);
        for (Vertex vertex : vertices) {
            sum += nearness(vertex.distance(box), Math.max(AIR, gap), NEAR / 2) / 2;
        }
        Box middle = middle(box);
        double reach = Double.isFinite(sum) ? own.distance(middle, box.width() + box.height() + NEAR) + AIR : 0;
        add(
                candidates.size(),
                new Spot(spot.route(), box, spot.cost() + sum),
                other -> other == own
                        ? 0
                        : nearness(other.distance(box, NEAR), gap + MARGIN, NEAR)
                                + nearness(other.distance(middle, reach), reach, 0));
    }

    private void add(int key, Spot spot, ToDoubleFunction<Stroke> costBeside) {
        if (Double.isFinite(spot.cost())) {
            candidates.add(new Candidate(key, spot, costBeside));
        }
    }

    /** Those that are clear among these edges, the cheapest first. To reach out of the frame costs extra. */
    List<Spot> clearAmong(List<Stroke> strokes, Optional<Box> frame) {
        double[][] costs = new double[strokes.size()][];
        Arrays.setAll(costs, index -> known.computeIfAbsent(strokes.get(index), unused -> unknown()));
        List<Spot> clear = new ArrayList<>();
        int taken = -1;
        for (int index = 0; index < candidates.size(); index++) {
            Candidate candidate = candidates.get(index);
            double sum = candidate.key() == taken
                    ? Double.POSITIVE_INFINITY
                    : candidate.spot().cost();
            for (int stroke = 0; stroke < costs.length && sum < Double.POSITIVE_INFINITY; stroke++) {
                if (Double.isNaN(costs[stroke][index])) {
                    costs[stroke][index] = candidate.costBeside().applyAsDouble(strokes.get(stroke));
                }
                sum += costs[stroke][index];
            }
            if (sum < Double.POSITIVE_INFINITY) {
                Box box = candidate.spot().box();
                clear.add(new Spot(
                        candidate.spot().route(), box, sum + (frame.isEmpty() ? 0 : box.overshoot(frame.get()) / 4)));
                taken = candidate.key();
            }
        }
        clear.sort(Comparator.comparingDouble(Spot::cost));
        return clear;
    }

    private double[] unknown() {
        double[] costs = new double[candidates.size()];
        Arrays.fill(costs, Double.NaN);
        return costs;
    }

    /** How easily a caption in this box is taken for that of another state. */
    private static double ambiguity(Vertex vertex, Box box, List<Vertex> vertices) {
        double gap = vertex.distance(box);
        Box middle = middle(box);
        double reach = vertex.distance(middle) + MARGIN;
        double sum = nearness(gap, 1, 1);
        for (Vertex other : vertices) {
            if (other.id() != vertex.id()) {
                sum += 2 * nearness(other.distance(box), gap + MARGIN, 2 * NEAR)
                        + nearness(other.distance(middle), reach, 0);
            }
        }
        return sum;
    }

    private static Box middle(Box box) {
        return Box.around(box.centre(), 0, 0);
    }

    /** Infinite below the least distance, and then falling to 0 at the ample one. */
    private static double nearness(double distance, double least, double ample) {
        return distance < least ? Double.POSITIVE_INFINITY : distance < ample ? 4 * (1 - distance / ample) : 0;
    }
}
