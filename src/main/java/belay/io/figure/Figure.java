package belay.io.figure;

import belay.analysis.ReachAvoid;
import belay.diagram.Drawing;
import belay.diagram.Link;
import belay.diagram.PlacedEdge;
import belay.diagram.Point;
import belay.diagram.Vertex;
import belay.diagram.chart.Pen;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        Map<Integer, String> notes,
        ReachAvoid reachAvoid) {

    /** With no hazards and goals. */
    public Figure(
            Drawing drawing,
            Set<Link.Ends> bold,
            Set<Link.Ends> dashed,
            Set<Integer> lit,
            Set<Integer> doubled,
            Map<Integer, String> notes) {
        this(drawing, bold, dashed, lit, doubled, notes, ReachAvoid.NONE);
    }

    /** Of a model, with its hazards and goals. */
    public static Figure of(Drawing drawing, ReachAvoid reachAvoid) {
        return new Figure(drawing, Set.of(), Set.of(), Set.of(), Set.of(), Map.of(), reachAvoid);
    }

    /** With no marks but those of an automaton: double rings, and dashes on the edges into a rejecting state. */
    public static Figure of(Drawing drawing) {
        Set<Integer> accepting = drawing.vertices().stream()
                .filter(Vertex::doubleRing)
                .map(Vertex::id)
                .collect(Collectors.toSet());
        Set<Link.Ends> rejected = drawing.edges().stream()
                .map(PlacedEdge::ends)
                .filter(edge -> !accepting.isEmpty() && !accepting.contains(edge.to()))
                .collect(Collectors.toSet());
        return new Figure(drawing, Set.of(), rejected, Set.of(), accepting, Map.of());
    }

    /** A goal has one too, so that it differs from a hazard in more than colour. */
    boolean hasDoubleRing(int state) {
        return doubled.contains(state) || reachAvoid.goals().contains(state);
    }

    /** The colour of a state's ring, unless it is plain. */
    Optional<Pen> pen(int state) {
        if (reachAvoid.hazards().contains(state) || reachAvoid.goals().contains(state)) {
            return Optional.of(reachAvoid.hazards().contains(state) ? Pen.ALERT : Pen.GOAL);
        }
        return Optional.of(Pen.ACCENT).filter(unused -> lit.contains(state));
    }

    /** The same by a name that both TikZ and Graphviz know. */
    Optional<String> colourName(int state) {
        return pen(state).map(pen -> pen == Pen.ALERT ? "orange" : pen == Pen.GOAL ? "teal" : "blue");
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

    static String pair(Point point) {
        return number(point.x()) + "," + number(point.y());
    }
}
