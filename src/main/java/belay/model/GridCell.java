package belay.model;

import java.util.List;
import java.util.stream.IntStream;

/** A place on a map, with y counted from the bottom. Cells are ordered column by column. */
public record GridCell(int x, int y) implements Comparable<GridCell> {
    /** All of a map's cells, in order. */
    public static List<GridCell> all(int width, int height) {
        return IntStream.range(0, width * height)
                .mapToObj(index -> new GridCell(index / height, index % height))
                .toList();
    }

    /** In moves, were there no walls. */
    public int distance(GridCell other) {
        return Math.abs(x - other.x) + Math.abs(y - other.y);
    }

    public boolean isWithin(int width, int height) {
        return x >= 0 && y >= 0 && x < width && y < height;
    }

    @Override
    public int compareTo(GridCell other) {
        return x == other.x ? Integer.compare(y, other.y) : Integer.compare(x, other.x);
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ")";
    }
}
