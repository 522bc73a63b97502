package belay.io.figure;

import belay.diagram.Drawing;
import belay.diagram.Link;
import belay.diagram.PlacedState;
import belay.diagram.Vertex;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A drawing with its marks.
 *
 * @param bold the edges that stand out
 * @param dashed the edges that stand back
 * @param lit the states that stand out
 * @param doubled the states with a double ring
 * @param notes a line more in a state, such as its probability
 */
public record Figure(
        Drawing drawing,
        Set<Link.Ends> bold,
        Set<Link.Ends> dashed,
        Set<Integer> lit,
        Set<Integer> doubled,
        Map<Integer, String> notes) {
    /** With no marks but those of an automaton: double rings, and dashes on the edges into a rejecting state. */
    public static Figure of(Drawing drawing) {
        Set<Integer> accepting = drawing.states().stream()
                .map(PlacedState::vertex)
                .filter(Vertex::doubleRing)
                .map(Vertex::id)
                .collect(Collectors.toSet());
        Set<Link.Ends> rejected = drawing.edges().stream()
                .map(edge -> edge.link().ends())
                .filter(edge -> !accepting.isEmpty() && !accepting.contains(edge.to()))
                .collect(Collectors.toSet());
        return new Figure(drawing, Set.of(), rejected, Set.of(), accepting, Map.of());
    }

    /** The lines inside a state's ring. */
    List<String> inside(Vertex vertex) {
        return Stream.concat(vertex.name().stream(), Stream.ofNullable(notes.get(vertex.id())))
                .toList();
    }

    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
