package belay.diagram;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A state to be drawn.
 *
 * @param id its index in the model or automaton
 * @param name the lines inside the ring
 * @param caption the lines beside the ring
 */
public record Vertex(int id, Point centre, double radius, List<String> name, boolean doubleRing, List<String> caption) {
    /** How far the inner ring of a double ring is from the outer. */
    public static final double RING_GAP = 3.5;

    public Vertex at(Point place) {
        return new Vertex(id, place, radius, name, doubleRing, caption);
    }

    Vertex withNote(@Nullable String note) {
        List<String> lines =
                Stream.concat(caption.stream(), Stream.ofNullable(note)).toList();
        return new Vertex(id, centre, radius, name, doubleRing, lines);
    }

    /** By how much its name can be magnified within the ring. */
    public double roomForName() {
        double corner = Math.hypot(Lettering.width(name, Lettering.NAME_SIZE), 0.8 * name.size() * Lettering.NAME_SIZE);
        return Math.max(1, 2 * (radius - RING_GAP - 1) / Math.max(1, corner));
    }

    Point rim(double angle, double beyond) {
        return centre.plus(Point.direction(angle).times(radius + beyond));
    }

    /** From the ring; negative if the box reaches into it. */
    double distance(Box box) {
        return box.distance(centre) - radius;
    }

    Box box() {
        return Box.around(centre, 2 * radius, 2 * radius);
    }
}
