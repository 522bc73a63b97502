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

    public Box bounds() {
        return Stream.of(
                        states.stream().map(state -> state.vertex().box()),
                        edges.stream().map(edge -> Box.enclosing(edge.curve().samples(20))),
                        labelBoxes().stream())
                .flatMap(Function.identity())
                .reduce(Box::union)
                .orElse(new Box(0, 0, 0, 0));
    }

    public Optional<Vertex> vertex(int id) {
        return states.stream()
                .map(PlacedState::vertex)
                .filter(vertex -> vertex.id() == id)
                .findFirst();
    }

    /** How often a label covers another label or a state. */
    public int overlaps() {
        List<Box> boxes = labelBoxes();
        int count = 0;
        for (int index = 0; index < boxes.size(); index++) {
            Box box = boxes.get(index);
            count += (int)
                    boxes.subList(0, index).stream().filter(box::intersects).count();
            count += (int) states.stream()
                    .filter(state -> box.distance(state.vertex().centre())
                            < state.vertex().radius())
                    .count();
        }
        return count;
    }

    /** With some states moved. Every edge keeps its route, so this is cheap and continuous. */
    public Drawing moved(Set<Integer> ids, Point offset) {
        Map<Integer, Vertex> vertices = new HashMap<>();
        List<PlacedState> placed = new ArrayList<>();
        for (PlacedState state : states) {
            Vertex vertex = state.vertex();
            Vertex now = ids.contains(vertex.id()) ? vertex.at(vertex.centre().plus(offset)) : vertex;
            vertices.put(now.id(), now);
            placed.add(new PlacedState(now, state.captionAngle()));
        }
        return new Drawing(
                placed,
                edges.stream()
                        .map(edge -> ids.contains(edge.link().from())
                                        || ids.contains(edge.link().to())
                                ? Router.place(edge.link(), edge.route(), vertices)
                                : edge)
                        .toList(),
                omitted);
    }

    /** With one edge added, or put in place of the one between the same states. */
    public Drawing with(PlacedEdge edge) {
        return new Drawing(
                states,
                Stream.concat(
                                edges.stream()
                                        .filter(other -> !other.link()
                                                .ends()
                                                .equals(edge.link().ends())),
                                Stream.of(edge))
                        .toList(),
                omitted);
    }
}
