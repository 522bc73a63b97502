package belay.diagram;

import java.util.List;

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

    Point rim(double angle, double beyond) {
        return centre.plus(Point.direction(angle).times(radius + beyond));
    }

    Box box() {
        return Box.around(centre, 2 * radius, 2 * radius);
    }
}
