package belay.model.parameter;

import belay.model.GridCell;
import belay.model.MapFeatures;
import belay.model.MapFeatures.Patrol;
import belay.model.ModelSource.Grid;
import belay.model.ModelSource.Terrain;
import belay.model.OrderedMaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Changes to a map. Each refusal is an {@link IllegalArgumentException} for the user. */
public final class Painting {
    private Painting() {}

    /** The map with one cell's terrain changed. A wall covers the cell's labels. */
    public static Grid painted(Grid map, GridCell cell, Terrain terrain) {
        List<String> rows = new ArrayList<>(map.rows());
        int row = map.height() - 1 - cell.y();
        StringBuilder signs = new StringBuilder(rows.get(row));
        signs.setCharAt(cell.x(), terrain.sign());
        rows.set(row, signs.toString());
        return new Grid(
                rows,
                map.sensor(),
                terrain == Terrain.WALL ? withLabelsOff(map.features(), cell::equals) : map.features());
    }

    /** The map with plain floor on a cell: no label, and no patrol that passes it. */
    public static Grid cleared(Grid map, GridCell cell) {
        return painted(
                withoutPatrolsAt(map, cell).with(features -> withLabelsOff(features, cell::equals)),
                cell,
                Terrain.FLOOR);
    }

    public static Grid withoutPatrolsAt(Grid map, GridCell cell) {
        return map.with(features -> features.withPatrols(features.patrols().stream()
                .filter(patrol -> !patrol.path().contains(cell))
                .toList()));
    }

    /** The map with a label put on a cell or taken off it. */
    public static Grid labelled(Grid map, GridCell cell, String label, boolean on) {
        List<GridCell> cells = new ArrayList<>(map.features().labels().getOrDefault(label, List.of()));
        cells.remove(cell);
        cells.addAll(on ? List.of(cell) : List.of());
        return map.with(features -> withLabelsOff(features.withLabel(label, cells), unused -> false));
    }

    /** A label that has no cell left is dropped. */
    private static MapFeatures withLabelsOff(MapFeatures features, Predicate<GridCell> gone) {
        Map<String, List<GridCell>> labels = OrderedMaps.mapValues(
                features.labels(),
                (name, cells) -> cells.stream().filter(gone.negate()).toList());
        labels.values().removeIf(List::isEmpty);
        return features.withLabels(labels);
    }

    /** The map with its last patrol's path led on to a neighbouring cell. A step back takes the last one away. */
    public static Grid patrolLedTo(Grid map, GridCell cell) {
        List<Patrol> patrols = map.features().patrols();
        List<GridCell> path = new ArrayList<>(patrols.get(patrols.size() - 1).path());
        if (path.size() > 1 && path.get(path.size() - 2).equals(cell)) {
            path.remove(path.size() - 1);
        } else {
            path.add(cell);
        }
        return map.with(features ->
                features.withPatrols(patrols.subList(0, patrols.size() - 1)).withPatrol(path));
    }

    /** The map cut or extended with floor, at its top and its right. A patrol's path ends where it would leave the map. */
    public static Grid resized(Grid map, int width, int height) {
        String floor = String.valueOf(Terrain.FLOOR.sign()).repeat(width);
        List<String> rows = new ArrayList<>();
        for (int old = map.height() - height; old < map.height(); old++) {
            rows.add(((old < 0 ? "" : map.rows().get(old)) + floor).substring(0, width));
        }
        Predicate<GridCell> kept = cell -> cell.isWithin(width, height);
        List<Patrol> patrols = map.features().patrols().stream()
                .map(patrol -> patrol.path().stream().takeWhile(kept).toList())
                .filter(path -> !path.isEmpty())
                .map(Patrol::new)
                .toList();
        return new Grid(
                rows, map.sensor(), withLabelsOff(map.features(), kept.negate()).withPatrols(patrols));
    }

    /** The cells after one up to another. A {@code walkable} line takes no diagonal step. */
    public static List<GridCell> line(GridCell from, GridCell to, boolean walkable) {
        List<GridCell> cells = new ArrayList<>();
        int steps = Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()));
        GridCell last = from;
        for (int step = 1; step <= steps; step++) {
            GridCell next = new GridCell(
                    from.x() + Math.round((to.x() - from.x()) * step / (float) steps),
                    from.y() + Math.round((to.y() - from.y()) * step / (float) steps));
            if (walkable && next.distance(last) > 1) {
                cells.add(new GridCell(next.x(), last.y()));
            }
            cells.add(next);
            last = next;
        }
        return cells;
    }
}
