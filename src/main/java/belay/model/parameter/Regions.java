package belay.model.parameter;

import belay.model.GridCell;
import belay.model.ModelSource.Grid;
import belay.model.ModelSource.Terrain;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets of cells and tables of numbers as short expressions. */
final class Regions {
    private Regions() {}

    /** A condition on x and y, as a union of rectangles. In a wall it may be either true or false. */
    static String where(Grid map, Predicate<GridCell> holds) {
        Set<GridCell> left = new TreeSet<>(map.cells().stream().filter(holds).toList());
        Set<GridCell> all = Set.copyOf(left);
        left.removeIf(cell -> map.at(cell) == Terrain.WALL);
        List<String> rectangles = new ArrayList<>();
        while (!left.isEmpty()) {
            GridCell first = left.iterator().next();
            List<GridCell> tall = grown(all, grown(all, List.of(first), 0, 1), 1, 0);
            List<GridCell> wide = grown(all, grown(all, List.of(first), 1, 0), 0, 1);
            List<GridCell> cells = wide.size() > tall.size() ? wide : tall;
            cells.forEach(left::remove);
            List<String> tests = new ArrayList<>(range("x", cells.stream().mapToInt(GridCell::x), map.width()));
            tests.addAll(range("y", cells.stream().mapToInt(GridCell::y), map.height()));
            rectangles.add(
                    tests.size() > 1 ? "(" + String.join(" & ", tests) + ")" : tests.isEmpty() ? "true" : tests.get(0));
        }
        return rectangles.isEmpty() ? "false" : String.join(" | ", rectangles);
    }

    /** A line of cells, swept both ways along a direction for as long as it stays in the region. */
    private static List<GridCell> grown(Set<GridCell> region, List<GridCell> line, int across, int up) {
        List<GridCell> cells = new ArrayList<>(line);
        for (int sign : new int[] {1, -1}) {
            UnaryOperator<List<GridCell>> shift = edge -> edge.stream()
                    .map(cell -> new GridCell(cell.x() + sign * across, cell.y() + sign * up))
                    .toList();
            Stream.iterate(shift.apply(line), region::containsAll, shift).forEach(cells::addAll);
        }
        return cells;
    }

    private static List<String> range(String variable, IntStream values, int size) {
        IntSummaryStatistics span = values.summaryStatistics();
        if (span.getMin() == span.getMax()) {
            return List.of(variable + "=" + span.getMin());
        }
        return Stream.of(
                        span.getMin() > 0 ? variable + ">=" + span.getMin() : "",
                        span.getMax() < size - 1 ? variable + "<=" + span.getMax() : "")
                .filter(test -> !test.isEmpty())
                .toList();
    }

    /** The value at an index that counts from 0. */
    static String table(String index, List<Integer> values) {
        StringBuilder text = new StringBuilder();
        for (int place = 0; place < values.size() - 1; place++) {
            if (!values.get(place).equals(values.get(place + 1))) {
                text.append(index + "<=" + place + " ? " + values.get(place) + " : ");
            }
        }
        return text.append(values.get(values.size() - 1)).toString();
    }
}
