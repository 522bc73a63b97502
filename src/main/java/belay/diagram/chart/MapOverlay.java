package belay.diagram.chart;

import belay.model.GridCell;
import belay.model.ModelSource.Grid;
import belay.model.parameter.GridWorld.Move;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What is drawn over a map.
 *
 * @param others the chance that a patrol, or whatever else moves, is on each cell
 * @param trail the cells that the robot was really in, the present one last
 * @param othersNow the cells that the others are really in
 * @param cursor of the keyboard
 */
public record MapOverlay(
        Map<GridCell, Double> belief,
        Map<GridCell, Double> others,
        List<GridCell> trail,
        List<GridCell> othersNow,
        Set<Move> forbidden,
        Optional<GridCell> cursor) {
    public static final MapOverlay EMPTY =
            new MapOverlay(Map.of(), Map.of(), List.of(), List.of(), Set.of(), Optional.empty());

    /** The patrols where they begin. */
    public static MapOverlay atStart(Grid map) {
        Map<GridCell, Double> patrols = new HashMap<>();
        map.features().patrols().forEach(patrol -> patrols.put(patrol.path().get(0), 1.0));
        return new MapOverlay(Map.of(), patrols, List.of(), List.of(), Set.of(), Optional.empty());
    }

    public MapOverlay withCursor(Optional<GridCell> cell) {
        return new MapOverlay(belief, others, trail, othersNow, forbidden, cell);
    }
}
