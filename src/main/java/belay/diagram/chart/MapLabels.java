package belay.diagram.chart;

import belay.model.GridCell;
import belay.model.ModelSource.Terrain;
import belay.model.OrderedMaps;
import belay.model.Pomdp;
import belay.model.State;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** Colours the cells of a {@link Projection} by the labels of their states. */
public final class MapLabels {
    /** A model that has a label for each state would otherwise fill the window with its legend. */
    private static final int MOST = 12;

    private final Map<GridCell, Integer> sizes = new HashMap<>();
    private final Map<Entry, Map<GridCell, Integer>> holding = new LinkedHashMap<>();
    private final Set<GridCell> starts = new HashSet<>();

    /** One line of the legend. A label that holds in most states is drawn where it does not, with a {@code !} in its sign. */
    public record Entry(String label, MapSign sign, boolean shown) {}

    /** {@code counts} gives how many states of each cell are marked. */
    private record Marking(String label, String name, Map<GridCell, Integer> counts, boolean tellsCellsApart) {}

    /** A label that holds in only part of many cells is hidden unless it is {@code wanted}. */
    MapLabels(Pomdp model, IntFunction<GridCell> cellOf, Map<String, Boolean> wanted) {
        Map<String, Map<GridCell, Integer>> counts = new LinkedHashMap<>();
        Map<String, BigFraction> start = model.start().distribution();
        for (int index = 0; index < model.states().size(); index++) {
            State state = model.states().get(index);
            GridCell cell = cellOf.apply(index);
            sizes.merge(cell, 1, Integer::sum);
            state.labels()
                    .forEach(label -> counts.computeIfAbsent(label, unused -> new HashMap<>())
                            .merge(cell, 1, Integer::sum));
            if (start.getOrDefault(state.name(), BigFraction.ZERO).signum() > 0) {
                starts.add(cell);
            }
        }
        counts.remove("init");
        counts.entrySet().stream()
                .limit(MOST)
                .map(label ->
                        marking(label.getKey(), label.getValue(), model.states().size()))
                .sorted(Comparator.comparing(marking -> !marking.tellsCellsApart()))
                .forEachOrdered(marking -> holding.put(
                        new Entry(
                                marking.label(),
                                sign(marking.name()),
                                wanted.getOrDefault(marking.label(), marking.tellsCellsApart())),
                        marking.counts()));
    }

    private Marking marking(String label, Map<GridCell, Integer> counts, int states) {
        boolean negated = MapSign.shapeFor(label).isEmpty()
                && 4 * counts.values().stream().reduce(0, Integer::sum) > 3 * states;
        Map<GridCell, Integer> marked =
                negated ? OrderedMaps.mapValues(sizes, (cell, size) -> size - counts.getOrDefault(cell, 0)) : counts;
        marked.values().removeIf(count -> count == 0);
        long partly = marked.entrySet().stream()
                .filter(cell -> !cell.getValue().equals(sizes.get(cell.getKey())))
                .count();
        return new Marking(label, negated ? "!" + label : label, marked, 3 * partly <= sizes.size() || partly == 1);
    }

    /** The first label that sounds like a goal or a hazard gets its shape. */
    private MapSign sign(String name) {
        List<Terrain> taken =
                holding.keySet().stream().map(entry -> entry.sign().shape()).toList();
        return MapSign.shapeFor(name)
                .filter(shape -> !taken.contains(shape))
                .map(shape -> new MapSign(shape, name, MapSign.of(shape).pen(), false))
                .orElse(MapSign.ofLabel(name, Collections.frequency(taken, Terrain.FLOOR)));
    }

    List<Entry> entries() {
        return List.copyOf(holding.keySet());
    }

    /** A cell with no state is drawn as a wall. */
    Map<GridCell, List<MapSign>> signs(List<GridCell> cells) {
        Map<GridCell, List<MapSign>> signs = new HashMap<>();
        cells.stream()
                .filter(cell -> !sizes.containsKey(cell))
                .forEach(cell -> MapGround.add(signs, cell, MapSign.of(Terrain.WALL)));
        holding.forEach((entry, counts) -> counts.forEach((cell, count) -> {
            if (entry.shown()) {
                MapGround.add(
                        signs,
                        cell,
                        count.equals(sizes.get(cell))
                                ? entry.sign()
                                : entry.sign().inPart());
            }
        }));
        starts.forEach(cell -> MapGround.add(signs, cell, MapSign.of(Terrain.START)));
        return signs;
    }
}
