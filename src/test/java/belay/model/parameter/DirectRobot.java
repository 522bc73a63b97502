package belay.model.parameter;

import belay.model.GridCell;
import belay.model.MapFeatures.Feature;
import belay.model.ModelSource.Grid;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The manual's rules of a map, stated directly. It shares no code with the generator, and has the constants built in. */
record DirectRobot(Grid map) {
    static final double SLIP = 0.2;
    static final double NOISE = 0.3;
    static final double PAUSE = 0.25;
    static final List<String> ACTIONS = List.of("north", "east", "south", "west");
    private static final int[] ACROSS = {0, 1, 0, -1};
    private static final int[] UP = {1, 0, -1, 0};

    /** {@code battery} is -1 if there is none. {@code steps} counts each patrol's steps in its round. */
    record World(int x, int y, boolean key, int battery, List<Integer> steps) {}

    private char at(int x, int y) {
        return x < 0 || y < 0 || x >= map.width() || y >= map.height()
                ? '#'
                : map.rows().get(map.height() - 1 - y).charAt(x);
    }

    private boolean has(char sign) {
        return String.join("", map.rows()).indexOf(sign) >= 0;
    }

    List<World> starts() {
        List<Integer> steps = Collections.nCopies(map.features().patrols().size(), 0);
        return map.cells().stream()
                .filter(cell -> at(cell.x(), cell.y()) == 'S')
                .map(cell -> new World(
                        cell.x(), cell.y(), false, has('C') ? map.features().battery() : -1, steps))
                .toList();
    }

    private List<GridCell> round(int patrol) {
        List<GridCell> round =
                new ArrayList<>(map.features().patrols().get(patrol).path());
        if (!round.get(0).equals(round.get(round.size() - 1))) {
            round.addAll(List.copyOf(Lists.reverse(round.subList(0, round.size() - 1))));
        }
        return round.subList(0, Math.max(1, round.size() - 1));
    }

    private int distance(World world, int patrol) {
        GridCell cell = round(patrol).get(world.steps().get(patrol));
        return Math.abs(cell.x() - world.x()) + Math.abs(cell.y() - world.y());
    }

    Set<String> labels(World world) {
        char sign = at(world.x(), world.y());
        boolean caught = IntStream.range(0, world.steps().size()).anyMatch(patrol -> distance(world, patrol) == 0);
        Map<String, Boolean> holds = new HashMap<>(Map.of(
                "caught",
                caught,
                "hazard",
                caught || sign == 'H',
                "goal",
                sign == 'G' && !caught,
                "key",
                world.key(),
                "door",
                sign == 'D',
                "charger",
                sign == 'C',
                "empty",
                world.battery() == 0 && sign != 'G'));
        map.features()
                .labels()
                .forEach((name, cells) -> holds.put(name, cells.contains(new GridCell(world.x(), world.y()))));
        holds.values().removeIf(value -> !value);
        return holds.keySet();
    }

    private boolean isOpen(World world, int way) {
        char ahead = at(world.x() + ACROSS[way], world.y() + UP[way]);
        return ahead != '#' && (ahead != 'D' || world.key());
    }

    Map<World, Double> next(World world, int action) {
        if (!Collections.disjoint(labels(world), Set.of("hazard", "goal", "empty"))) {
            return Map.of(world, 1.0);
        }
        Map<World, Double> row = new HashMap<>();
        for (int turn : new int[] {0, 1, 3}) {
            int way = (action + turn) % 4;
            int x = world.x() + (isOpen(world, way) ? ACROSS[way] : 0);
            int y = world.y() + (isOpen(world, way) ? UP[way] : 0);
            int battery = at(x, y) == 'C' ? map.features().battery() : Math.max(-1, world.battery() - 1);
            walk(
                    new World(x, y, world.key() || at(x, y) == 'K', battery, world.steps()),
                    0,
                    turn == 0 ? 1 - SLIP : SLIP / 2,
                    row);
        }
        return row;
    }

    private void walk(World world, int patrol, double chance, Map<World, Double> row) {
        if (patrol == world.steps().size()) {
            row.merge(world, chance, Double::sum);
            return;
        }
        List<Integer> steps = new ArrayList<>(world.steps());
        steps.set(
                patrol,
                (steps.get(patrol) + (distance(world, patrol) == 0 ? 0 : 1))
                        % round(patrol).size());
        walk(world, patrol + 1, chance * PAUSE, row);
        walk(
                new World(world.x(), world.y(), world.key(), world.battery(), steps),
                patrol + 1,
                chance * (1 - PAUSE),
                row);
    }

    Map<String, Double> observations(World world) {
        Map<String, Double> row = new HashMap<>();
        readings(world).forEach((reading, chance) -> {
            String name = Stream.concat(Stream.of(reading), alsoSeen(world).stream())
                    .filter(word -> !word.isEmpty())
                    .collect(Collectors.joining("+"));
            row.put(name.isEmpty() ? "nothing" : name, chance);
        });
        return row;
    }

    private Map<String, Double> readings(World world) {
        List<Integer> open =
                Stream.of(0, 1, 2, 3).filter(way -> isOpen(world, way)).toList();
        String walls = Stream.of(0, 1, 2, 3)
                .filter(way -> !open.contains(way))
                .map(way -> "NESW".substring(way, way + 1))
                .collect(Collectors.joining());
        boolean near = at(world.x(), world.y()) == 'H'
                || Stream.of(0, 1, 2, 3).anyMatch(way -> at(world.x() + ACROSS[way], world.y() + UP[way]) == 'H');
        Map<String, Double> places =
                new HashMap<>(Map.of("at_c" + world.x() + "_" + world.y(), open.isEmpty() ? 1 : 1 - NOISE));
        open.forEach(way ->
                places.put("at_c" + (world.x() + ACROSS[way]) + "_" + (world.y() + UP[way]), NOISE / open.size()));
        return switch (map.sensor()) {
            case WALLS -> Map.of(walls.isEmpty() ? "open" : "wall_" + walls, 1.0);
            case HAZARD -> Map.of("near", near ? 1 - NOISE : NOISE, "clear", near ? NOISE : 1 - NOISE);
            case POSITION -> places;
            case NONE -> Map.of("", 1.0);
        };
    }

    private List<String> alsoSeen(World world) {
        List<String> words = new ArrayList<>();
        words.add(seen(Feature.KEY, world.key() ? "key" : "", ""));
        if (has('C')) {
            words.add(seen(
                    Feature.BATTERY,
                    "battery_" + world.battery(),
                    world.battery() <= map.features().battery() / 3 ? "low" : ""));
        }
        for (int patrol = 0; patrol < world.steps().size(); patrol++) {
            String name = List.of("patrol", "patrol2", "patrol3").get(patrol);
            words.add(seen(
                    Feature.PATROL, name + "_" + world.steps().get(patrol), distance(world, patrol) <= 2 ? name : ""));
        }
        map.features().labels().keySet().stream()
                .filter(labels(world)::contains)
                .forEach(name -> words.add(seen(Feature.LABELS, "on_" + name, "")));
        return words;
    }

    private String seen(Feature feature, String exactly, String roughly) {
        return List.of(exactly, roughly, "").get(map.features().sight(feature).ordinal());
    }
}
