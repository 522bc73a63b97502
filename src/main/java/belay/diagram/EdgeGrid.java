package belay.diagram;

import java.util.BitSet;
import java.util.List;

/** Where edges have been drawn so far, on a coarse grid. The grid wraps round, so it serves a plane of any size. */
final class EdgeGrid {
    /** The side of a cell. */
    static final double CELL = 7;

    /** In cells; a power of two. */
    private static final int SIDE = 512;

    private final BitSet occupied = new BitSet(SIDE * SIDE);

    void draw(List<Point> points) {
        points.forEach(point -> occupied.set(cell(index(point.x()), index(point.y()))));
    }

    boolean isOccupied(Point point) {
        return occupied.get(cell(index(point.x()), index(point.y())));
    }

    /** How many cells under a small box are crossed by an edge. */
    int under(Box box) {
        int count = 0;
        for (long x = index(box.left()); x <= index(box.right()); x++) {
            for (long y = index(box.top()); y <= index(box.bottom()); y++) {
                count += occupied.get(cell(x, y)) ? 1 : 0;
            }
        }
        return count;
    }

    private static int index(double coordinate) {
        return (int) Math.floor(coordinate / CELL);
    }

    private static int cell(long x, long y) {
        return (int) ((x & (SIDE - 1)) * SIDE + (y & (SIDE - 1)));
    }
}
