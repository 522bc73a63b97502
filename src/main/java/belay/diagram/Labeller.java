package belay.diagram;

import belay.diagram.Spots.Spot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Places labels and captions once the edges have their shapes, each in one of its clear {@link Spots} that no other label touches.
 * A label with none is left out, since a wrong reading is worse than none; see {@link Drawing#unplaced}. One labeller serves all the
 * routings of a sketch, and keeps what it has measured of each shape.
 */
final class Labeller {
    private final Sketch sketch;
    private final Optional<Box> frame;
    private final List<Spots> captions;
    private final Map<Shape, Measured> measured = new HashMap<>();
    private final List<Label> labels = new ArrayList<>();

    /** {@code cost} is of the labels that have a spot; the lower, the easier to read. */
    record Labelled(Drawing drawing, double cost) {}

    private record Shape(Link.Ends ends, double bend) {}

    private record Measured(Stroke stroke, Spots spots) {}

    /** The label of an edge or the caption of a state, with its clear spots, the cheapest first. */
    private static final class Label {
        private final List<Spot> spots;
        private @Nullable Spot chosen;

        Label(List<Spot> spots) {
            this.spots = spots;
        }
    }

    Labeller(Sketch sketch, Optional<Box> frame) {
        this.sketch = sketch;
        this.frame = frame;
        captions = sketch.vertices().stream()
                .map(vertex -> new Spots(vertex, sketch.vertices()))
                .toList();
    }

    Labelled label(List<PlacedEdge> edges) {
        List<Measured> shapes = edges.stream().map(this::measure).toList();
        List<Stroke> strokes = shapes.stream().map(Measured::stroke).toList();
        labels.clear();
        shapes.forEach(shape -> labels.add(new Label(shape.spots().clearAmong(strokes, frame))));
        captions.forEach(spots -> labels.add(new Label(spots.clearAmong(strokes, frame))));
        List<Label> order = new ArrayList<>(labels);
        order.sort(Comparator.comparingInt(label -> label.spots.size()));
        order.forEach(this::settle);
        order.stream().filter(label -> label.chosen == null).forEach(this::displace);
        order.forEach(this::settle);
        return new Labelled(
                drawing(edges),
                labels.stream()
                        .mapToDouble(label -> label.chosen == null ? 0 : label.chosen.cost())
                        .sum());
    }

    private Measured measure(PlacedEdge edge) {
        return measured.computeIfAbsent(new Shape(edge.ends(), edge.route().bend()), unused -> {
            Stroke stroke = new Stroke(edge);
            return new Measured(stroke, new Spots(stroke, sketch.vertices()));
        });
    }

    private Drawing drawing(List<PlacedEdge> edges) {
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

    /** Moves a label to its cheapest free spot, if it has one. */
    private boolean settle(Label label) {
        label.chosen = null;
        double least = Double.POSITIVE_INFINITY;
        for (Spot spot : label.spots) {
            if (spot.cost() < least && rivals(label, spot, Spots.AIR).isEmpty()) {
                // Two labels that nearly touch read as one.
                double crowded =
                        spot.cost() + 2 * rivals(label, spot, 3 * Spots.AIR).size();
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
            List<Label> holders = rivals(label, spot, Spots.AIR);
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

        List<Label> rivals = new ArrayList<>();
        for (Label other : labels) {
            if (other != label && other.chosen != null && other.chosen.box().isWithin(gap, spot.box())) {
                rivals.add(other);
            }
        }
        return rivals;
    }
}
