package belay.diagram;

import java.util.List;

/** Where edges have been drawn so far, on a coarse grid. The grid wraps round, so it serves a plane of any size. */
final class Ink {
    /** The side of a cell. */
    static final double CELL = 7;

    private static final int SIDE = 512;
    private static final int SEVERAL = -1;
    private static final int MOST_CELLS_READ = 60;

    /** For each cell 0, the number of the one edge that crosses it, or {@link #SEVERAL}. */
    private final int[] owners = new int[SIDE * SIDE];

    /** Draws an edge. Edges are numbered from 1. */
    void draw(int edge, List<Point> points) {
        for (Point point : points) {
            int cell = cell(index(point.x()), index(point.y()));
            owners[cell] = owners[cell] == 0 || owners[cell] == edge ? edge : SEVERAL;
        }
    }

    boolean isInked(Point point) {
        return owners[cell(index(point.x()), index(point.y()))] != 0;
    }

    /** How many cells under a box are crossed by an edge other than this one. */
    int under(Box box, int edge) {
        int count = 0;
        int left = index(box.left());
        int top = index(box.top());
        for (int x = left; x <= Math.min(index(box.right()), left + MOST_CELLS_READ); x++) {
            for (int y = top; y <= Math.min(index(box.bottom()), top + MOST_CELLS_READ); y++) {
                int owner = owners[cell(x, y)];
                count += owner != 0 && owner != edge ? 1 : 0;
            }
        }
        return count;
    }

    private static int index(double coordinate) {
        return (int) Math.floor(coordinate / CELL);
    }

    private static int cell(int x, int y) {
        return Math.floorMod(x, SIDE) * SIDE + Math.floorMod(y, SIDE);
    }
}
