package belay.diagram.chart;

import belay.model.parameter.GridWorld;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What is drawn over a map.
 *
 * @param trail the cells that the robot was really in, the present one last
 * @param cursor of the keyboard, while the map is painted
 */
public record MapOverlay(
        Map<GridWorld.Cell, Double> belief,
        List<GridWorld.Cell> trail,
        Set<GridWorld.Move> forbidden,
        Optional<GridWorld.Cell> cursor) {
    public static final MapOverlay EMPTY = new MapOverlay(Map.of(), List.of(), Set.of(), Optional.empty());
}
