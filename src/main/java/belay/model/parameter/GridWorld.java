package belay.model.parameter;

import belay.model.GridCell;
import belay.model.ModelSource.Grid;
import belay.model.ModelSource.Sensor;
import belay.model.ModelSource.Terrain;
import belay.model.OrderedMaps;
import belay.model.Pomdp;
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
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A robot on a map, as a model and as a text in the PRISM language. Both come from the same {@link MapRules}. */
public final class GridWorld {
    public static final String SLIP = "slip";
    public static final String NOISE = "noise";
    public static final String PAUSE = "pause";
    /** A patrol is near within so many moves. */
    public static final int NEAR = 2;
    /** Lower than a file's limit, since every state keeps its expressions, and every stroke is kept for undo. */
    public static final int MOST_STATES = 50_000;

    private static final Value TENTH = new Value.Numeric(BigFraction.of(1, 10));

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

        public GridCell from(GridCell cell) {
            return new GridCell(cell.x() + across, cell.y() + up);
        }

        /** The variable that it changes. */
        String axis() {
            return across == 0 ? "y" : "x";
        }

        Move turned(int quarters) {
            return CLOCKWISE.get((CLOCKWISE.indexOf(this) + quarters) % CLOCKWISE.size());
        }
    }

    private GridWorld() {}

    /** An empty 6×6 world with a start, a goal and two formulas. */
    public static Pomdp fresh() {
        List<String> rows = List.of(".....G", "......", "......", "......", "......", "S.....");
        List<String> formulas = List.of("P>=0.8 [ !\"hazard\" U<=20 \"goal\" ]", "P<=0.1 [ F<=20 \"hazard\" ]");
        return on(
                new Grid(rows, Sensor.HAZARD),
                Pomdp.BLANK.withName("Grid world").withSpecifications(formulas));
    }

    /**
     * The model with its states, actions and observations made anew from a map. Its name, constants and formulas stay.
     *
     * @throws IllegalArgumentException past {@link #MOST_STATES}, with the cause
     * @throws CancellationException if the thread is interrupted
     */
    public static Pomdp on(Grid map, Pomdp model) {
        Map<String, Value> constants = constants(map, model);
        MapRules rules = new MapRules(map, constants, "");
        MapStates found = new MapStates(rules, constants);
        List<String> starts =
                map.cellsOf(Terrain.START).stream().map(found::nameAt).toList();
        Start start = starts.size() > 1
                ? new Start.Drawn(OrderedMaps.ofKeys(starts, name -> BigFraction.of(1, starts.size())))
                : new Start.At(starts.isEmpty() ? "" : starts.get(0));
        return Pomdp.BLANK
                .withName(model.name())
                .withDescription(model.description())
                .withSpecifications(model.specifications())
                .withConstants(constants)
                .withDeclaredLabels(List.copyOf(rules.labels.keySet()))
                .withActions(Stream.of(Move.values()).map(Move::action).toList())
                .withStates(shared(found.states(), model))
                .withObservations(found.observations())
                .withStart(start)
                .withModelSource(Optional.of(map));
    }

    /** With the old model's states where they are the same, so that a stroke keeps little for undo. */
    private static List<State> shared(List<State> states, Pomdp old) {
        Map<String, State> byName = new HashMap<>();
        old.states().forEach(state -> byName.put(state.name(), state));
        return states.stream()
                .map(state -> state.equals(byName.get(state.name())) ? byName.get(state.name()) : state)
                .toList();
    }

    private static Map<String, Value> constants(Grid map, Pomdp model) {
        Map<String, Value> constants = new LinkedHashMap<>(model.constants());
        constants.putIfAbsent(SLIP, TENTH);
        if (map.sensor() == Sensor.HAZARD || map.sensor() == Sensor.POSITION) {
            constants.putIfAbsent(NOISE, TENTH);
        }
        if (!map.features().patrols().isEmpty()) {
            constants.putIfAbsent(PAUSE, TENTH);
        }
        return constants;
    }

    /**
     * A model's map as a program in the PRISM language, at the model's constants.
     *
     * @throws IllegalArgumentException if the text would not be that of the model, with the cause
     */
    public static String text(Pomdp model) {
        Grid map = mapOf(model);
        if (!map.has(Terrain.START)) {
            throw new IllegalArgumentException("the map has no start; paint one first");
        }

        MapProgram program = new MapRules(
                        map, constants(map, model), model.name().isBlank() ? "A grid world" : model.name())
                .program;
        for (String name : model.constants().keySet()) {
            if (program.declares(name)) {
                throw new IllegalArgumentException(
                        "the map's text needs the name \"" + name + "\"; rename that constant first");
            }
        }
        return program.text();
    }

    /** Refuses, with an {@link IllegalArgumentException}, a model that is not just what a map gives. */
    public static Grid mapOf(Pomdp model) {
        Grid map = model.map()
                .orElseThrow(() -> new IllegalArgumentException("this model was not painted, so it has no map"));
        if (!matchesItsMap(model)) {
            throw new IllegalArgumentException(
                    "the states have been edited since they were painted, and the map does not have those edits");
        }
        return map;
    }

    /** What multiplies a map's states, in words. Only the combinations that can be reached are states. */
    public static String factors(Grid map) {
        int cells = map.width() * map.height() - map.cellsOf(Terrain.WALL).size();
        StringBuilder text = new StringBuilder(String.format(Locale.ROOT, cells == 1 ? "%d cell" : "%,d cells", cells));
        text.append(map.has(Terrain.KEY) ? " × 2 (key)" : "");
        text.append(map.has(Terrain.CHARGER) ? " × " + (map.features().battery() + 1) + " (battery)" : "");
        map.features()
                .patrols()
                .forEach(patrol -> text.append(" × " + patrol.round().size() + " (patrol)"));
        return text.toString();
    }

    /** Whether painting would lose nothing: the states are just what their map gives. */
    public static boolean matchesItsMap(Pomdp model) {
        if (model.map().isEmpty()
                || Stream.of(SLIP, NOISE, PAUSE).map(model.constants()::get).anyMatch(Value.Truth.class::isInstance)) {
            return false;
        }
        Pomdp painted = on(model.map().get(), model);
        Function<Pomdp, List<?>> expressions =
                either -> either.states().stream().map(State::expressions).toList();
        return painted.hasSameDynamics(model) && expressions.apply(painted).equals(expressions.apply(model));
    }
}
