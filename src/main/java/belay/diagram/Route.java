package belay.diagram;

/**
 * The choices that shape an edge. They are relative to its ends, so an edge follows a moving state without a jump.
 *
 * @param bend how far the middle bulges to the left, as a share of the distance; for a loop or an entry arrow, the
 *     angle at which it stands
 * @param along where on the curve the label is, from 0 to 1, or NaN if it has no place
 * @param side 1 for a label to the left of the curve, -1 to the right, and 0 on it
 */
public record Route(double bend, double along, int side) {
    static Route bent(double bend) {
        return new Route(bend, 0.5, 1);
    }
}
