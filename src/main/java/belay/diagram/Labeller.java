package belay.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds each caption and label the place where it covers least, once the edges have their shapes. */
final class Labeller {
    private static final double[] ALONG = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1};
    private static final double[] ALONG_A_LOOP = {0.5, 0.36, 0.64, 0.24, 0.76};
    private static final int[] CAPTION_EIGHTHS = {2, 6, 0, 4, 1, 3, 7, 5};
    private static final double OVERLAP = 1000;
    private static final double ON_THE_LINE = 2.5;
    private static final int PASSES = 2;

    /** A label this near to another edge could be taken for its label. */
    private static final double NEAR = 18;

    /** That is worth one move along its own edge, but not a change of side, so a crowded drawing stays as it is. */
    private static final double AMBIGUOUS = 0.55;

    private final Sketch sketch;
    private final Ink ink;

    /** By the vertex or link that owns each. */
    private final Map<Object, Box> taken = new LinkedHashMap<>();

    Labeller(Sketch sketch, Ink ink) {
        this.sketch = sketch;
        this.ink = ink;
    }

    /** The edges come in the order in which they were inked. */
    Drawing label(List<PlacedEdge> shaped) {
        List<PlacedEdge> edges = new ArrayList<>(shaped);
        // Entry arrows and loops have the fewest places to choose from, so they choose first.
        List<Integer> order = IntStream.range(0, edges.size())
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer index) -> !shaped.get(index).link().isEntry())
                        .thenComparing(index -> !shaped.get(index).link().isLoop()))
                .toList();
        List<PlacedState> states = List.of();
        for (int pass = 0; pass < PASSES; pass++) {
            order.forEach(index -> edges.set(index, labelled(edges.get(index), index + 1)));
            states = sketch.vertices().stream().map(this::captioned).toList();
        }
        return new Drawing(states, List.copyOf(edges), sketch.omitted());
    }

    private PlacedState captioned(Vertex vertex) {
        List<Choice<PlacedState>> choices = new ArrayList<>();
        for (int rank = 0; rank < 2 * CAPTION_EIGHTHS.length; rank++) {
            double eighths = CAPTION_EIGHTHS[rank % CAPTION_EIGHTHS.length] + (rank < CAPTION_EIGHTHS.length ? 0 : 0.5);
            PlacedState state = new PlacedState(vertex, eighths * Math.PI / 4);
            double price = 0.3 * rank;
            state.captionBox().ifPresent(box -> choices.add(new Choice<>(state, box, price)));
        }
        return cheapest(vertex.id(), choices, 0).orElse(new PlacedState(vertex, 0));
    }

    private PlacedEdge labelled(PlacedEdge edge, int number) {
        Link link = edge.link();
        boolean straight = !link.isLoop() && edge.route().bend() == 0;
        int outward = link.isLoop()
                        || (straight
                                ? edge.tip().x() >= edge.curve().start().x()
                                : edge.route().bend() > 0)
                ? 1
                : -1;
        List<Choice<PlacedEdge>> choices = new ArrayList<>();
        for (double along : link.isLoop() ? ALONG_A_LOOP : ALONG) {
            for (int side : link.isLoop() ? new int[] {1} : new int[] {outward, -outward, 0}) {
                PlacedEdge candidate = edge.withLabelAt(along, side);
                double price = 6 * Math.abs(along - 0.5) + (side == 0 ? ON_THE_LINE : 0) + (side == -outward ? 0.6 : 0);
                candidate
                        .labelBox()
                        .ifPresent(box -> choices.add(new Choice<>(candidate, box, price + hiding(candidate, box))));
            }
        }
        return cheapest(link.ends(), choices, number).orElse(edge);
    }

    /** A label must leave its own arrowhead in sight. */
    private static double hiding(PlacedEdge edge, Box box) {
        return box.distance(edge.curve().end()) < 4 ? 12 : 0;
    }

    private record Choice<T>(T value, Box box, double price) {}

    private <T> Optional<T> cheapest(Object owner, List<Choice<T>> choices, int edge) {
        if (choices.isEmpty()) {
            return Optional.empty();
        }
        taken.remove(owner);
        Box area = choices.stream()
                .map(Choice::box)
                .reduce(Box::union)
                .orElseThrow()
                .grown(8);
        List<Box> labels = taken.values().stream().filter(area::intersects).toList();
        List<Vertex> states = sketch.vertices().stream()
                .filter(vertex -> area.intersects(vertex.box()))
                .toList();
        Choice<T> best = choices.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Choice<T> choice : choices) {
            if (choice.price() < least) {
                double cost = choice.price()
                        + cover(choice.box(), labels, states)
                        + 0.9 * ink.under(choice.box().grown(-1), edge)
                        + 0.15 * ink.under(choice.box().grown(6), edge)
                        + (edge != 0 && ink.under(choice.box().grown(NEAR), edge) > 0 ? AMBIGUOUS : 0);
                if (cost < least) {
                    best = choice;
                    least = cost;
                }
            }
        }
        taken.put(owner, best.box());
        return Optional.of(best.value());
    }

    private static double cover(Box box, List<Box> labels, List<Vertex> states) {
        double cost = 0;
        Box airy = box.grown(4);
        for (Box other : labels) {
            cost += (box.intersects(other) ? OVERLAP : 0) + (airy.intersects(other) ? 3 : 0);
        }
        for (Vertex state : states) {
            double gap = box.distance(state.centre()) - state.radius();
            cost += gap < 0 ? OVERLAP : Math.max(0, 3.5 - gap);
        }
        return cost;
    }
}
