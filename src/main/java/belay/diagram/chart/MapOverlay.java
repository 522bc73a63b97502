package belay.diagram.chart;

import belay.model.parameter.GridWorld.Cell;
import belay.model.parameter.GridWorld.Move;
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
public record MapOverlay(Map<Cell, Double> belief, List<Cell> trail, Set<Move> forbidden, Optional<Cell> cursor) {
    public static final MapOverlay EMPTY = new MapOverlay(Map.of(), List.of(), Set.of(), Optional.empty());
}
