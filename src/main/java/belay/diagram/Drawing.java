package belay.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A diagram with everything in its place.
 *
 * @param omitted how many states were left out because there are too many to draw
 */
public record Drawing(List<PlacedState> states, List<PlacedEdge> edges, int omitted) {
    public static final Drawing EMPTY = new Drawing(List.of(), List.of(), 0);

    /** The boxes of all labels and captions. */
    public List<Box> labelBoxes() {
        return Stream.concat(
                        states.stream().map(PlacedState::captionBox),
                        edges.stream().map(PlacedEdge::labelBox))
                .flatMap(Optional::stream)
                .toList();
    }

    /**
     * How often a label covers another label or a state.
     *
     * @deprecated a label with no clear spot is now left out; see {@link #unplaced}
     */
    @Deprecated
    public int overlaps() {
        List<Box> boxes = labelBoxes();
        long count = 0;
        for (int index = 0; index < boxes.size(); index++) {
            Box box = boxes.get(index);
            count += boxes.subList(0, index).stream().filter(box::intersects).count();
            count += states.stream()
                    .filter(state -> state.vertex().distance(box) < 0)
                    .count();
        }
        return (int) count;
    }

    public Box bounds() {
        List<Box> boxes = new ArrayList<>();
        states.forEach(state -> boxes.add(state.vertex().box()));
        edges.forEach(edge -> boxes.add(Box.enclosing(edge.curve().samples(20))));
        boxes.addAll(labelBoxes());
        return boxes.stream().reduce(Box::union).orElse(new Box(0, 0, 0, 0));
    }

    /** The zoom at which it just fits a pane. */
    public double zoomIn(Point pane) {
        Box bounds = bounds();
        return Math.min(pane.x() / Math.max(1, bounds.width()), pane.y() / Math.max(1, bounds.height()));
    }

    /** Whether it has all its labels, and fits a pane at this zoom. */
    public boolean isLegibleIn(Point pane, double leastZoom) {
        return unplaced().isEmpty() && zoomIn(pane) >= leastZoom;
    }

    /** The labels and captions that have no clear spot and are not drawn, each on one line that names its owner. */
    public List<String> unplaced() {
        return Stream.concat(
                        states.stream().filter(PlacedState::isUnplaced).map(state -> inWords(state.vertex())),
                        edges.stream().filter(PlacedEdge::isUnplaced).map(edge -> inWords(edge.link())))
                .toList();
    }

    /** A state with its caption, on one line. */
    public String inWords(Vertex vertex) {
        return name(vertex.id()) + ":  " + String.join("; ", vertex.caption());
    }

    /** An edge with its label, on one line. */
    public String inWords(Link link) {
        return name(link.from()) + " → " + name(link.to()) + ":  " + String.join("; ", link.label());
    }

    private String name(int id) {
        return vertex(id).map(vertex -> String.join("", vertex.name())).orElse("start");
    }

    /** With other labels in the same spots, which stay clear if none is longer than the one that it replaces. */
    public Drawing relabelled(Function<Link, List<String>> labels) {
        List<PlacedEdge> changed = new ArrayList<>(edges);
        changed.replaceAll(edge -> new PlacedEdge(
                edge.link().labelled(labels.apply(edge.link())), edge.route(), edge.curve(), edge.tip()));
        return new Drawing(states, changed, omitted);
    }

    public List<Vertex> vertices() {
        return states.stream().map(PlacedState::vertex).toList();
    }

    public Optional<Vertex> vertex(int id) {
        return vertices().stream().filter(vertex -> vertex.id() == id).findFirst();
    }

    /** With some states moved. Every edge keeps its route, so this is cheap and continuous. */
    public Drawing moved(Set<Integer> ids, Point offset) {
        Map<Integer, Vertex> vertices = new HashMap<>();
        List<PlacedState> placed = new ArrayList<>();
        for (PlacedState state : states) {
            PlacedState now = ids.contains(state.vertex().id())
                    ? state.at(state.vertex().centre().plus(offset))
                    : state;
            vertices.put(now.vertex().id(), now.vertex());
            placed.add(now);
        }
        List<PlacedEdge> following = new ArrayList<>(edges);
        following.replaceAll(edge ->
                ids.contains(edge.link().from()) || ids.contains(edge.link().to())
                        ? Router.place(edge.link(), edge.route(), vertices)
                        : edge);
        return new Drawing(placed, following, omitted);
    }

    /** With one edge added, or put in place of the one between the same states. */
    public Drawing with(PlacedEdge edge) {
        Stream<PlacedEdge> others = edges.stream().filter(other -> !other.ends().equals(edge.ends()));
        return new Drawing(states, Stream.concat(others, Stream.of(edge)).toList(), omitted);
    }
}
