package belay.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Places labels and captions once the edges have their shapes. A spot is clear if it touches no state, no other edge and
 * no other label, and if both its rim and its middle are nearer to its owner than to any other of the owner's kind.
 * A label with no clear spot is left out, since a wrong reading is worse than none; see {@link Drawing#unplaced}.
 */
final class Labeller {
    private static final double[] ALONG = {
        0.5, 0.44, 0.56, 0.38, 0.62, 0.32, 0.68, 0.26, 0.74, 0.2, 0.8, 0.14, 0.86, 0.08, 0.92
    };
    private static final int DIRECTIONS = 24;
    /** From ring to caption. The wider ones reach the room between two edges that fan out. */
    private static final double[] CAPTION_GAPS = {3, 9, 16};

    private static final double ON_THE_LINE = 16;

    /** How much further than its owner any other edge must be from a label, or any other state from a caption. */
    private static final double MARGIN = 5;

    /** The least gap between a label and anything else. */
    private static final double AIR = 3;

    /** Beyond this distance, nothing competes for a label. */
    private static final double NEAR = 32;

    private final Sketch sketch;
    private final List<PlacedEdge> edges;
    private final List<Stroke> strokes;
    private final List<Label> labels = new ArrayList<>();

    /** For a caption, the route's {@code bend} is its angle and {@code along} its gap. */
    private record Spot(Route route, Box box, double cost) {
        Spot dearer(double extra) {
            return new Spot(route, box, cost + extra);
        }
    }

    /** The label of an edge or the caption of a state, with its clear spots, the cheapest first. */
    private static final class Label {
        private final List<Spot> spots;
        private @Nullable Spot chosen;

        Label(List<Spot> spots, Optional<Box> frame) {
            this.spots = spots.stream()
                    .filter(spot -> Double.isFinite(spot.cost()))
                    .map(spot -> spot.dearer(frame.map(spot.box()::overshoot).orElse(0.0) / 4))
                    .sorted(Comparator.comparingDouble(Spot::cost))
                    .toList();
        }
    }

    Labeller(Sketch sketch, List<PlacedEdge> edges, Optional<Box> frame) {
        this.sketch = sketch;
        this.edges = edges;
        strokes = edges.stream().map(Stroke::new).toList();
        IntStream.range(0, edges.size()).forEach(index -> labels.add(new Label(spots(index), frame)));
        sketch.vertices().forEach(vertex -> labels.add(new Label(spots(vertex), frame)));
        List<Label> order = labels.stream()
                .sorted(Comparator.comparingInt(label -> label.spots.size()))
                .toList();
        order.forEach(this::settle);
        order.stream().filter(label -> label.chosen == null).forEach(this::displace);
        order.forEach(this::settle);
    }

    Drawing drawing() {
        List<PlacedEdge> labelled = new ArrayList<>();
        List<PlacedState> states = new ArrayList<>();
        for (int index = 0; index < labels.size(); index++) {
            Spot spot = labels.get(index).chosen;
            Route route = spot == null ? new Route(Double.NaN, Double.NaN, 0) : spot.route();
            if (index < edges.size()) {
                labelled.add(edges.get(index).withLabelAt(route.along(), route.side()));
            } else {
                states.add(new PlacedState(sketch.vertices().get(index - edges.size()), route.bend(), route.along()));
            }
        }
        return new Drawing(states, labelled, sketch.omitted());
    }

    /** Of the labels that have a spot; the lower, the easier to read. */
    double cost() {
        return labels.stream()
                .mapToDouble(label -> label.chosen == null ? 0 : label.chosen.cost())
                .sum();
    }

    private List<Spot> spots(Vertex vertex) {
        List<Spot> spots = new ArrayList<>();
        for (int step = 0; step < DIRECTIONS && !vertex.caption().isEmpty(); step++) {
            double angle = 2 * Math.PI * step / DIRECTIONS;
            // Below is best, then above, then at a side.
            double cost = 0.3 * (1 - Math.sin(angle)) + (step % 6 == 0 ? 0 : step % 3 == 0 ? 1.5 : 2);
            for (double gap : CAPTION_GAPS) {
                Box box = new PlacedState(vertex, angle, gap).captionBox().orElseThrow();
                double ambiguity = ambiguity(vertex, box);
                if (Double.isFinite(ambiguity)) {
                    spots.add(
                            new Spot(new Route(angle, gap, 0), box, cost + 0.9 * (gap - CAPTION_GAPS[0]) + ambiguity));
                    break;
                }
            }
        }
        return spots;
    }

    /** How easily a caption in this box is taken for another's; infinite if the spot is not clear. */
    private double ambiguity(Vertex vertex, Box box) {
        double gap = vertex.distance(box);
        double reach = vertex.distance(middle(box)) + MARGIN;
        double sum = nearness(gap, 1, 1);
        for (Vertex other : sketch.vertices()) {
            if (other.id() != vertex.id()) {
                sum += 2 * nearness(other.distance(box), gap + MARGIN, 2 * NEAR)
                        + nearness(other.distance(middle(box)), reach, 0);
            }
        }
        for (int index = 0; index < strokes.size() && Double.isFinite(sum); index++) {
            Link link = edges.get(index).link();
            double least = link.from() == vertex.id() || link.to() == vertex.id() ? AIR + 1 : gap + 1;
            sum += nearness(strokes.get(index).distance(box, NEAR), least, NEAR / 2) / 2;
        }
        return sum;
    }

    private List<Spot> spots(int index) {
        PlacedEdge edge = edges.get(index);
        Link link = edge.link();
        Curve curve = edge.curve();
        boolean bulgesLeft = edge.route().bend() == 0
                ? edge.tip().x() >= curve.start().x()
                : edge.route().bend() > 0;
        int outward = link.isLoop() || bulgesLeft ? 1 : -1;
        double length = link.isLoop() ? 80 : Math.max(80, curve.start().distance(edge.tip()));
        List<Spot> spots = new ArrayList<>();
        for (double along : link.isEntry() ? new double[] {0.5} : ALONG) {
            for (int side : link.isLoop() || link.isEntry() ? new int[] {1} : new int[] {outward, -outward, 0}) {
                PlacedEdge candidate = edge.withLabelAt(along, side);
                candidate.labelBox().ifPresent(box -> {
                    double offCentre =
                            Math.abs(box.centre().minus(curve.at(0.5)).dot(curve.tangent(0.5)));
                    double cost = 6 * offCentre / length + (side == 0 ? ON_THE_LINE : side == outward ? 0 : 0.6);
                    spots.add(new Spot(candidate.route(), box, cost + ambiguity(index, box, side)));
                });
            }
        }
        return spots;
    }

    /** How easily a label in this box is taken for another's; infinite if the spot is not clear. */
    private double ambiguity(int index, Box box, int side) {
        PlacedEdge edge = edges.get(index);
        Stroke own = strokes.get(index);
        double gap = own.distance(box, NEAR);
        // A label hides neither end of its edge, and one that stands beside the line does not cut it.
        Curve curve = edge.curve();
        double sum = side == 0
                ? nearness(Math.min(box.distance(curve.end()), box.distance(curve.start())), 2 * AIR, 0)
                : nearness(gap, 0.5, 0) + nearness(box.distance(edge.head().get(side > 0 ? 3 : 1)), 0.5, 0);
        for (Vertex vertex : sketch.vertices()) {
            sum += nearness(vertex.distance(box), Math.max(AIR, gap), NEAR / 2) / 2;
        }
        Box middle = middle(box);
        double reach = own.distance(middle, box.width() + box.height() + NEAR) + AIR;
        for (int other = 0; other < strokes.size() && Double.isFinite(sum); other++) {
            if (other != index) {
                sum += nearness(strokes.get(other).distance(box, NEAR), gap + MARGIN, NEAR)
                        + nearness(strokes.get(other).distance(middle, reach), reach, 0);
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

    /** Moves a label to its cheapest free spot, if it has one. */
    private boolean settle(Label label) {
        label.chosen = null;
        double least = Double.POSITIVE_INFINITY;
        for (Spot spot : label.spots) {
            if (spot.cost() < least && rivals(label, spot, AIR).isEmpty()) {
                // Two labels that nearly touch read as one.
                double crowded = spot.cost() + 2 * rivals(label, spot, 3 * AIR).size();
                if (crowded < least) {
                    least = crowded;
                    label.chosen = spot;
                }
            }
        }
        return label.chosen != null;
    }

    /** Gives a label a spot whose holders can all move elsewhere. */
    private void displace(Label label) {
        for (Spot spot : label.spots) {
            List<Label> holders = rivals(label, spot, AIR);
            List<@Nullable Spot> held = new ArrayList<>();
            holders.forEach(holder -> held.add(holder.chosen));
            label.chosen = spot;
            if (holders.stream().allMatch(this::settle)) {
                return;
            }
            label.chosen = null;
            IntStream.range(0, holders.size()).forEach(index -> holders.get(index).chosen = held.get(index));
        }
    }

    private List<Label> rivals(Label label, Spot spot, double gap) {
        Box room = spot.box().grown(gap);
        List<Label> rivals = new ArrayList<>();
        for (Label other : labels) {
            if (other != label && other.chosen != null && other.chosen.box().intersects(room)) {
                rivals.add(other);
            }
        }
        return rivals;
    }
}
