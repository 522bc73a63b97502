package belay.diagram.chart;

import belay.model.GridCell;
import belay.model.MapFeatures.Patrol;
import belay.model.ModelSource.Grid;
import belay.model.ModelSource.Terrain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a map shows whatever the belief is.
 *
 * @param paths those of the patrols
 */
public record MapGround(Side across, Side up, Map<GridCell, List<MapSign>> signs, List<List<GridCell>> paths) {
    /** A variable's name, and its value in each column from the left or each row from the bottom. */
    public record Side(String name, List<String> ticks) {
        static Side counting(String name, int cells) {
            return new Side(
                    name, IntStream.range(0, cells).mapToObj(String::valueOf).toList());
        }
    }

    public static MapGround of(Grid map) {
        Map<GridCell, List<MapSign>> signs = new HashMap<>();
        map.cells().stream()
                .filter(cell -> map.at(cell) != Terrain.FLOOR)
                .forEach(cell -> add(signs, cell, MapSign.of(map.at(cell))));
        List<String> labels = List.copyOf(map.features().labels().keySet());
        map.features()
                .labels()
                .forEach((label, cells) ->
                        cells.forEach(cell -> add(signs, cell, MapSign.ofLabel(label, labels.indexOf(label)))));
        return new MapGround(
                Side.counting("x", map.width()),
                Side.counting("y", map.height()),
                signs,
                map.features().patrols().stream().map(Patrol::path).toList());
    }

    static void add(Map<GridCell, List<MapSign>> signs, GridCell cell, MapSign sign) {
        signs.computeIfAbsent(cell, unused -> new ArrayList<>()).add(sign);
    }

    public int width() {
        return across.ticks().size();
    }

    public int height() {
        return up.ticks().size();
    }

    public List<MapSign> at(GridCell cell) {
        return signs.getOrDefault(cell, List.of());
    }
}
