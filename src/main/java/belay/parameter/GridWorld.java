package belay.parameter;

import belay.model.Amount;
import belay.model.Blueprint;
import belay.model.Pomdp;
import belay.model.Position;
import belay.model.RowKey;
import belay.model.Start;
import belay.model.State;
import belay.model.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The model of a robot on a map. A move slips to either side with {@code slip/2}, and into a wall it stays. Hazards and goals are
 * never left. The noisy sensors err with {@code noise}.
 */
public final class GridWorld {
    public static final String SLIP = "slip";
    public static final String NOISE = "noise";

    private static final double CELL = 200;
    private static final Value TENTH = new Value.Numeric(BigFraction.of(1, 10));

    private final Blueprint.Grid map;
    private final Evaluator evaluator;
    private final Map<String, Amount> evaluated = new HashMap<>();

    /** The four moves, clockwise. Each is the action of its name. */
    public enum Move {
        NORTH(0, 1),
        EAST(1, 0),
        SOUTH(0, -1),
        WEST(-1, 0);

        private final int across;
        private final int up;

        Move(int across, int up) {
            this.across = across;
            this.up = up;
        }

        public String action() {
            return name().toLowerCase(Locale.ROOT);
        }

        public Cell from(Cell cell) {
            return new Cell(cell.x() + across, cell.y() + up);
        }

        private Move turned(int quarters) {
            List<Move> clockwise = List.of(values());
            return clockwise.get((clockwise.indexOf(this) + quarters) % clockwise.size());
        }
    }

    /** A place on a map, with y counted from the bottom. */
    public record Cell(int x, int y) {
        /** That of a state, by its variables x and y. */
        public static Optional<Cell> of(State state) {
            return state.values().get("x") instanceof Value.Numeric x
                            && state.values().get("y") instanceof Value.Numeric y
                    ? Optional.of(new Cell(x.number().intValue(), y.number().intValue()))
                    : Optional.empty();
        }

        private String stateName() {
            return "c" + x + "_" + y;
        }
    }

    private GridWorld(Blueprint.Grid map, Map<String, Value> constants) {
        this.map = map;
        evaluator = new Evaluator(constants);
    }

    /** An empty 6×6 world with a start, a goal and two formulas. */
    public static Pomdp fresh() {
        Blueprint.Grid map = new Blueprint.Grid(
                List.of(".....G", "......", "......", "......", "......", "S....."), Blueprint.Sensor.HAZARD);
        return on(
                map,
                Pomdp.BLANK
                        .withName("Grid world")
                        .withSpecifications(
                                List.of("P>=0.8 [ !\"hazard\" U<=20 \"goal\" ]", "P<=0.1 [ F<=20 \"hazard\" ]")));
    }

    /** The model with its states, actions and observations made anew from a map. Its name, constants and formulas stay. */
    public static Pomdp on(Blueprint.Grid map, Pomdp model) {
        Map<String, Value> constants = new LinkedHashMap<>(model.constants());
        constants.putIfAbsent(SLIP, TENTH);
        if (map.sensor() == Blueprint.Sensor.HAZARD || map.sensor() == Blueprint.Sensor.POSITION) {
            constants.putIfAbsent(NOISE, TENTH);
        }
        GridWorld world = new GridWorld(map, constants);
        List<Cell> cells = IntStream.range(0, map.width() * map.height())
                .mapToObj(index -> new Cell(index / map.height(), index % map.height()))
                .filter(world::isOpen)
                .toList();
        List<State> states = cells.stream().map(world::state).toList();
        List<String> starts = cells.stream()
                .filter(cell -> world.at(cell) == Blueprint.Terrain.START)
                .map(Cell::stateName)
                .toList();
        Map<String, BigFraction> even = new LinkedHashMap<>();
        starts.forEach(name -> even.put(name, BigFraction.of(1, starts.size())));
        return Pomdp.BLANK
                .withName(model.name())
                .withDescription(model.description())
                .withSpecifications(model.specifications())
                .withConstants(constants)
                .withDeclaredLabels(List.of("hazard", "goal"))
                .withActions(Stream.of(Move.values()).map(Move::action).toList())
                .withObservations(states.stream()
                        .flatMap(state -> state.observe().keySet().stream())
                        .distinct()
                        .sorted()
                        .toList())
                .withStates(states)
                .withStart(
                        starts.size() > 1 ? new Start.Drawn(even) : new Start.At(starts.isEmpty() ? "" : starts.get(0)))
                .withBlueprint(Optional.of(map));
    }

    /** Whether painting would lose nothing: the states are just what their map gives. */
    public static boolean isAsPainted(Pomdp model) {
        return model.map()
                .filter(unused -> Stream.of(SLIP, NOISE)
                        .noneMatch(name -> model.constants().get(name) instanceof Value.Truth))
                .filter(map -> {
                    Pomdp painted = on(map, model);
                    return painted.movesLike(model)
                            && IntStream.range(0, model.states().size())
                                    .allMatch(index -> painted.states()
                                            .get(index)
                                            .expressions()
                                            .equals(model.states().get(index).expressions()));
                })
                .isPresent();
    }

    /** The map with one cell changed. */
    public static Blueprint.Grid painted(Blueprint.Grid map, Cell cell, Blueprint.Terrain terrain) {
        return drawn(
                map, map.width(), map.height(), other -> other.equals(cell) ? terrain : map.at(other.x(), other.y()));
    }

    /** The map cut or extended with floor, at its top and its right. */
    public static Blueprint.Grid resized(Blueprint.Grid map, int width, int height) {
        return drawn(
                map,
                width,
                height,
                cell -> cell.x() < map.width() && cell.y() < map.height()
                        ? map.at(cell.x(), cell.y())
                        : Blueprint.Terrain.FLOOR);
    }

    private static Blueprint.Grid drawn(
            Blueprint.Grid map, int width, int height, Function<Cell, Blueprint.Terrain> terrain) {
        return new Blueprint.Grid(
                IntStream.range(0, height)
                        .mapToObj(row -> IntStream.range(0, width)
                                .mapToObj(x -> String.valueOf(terrain.apply(new Cell(x, height - 1 - row))
                                        .sign()))
                                .collect(Collectors.joining()))
                        .toList(),
                map.sensor());
    }

    private Blueprint.Terrain at(Cell cell) {
        return map.at(cell.x(), cell.y());
    }

    private boolean isOpen(Cell cell) {
        return at(cell) != Blueprint.Terrain.WALL;
    }

    private State state(Cell cell) {
        Map<String, Value> place = new LinkedHashMap<>();
        place.put("x", new Value.Numeric(BigFraction.of(cell.x())));
        place.put("y", new Value.Numeric(BigFraction.of(cell.y())));
        State state = State.named(cell.stateName())
                .withValues(place)
                .withPosition(new Position(CELL * cell.x(), CELL * (map.height() - 1 - cell.y())))
                .withRow(RowKey.OBSERVE, amounts(sight(cell)));
        if (at(cell) == Blueprint.Terrain.HAZARD || at(cell) == Blueprint.Terrain.GOAL) {
            return state.withLabels(List.of(at(cell).name().toLowerCase(Locale.ROOT)));
        }
        for (Move move : Move.values()) {
            state = state.withRow(new RowKey(RowKey.Kind.NEXT, move.action()), amounts(outcomes(cell, move)));
        }
        return state;
    }

    private Map<String, Amount> amounts(Map<String, String> texts) {
        Map<String, Amount> row = new LinkedHashMap<>();
        texts.forEach((outcome, text) -> row.put(outcome, evaluated.computeIfAbsent(text, evaluator::amount)));
        return row;
    }

    private Map<String, String> outcomes(Cell cell, Move move) {
        Map<String, String> row = new LinkedHashMap<>();
        boolean blocked = !isOpen(move.from(cell));
        List<Cell> sides = Stream.of(move.turned(1), move.turned(3))
                .map(side -> side.from(cell))
                .filter(this::isOpen)
                .toList();
        if (!blocked) {
            row.put(move.from(cell).stateName(), "1-slip");
        }
        sides.forEach(side -> row.put(side.stateName(), "slip/2"));
        String staying =
                (blocked ? List.of("1", "1-slip/2", "1-slip") : List.of("slip", "slip/2", "")).get(sides.size());
        if (!staying.isEmpty()) {
            row.put(cell.stateName(), staying);
        }
        return row;
    }

    private Map<String, String> sight(Cell cell) {
        List<Cell> around = Stream.of(Move.values())
                .map(move -> move.from(cell))
                .filter(this::isOpen)
                .toList();
        Map<String, String> row = new LinkedHashMap<>();
        switch (map.sensor()) {
            case WALLS -> {
                String walls = Stream.of(Move.values())
                        .filter(move -> !isOpen(move.from(cell)))
                        .map(move -> move.name().substring(0, 1))
                        .collect(Collectors.joining());
                row.put(walls.isEmpty() ? "open" : "wall_" + walls, "1");
            }
            case HAZARD -> {
                boolean near = at(cell) == Blueprint.Terrain.HAZARD
                        || around.stream().anyMatch(other -> at(other) == Blueprint.Terrain.HAZARD);
                row.put("clear", near ? NOISE : "1-noise");
                row.put("near", near ? "1-noise" : NOISE);
            }
            case POSITION -> {
                row.put("at_" + cell.stateName(), around.isEmpty() ? "1" : "1-noise");
                around.forEach(other ->
                        row.put("at_" + other.stateName(), around.size() == 1 ? NOISE : "noise/" + around.size()));
            }
            case NONE -> row.put("nothing", "1");
        }
        return row;
    }
}
