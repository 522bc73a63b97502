package belay.model.parameter;

import belay.model.GridCell;
import belay.model.MapFeatures;
import belay.model.MapFeatures.Feature;
import belay.model.MapFeatures.Sight;
import belay.model.ModelSource.Grid;
import belay.model.ModelSource.Terrain;
import belay.model.OrderedMaps;
import belay.model.parameter.GridWorld.Move;
import belay.model.parameter.MapProgram.Update;
import belay.model.parameter.MapProgram.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The part of a map's program that says what the robot observes. In the PRISM language a state has one observation, so a noisy
 * sensor draws its error into a variable at each move. The model has a row of observations in its place.
 */
final class MapSenses {
    private final Grid map;
    private final MapProgram program;
    /** Each gives one word of an observation's name, or none. */
    private final List<Function<int[], String>> words = new ArrayList<>();

    private List<Update> errors = List.of(Update.of(Weight.ONE));

    MapSenses(Grid map, MapProgram program) {
        this.map = map;
        this.program = program;
        program.explain("What the robot observes");
        switch (map.sensor()) {
            case WALLS -> walls();
            case HAZARD -> hazard();
            case POSITION -> position();
            case NONE -> observable("nothing", "true");
        }
        if (map.cellsOf(Terrain.START).size() > 1) {
            observable("placed", "placed");
        }
        features(map.features());
    }

    /** The ways in which the sensor can be right or wrong. */
    List<Update> errors() {
        return errors;
    }

    /** The name of what is observed in a state. */
    String observation(int[] state) {
        StringJoiner name = new StringJoiner("+").setEmptyValue("nothing");
        words.stream()
                .map(word -> word.apply(state))
                .filter(word -> !word.isEmpty())
                .forEach(name::add);
        return name.toString();
    }

    private ToIntFunction<int[]> observable(String name, String expression) {
        program.line("observable \"sees_" + name + "\" = " + expression + ";");
        return state -> program.value(expression, state);
    }

    private void flag(String word, String expression) {
        ToIntFunction<int[]> seen = observable(word, expression);
        words.add(state -> seen.applyAsInt(state) == 1 ? word : "");
    }

    private void number(String word, String expression) {
        ToIntFunction<int[]> seen = observable(word, expression);
        words.add(state -> word + "_" + seen.applyAsInt(state));
    }

    private void sensor(Variable error, List<Update> draws) {
        errors = draws;
        program.module("sensor", List.of(error), move -> draws);
    }

    private void walls() {
        Map<Move, ToIntFunction<int[]>> sides = OrderedMaps.ofKeys(
                List.of(Move.values()), move -> observable("wall_" + move.action(), "blocked_" + move.action()));
        words.add(state -> {
            StringBuilder walls = new StringBuilder();
            sides.forEach((move, seen) -> walls.append(move.name(), 0, seen.applyAsInt(state)));
            return walls.isEmpty() ? "open" : "wall_" + walls;
        });
    }

    private void hazard() {
        Set<GridCell> near = new HashSet<>(map.cellsOf(Terrain.HAZARD));
        map.cellsOf(Terrain.HAZARD)
                .forEach(cell -> Stream.of(Move.values()).forEach(move -> near.add(move.from(cell))));
        program.formula("hazard_near", Regions.where(map, near::contains));
        sensor(
                Variable.flag("wrong"),
                List.of(
                        Update.of(Weight.rest(GridWorld.NOISE), "wrong", "false"),
                        Update.of(Weight.share(GridWorld.NOISE, 1), "wrong", "true")));
        ToIntFunction<int[]> seen = observable("near", "wrong ? !hazard_near : hazard_near");
        words.add(state -> seen.applyAsInt(state) == 1 ? "near" : "clear");
    }

    private void position() {
        program.line("// A wrong reading gives one of the open cells beside the robot. Twelve kinds of error can be");
        program.line("// shared evenly among 1 to 4 cells. ways_east counts the open sides from north to east.");
        String before = "";
        for (Move move : Move.values()) {
            program.formula("ways_" + move.action(), before + "(blocked_" + move.action() + " ? 0 : 1)");
            before = "ways_" + move.action() + " + ";
        }
        program.formula("way", "error=0 | ways_west=0 ? 0 : 1 + mod(error-1, max(ways_west, 1))");
        sensor(
                Variable.upTo("error", Weight.PARTS, 0),
                IntStream.rangeClosed(0, Weight.PARTS)
                        .mapToObj(error -> Update.of(
                                error == 0 ? Weight.rest(GridWorld.NOISE) : Weight.share(GridWorld.NOISE, Weight.PARTS),
                                "error",
                                String.valueOf(error)))
                        .toList());
        ToIntFunction<int[]> x =
                observable("x", "way<=ways_north ? x : way<=ways_east ? x+1 : way<=ways_south ? x : x-1");
        ToIntFunction<int[]> y =
                observable("y", "way=0 ? y : way<=ways_north ? y+1 : way<=ways_east ? y : way<=ways_south ? y-1 : y");
        words.add(state -> "at_c" + x.applyAsInt(state) + "_" + y.applyAsInt(state));
    }

    private void features(MapFeatures features) {
        if (map.has(Terrain.KEY) && features.sight(Feature.KEY) == Sight.EXACT) {
            flag("key", "has_key");
        }
        Sight battery = map.has(Terrain.CHARGER) ? features.sight(Feature.BATTERY) : Sight.NONE;
        if (battery == Sight.EXACT) {
            number("battery", "battery");
        } else if (battery == Sight.ROUGH) {
            flag("low", "3*battery <= capacity");
        }
        for (String name : MapRules.patrolNames(map)) {
            if (features.sight(Feature.PATROL) == Sight.EXACT) {
                number(name, name);
            } else if (features.sight(Feature.PATROL) == Sight.ROUGH) {
                flag(name, "max(x-N_x, N_x-x) + max(y-N_y, N_y-y) <= ".replace("N", name) + GridWorld.NEAR);
            }
        }
        if (features.sight(Feature.LABELS) == Sight.EXACT) {
            features.labels().keySet().forEach(name -> flag("on_" + name, "on_" + name));
        }
    }
}
