package belay.model.parameter;

import belay.model.Amount;
import belay.model.GridCell;
import belay.model.ModelSource.Grid;
import belay.model.ModelSource.Terrain;
import belay.model.OrderedMaps;
import belay.model.Position;
import belay.model.RowKey;
import belay.model.State;
import belay.model.Value;
import belay.model.parameter.GridWorld.Move;
import belay.model.parameter.MapProgram.Update;
import com.google.common.collect.Lists;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** Runs a map's program to list the model's states. Their probabilities stay expressions, so that they follow the sliders. */
final class MapStates {
    /** The distance between cells in the graph. */
    private static final double SPACING = 200;

    private final MapRules rules;
    private final MapProgram program;
    private final Evaluator evaluator;
    private final List<String> variables;
    private final Map<Move, Draw> moves;
    private final Draw errors;
    private final Map<IntBuffer, Found> byValues = new HashMap<>();
    private final Map<IntBuffer, Found> byProgramState = new HashMap<>();
    private final List<Found> found = new ArrayList<>();
    private final Map<Integer, Value> numbers = new HashMap<>();
    private final Map<String, String> observations = new TreeMap<>();

    /** A state of the model, with one of the program's states that stand for it. */
    private record Found(String name, IntBuffer values, IntBuffer example) {}

    /** The ways in which some modules can move together, and the chance of each set of them. */
    private final class Draw {
        private final List<List<Update>> ways;
        private final Map<BitSet, Amount> chances = new HashMap<>();

        Draw(List<List<Update>> modules) {
            ways = Lists.cartesianProduct(modules).stream().map(List::copyOf).toList();
        }

        Map<String, Amount> row(int[] state, Function<int[], String> outcome) {
            Map<String, BitSet> row = new LinkedHashMap<>();
            for (int way = 0; way < ways.size(); way++) {
                row.computeIfAbsent(outcome.apply(program.after(state, ways.get(way))), unused -> new BitSet())
                        .set(way);
            }
            return OrderedMaps.mapValues(row, (name, which) -> chances.computeIfAbsent(which, this::chance));
        }

        private Amount chance(BitSet which) {
            return evaluator.amount(Weight.sum(which.stream()
                    .mapToObj(way -> ways.get(way).stream().map(Update::chance).toList())
                    .toList()));
        }
    }

    /**
     * Finds the states, which is quick, so a map past the limit is refused in little time and memory. Where a state is only a cell, every
     * open cell is one. Otherwise only those that can be reached are.
     */
    MapStates(MapRules rules, Map<String, Value> constants) {
        this.rules = rules;
        program = rules.program;
        evaluator = new Evaluator(constants);
        variables = List.copyOf(rules.values.keySet());
        moves = OrderedMaps.ofKeys(
                List.of(Move.values()),
                move -> new Draw(
                        rules.modules.stream().map(module -> module.apply(move)).toList()));
        errors = new Draw(List.of(rules.senses.errors()));
        Grid map = rules.map;
        boolean everyCell = isOnlyCells() || !map.has(Terrain.START);
        map.cells().stream()
                .filter(cell -> everyCell ? map.at(cell) != Terrain.WALL : map.at(cell) == Terrain.START)
                .forEach(this::nameAt);
        for (int index = 0; index < found.size(); index++) {
            stopIfInterrupted();
            int[] state = found.get(index).example().array();
            moves.values().forEach(draw -> draw.ways.forEach(way -> name(program.after(state, way))));
        }
        found.sort(Comparator.comparing(Found::values));
    }

    private boolean isOnlyCells() {
        return variables.size() == 2;
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Of the state in which a run from this cell begins. */
    String nameAt(GridCell cell) {
        return name(program.initial(cell));
    }

    private String name(int[] state) {
        return byProgramState
                .computeIfAbsent(
                        IntBuffer.wrap(state),
                        example -> byValues.computeIfAbsent(
                                IntBuffer.wrap(variables.stream()
                                        .mapToInt(variable -> program.value(variable, state))
                                        .toArray()),
                                values -> add(values, example)))
                .name();
    }

    private Found add(IntBuffer values, IntBuffer example) {
        if (found.size() == GridWorld.MOST_STATES) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "this map has more than the limit of %,d states: %s",
                    GridWorld.MOST_STATES,
                    GridWorld.factors(rules.map)));
        }
        StringBuilder name = new StringBuilder();
        int index = 0;
        for (IntFunction<String> part : rules.values.values()) {
            name.append(part.apply(values.get(index++)));
        }
        found.add(new Found(name.toString(), values, example));
        return found.get(found.size() - 1);
    }

    /** Column by column, from the bottom left. */
    List<State> states() {
        return found.stream().map(this::state).toList();
    }

    /** Those of the {@link #states}, in the order of their names. */
    List<String> observations() {
        return List.copyOf(observations.keySet());
    }

    private State state(Found own) {
        stopIfInterrupted();
        int[] state = own.example().array();
        Map<String, Value> values = OrderedMaps.ofKeys(variables, variable -> value(variable, state));
        List<String> labels = rules.labels.entrySet().stream()
                .filter(label -> program.value(label.getValue(), state) == 1)
                .map(Map.Entry::getKey)
                .toList();
        Map<RowKey, Map<String, Amount>> rows = new LinkedHashMap<>();
        if (program.value("stopped", state) == 0) {
            moves.forEach(
                    (move, draw) -> rows.put(new RowKey(RowKey.Kind.NEXT, move.action()), draw.row(state, this::name)));
        }
        rows.put(
                RowKey.OBSERVE,
                errors.row(
                        state,
                        seen -> observations.computeIfAbsent(rules.senses.observation(seen), Function.identity())));
        Position position = new Position(
                SPACING * own.values().get(0),
                SPACING * (rules.map.height() - 1 - own.values().get(1)));
        return new State(
                        own.name(),
                        labels,
                        isOnlyCells() ? position : null,
                        Map.of(),
                        Map.of(),
                        Map.of(),
                        values,
                        Map.of())
                .withRows(rows);
    }

    private Value value(String variable, int[] state) {
        int value = program.value(variable, state);
        return program.isTruth(variable)
                ? new Value.Truth(value == 1)
                : numbers.computeIfAbsent(value, unused -> new Value.Numeric(BigFraction.of(value)));
    }
}
