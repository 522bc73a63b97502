package belay.model.parameter;

import belay.model.Amount;
import belay.model.ModelSource.Grid;
import belay.model.ModelSource.Sensor;
import belay.model.ModelSource.Terrain;
import belay.model.OrderedMaps;
import belay.model.Pomdp;
import belay.model.Position;
import belay.model.RowKey;
import belay.model.Start;
import belay.model.State;
import belay.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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

    private final Grid map;
    private final Evaluator evaluator;

    /** The four moves, clockwise. Each is the action of its name. */
    public enum Move {
        NORTH(0, 1),
        EAST(1, 0),
        SOUTH(0, -1),
        WEST(-1, 0);

        private static final List<Move> CLOCKWISE = List.of(values());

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
            return CLOCKWISE.get((CLOCKWISE.indexOf(this) + quarters) % CLOCKWISE.size());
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

    private GridWorld(Grid map, Map<String, Value> constants) {
        this.map = map;
        evaluator = new Evaluator(constants);
    }

    /** An empty 6×6 world with a start, a goal and two formulas. */
    public static Pomdp fresh() {
        List<String> rows = List.of(".....G", "......", "......", "......", "......", "S.....");
        List<String> formulas = List.of("P>=0.8 [ !\"hazard\" U<=20 \"goal\" ]", "P<=0.1 [ F<=20 \"hazard\" ]");
        return on(
                new Grid(rows, Sensor.HAZARD),
                Pomdp.BLANK.withName("Grid world").withSpecifications(formulas));
    }

    /** The model with its states, actions and observations made anew from a map. Its name, constants and formulas stay. */
    public static Pomdp on(Grid map, Pomdp model) {
        return on(map, model, Map.of());
    }

    /** The same for a model that {@linkplain #matchesItsMap is as painted}. Only the states beside a changed cell are made anew. */
    public static Pomdp repainted(Grid map, Pomdp model) {
        Grid old = model.map().orElseThrow();
        Map<Cell, State> kept = new HashMap<>();
        if (old.sensor() == map.sensor() && old.height() == map.height()) {
            model.states().forEach(state -> kept.put(Cell.of(state).orElseThrow(), state));
            for (Cell cell : cells(Math.max(old.width(), map.width()), map.height())) {
                if (old.at(cell.x(), cell.y()) != map.at(cell.x(), cell.y())) {
                    kept.remove(cell);
                    Move.CLOCKWISE.forEach(move -> kept.remove(move.from(cell)));
                }
            }
        }
        return on(map, model, kept);
    }

    /** Column by column, from the bottom left. */
    public static List<Cell> cells(int width, int height) {
        return IntStream.range(0, width * height)
                .mapToObj(index -> new Cell(index / height, index % height))
                .toList();
    }

    private static Pomdp on(Grid map, Pomdp model, Map<Cell, State> kept) {
        Map<String, Value> constants = new LinkedHashMap<>(model.constants());
        constants.putIfAbsent(SLIP, TENTH);
        if (map.sensor() == Sensor.HAZARD || map.sensor() == Sensor.POSITION) {
            constants.putIfAbsent(NOISE, TENTH);
        }
        GridWorld world = new GridWorld(map, constants);
        List<State> states = new ArrayList<>();
        List<String> starts = new ArrayList<>();
        Set<String> observations = new TreeSet<>();
        for (Cell cell : cells(map.width(), map.height())) {
            if (world.isOpen(cell)) {
                State state = Objects.requireNonNullElseGet(kept.get(cell), () -> world.state(cell));
                states.add(state);
                observations.addAll(state.observe().keySet());
            }
            if (world.at(cell) == Terrain.START) {
                starts.add(cell.stateName());
            }
        }
        Start start = starts.size() > 1
                ? new Start.Drawn(OrderedMaps.ofKeys(starts, name -> BigFraction.of(1, starts.size())))
                : new Start.At(starts.isEmpty() ? "" : starts.get(0));
        return Pomdp.BLANK
                .withName(model.name())
                .withDescription(model.description())
                .withSpecifications(model.specifications())
                .withConstants(constants)
                .withDeclaredLabels(List.of("hazard", "goal"))
                .withActions(Stream.of(Move.values()).map(Move::action).toList())
                .withObservations(List.copyOf(observations))
                .withStates(states)
                .withStart(start)
                .withModelSource(Optional.of(map));
    }

    /** Whether painting would lose nothing: the states are just what their map gives. */
    public static boolean matchesItsMap(Pomdp model) {
        if (model.map().isEmpty()
                || Stream.of(SLIP, NOISE).map(model.constants()::get).anyMatch(Value.Truth.class::isInstance)) {
            return false;
        }
        Pomdp painted = on(model.map().get(), model);
        Function<Pomdp, List<?>> expressions =
                either -> either.states().stream().map(State::expressions).toList();
        return painted.hasSameDynamics(model) && expressions.apply(painted).equals(expressions.apply(model));
    }

    /** The map with one cell changed. */
    public static Grid painted(Grid map, Cell cell, Terrain terrain) {
        List<String> rows = new ArrayList<>(map.rows());
        int row = map.height() - 1 - cell.y();
        StringBuilder signs = new StringBuilder(rows.get(row));
        signs.setCharAt(cell.x(), terrain.sign());
        rows.set(row, signs.toString());
        return new Grid(rows, map.sensor());
    }

    /** The map cut or extended with floor, at its top and its right. */
    public static Grid resized(Grid map, int width, int height) {
        String floor = String.valueOf(Terrain.FLOOR.sign()).repeat(width);
        List<String> rows = new ArrayList<>();
        for (int old = map.height() - height; old < map.height(); old++) {
            rows.add(((old < 0 ? "" : map.rows().get(old)) + floor).substring(0, width));
        }
        return new Grid(rows, map.sensor());
    }

    private Terrain at(Cell cell) {
        return map.at(cell.x(), cell.y());
    }

    private boolean isOpen(Cell cell) {
        return at(cell) != Terrain.WALL;
    }

    private List<Cell> openBeside(Cell cell, List<Move> moves) {
        return moves.stream().map(move -> move.from(cell)).filter(this::isOpen).toList();
    }

    private State state(Cell cell) {
        Map<String, Value> place = new LinkedHashMap<>();
        place.put("x", new Value.Numeric(BigFraction.of(cell.x())));
        place.put("y", new Value.Numeric(BigFraction.of(cell.y())));
        boolean isFinal = at(cell) == Terrain.HAZARD || at(cell) == Terrain.GOAL;
        Map<RowKey, Map<String, Amount>> rows = new LinkedHashMap<>();
        rows.put(RowKey.OBSERVE, amounts(observations(cell)));
        for (Move move : isFinal ? List.<Move>of() : Move.CLOCKWISE) {
            rows.put(new RowKey(RowKey.Kind.NEXT, move.action()), amounts(outcomes(cell, move)));
        }
        return State.named(cell.stateName())
                .withLabels(isFinal ? List.of(at(cell).name().toLowerCase(Locale.ROOT)) : List.of())
                .withPosition(new Position(CELL * cell.x(), CELL * (map.height() - 1 - cell.y())))
                .withValues(place)
                .withRows(rows);
    }

    private Map<String, Amount> amounts(Map<String, String> texts) {
        return OrderedMaps.mapValues(texts, (outcome, text) -> evaluator.amount(text));
    }

    private Map<String, String> outcomes(Cell cell, Move move) {
        Map<String, String> row = new LinkedHashMap<>();
        boolean blocked = !isOpen(move.from(cell));
        List<Cell> sides = openBeside(cell, List.of(move.turned(1), move.turned(3)));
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

    private Map<String, String> observations(Cell cell) {
        List<Cell> around = openBeside(cell, Move.CLOCKWISE);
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
                boolean near =
                        at(cell) == Terrain.HAZARD || around.stream().anyMatch(other -> at(other) == Terrain.HAZARD);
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
