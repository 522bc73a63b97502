package belay.model.parameter;

import belay.model.GridCell;
import belay.model.MapFeatures;
import belay.model.ModelSource.Grid;
import belay.model.ModelSource.Terrain;
import belay.model.Rationals;
import belay.model.Value;
import belay.model.parameter.GridWorld.Move;
import belay.model.parameter.MapProgram.Update;
import belay.model.parameter.MapProgram.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rules of a map, stated once as a {@link MapProgram}. The text is that program written out, and {@link MapStates} runs it.
 *
 * <p>Modules that move together cannot see where the others arrive. So each keeps what held before the move, and a formula gives
 * what holds now: {@code battery} is {@code charge} except on a charger. The model's states are the values of those formulas.
 */
final class MapRules {

    final Grid map;
    final MapProgram program = new MapProgram();
    /** The expressions whose values make up a state of the model, each with what it adds to the state's name. */
    final Map<String, IntFunction<String>> values = new LinkedHashMap<>();
    /** The updates of each module but the sensor's. */
    final List<Function<Move, List<Update>>> modules = new ArrayList<>();

    final Map<String, String> labels = new LinkedHashMap<>();
    final MapSenses senses;

    MapRules(Grid map, Map<String, Value> constants, String title) {
        this.map = map;
        program.line("// " + title.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "));
        program.line("// As painted, with x to the right and y upwards from 0:");
        map.rows().forEach(row -> program.line("//   " + String.join(" ", row.split(""))));
        program.line("// # wall, H hazard, G goal, S start, K key, D door, C charger");
        program.line("pomdp\n");
        constants.forEach((name, value) ->
                program.line("const " + typeOf(name, value) + " " + name + " = " + value.written() + ";"));
        List<String> patrols = patrolNames(map);
        labels.put("hazard", patrols.isEmpty() ? "on_hazard" : "on_hazard | caught");
        labels.put("goal", patrols.isEmpty() ? "on_goal" : "on_goal & !caught");
        terrain();
        robot();
        if (map.has(Terrain.KEY)) {
            key();
        }
        if (map.has(Terrain.CHARGER)) {
            battery();
        }
        for (int index = 0; index < patrols.size(); index++) {
            patrol(patrols.get(index), map.features().patrols().get(index).round());
        }
        if (!patrols.isEmpty()) {
            program.formula(
                    "caught",
                    patrols.stream()
                            .map(name -> "(x=" + name + "_x & y=" + name + "_y)")
                            .collect(Collectors.joining(" | ")));
            labels.put("caught", "caught");
        }
        map.features().labels().keySet().forEach(name -> labels.put(name, "on_" + name));
        senses = new MapSenses(map, program);
        program.line("");
        labels.forEach((name, expression) -> program.line("label \"" + name + "\" = " + expression + ";"));
    }

    private static String typeOf(String name, Value value) {
        boolean isChance =
                List.of(GridWorld.SLIP, GridWorld.NOISE, GridWorld.PAUSE).contains(name);
        return value instanceof Value.Numeric own
                ? (Rationals.isWhole(own.number()) && !isChance ? "int" : "double")
                : "bool";
    }

    static List<String> patrolNames(Grid map) {
        return IntStream.rangeClosed(1, map.features().patrols().size())
                .mapToObj(number -> number == 1 ? "patrol" : "patrol" + number)
                .toList();
    }

    private void terrain() {
        program.explain("The map");
        for (Terrain kind : List.of(Terrain.HAZARD, Terrain.GOAL, Terrain.KEY, Terrain.DOOR, Terrain.CHARGER)) {
            String name = MapFeatures.written(kind);
            if (map.has(kind) || labels.containsKey(name)) {
                program.formula("on_" + name, Regions.where(map, cell -> map.at(cell) == kind));
                labels.putIfAbsent(name, kind == Terrain.KEY ? "has_key" : "on_" + name);
            }
        }
        map.features()
                .labels()
                .forEach((name, cells) ->
                        program.formula("on_" + name, Regions.where(map, Set.copyOf(cells)::contains)));
        boolean opens = map.has(Terrain.DOOR) && map.has(Terrain.KEY);
        for (Move move : Move.values()) {
            Function<GridCell, Terrain> ahead = cell -> map.at(move.from(cell));
            String walls = Regions.where(
                    map, cell -> ahead.apply(cell) == Terrain.WALL || (!opens && ahead.apply(cell) == Terrain.DOOR));
            String doors = opens ? Regions.where(map, cell -> ahead.apply(cell) == Terrain.DOOR) : "false";
            String locked = " | (!has_key & " + (doors.contains("|") ? "(" + doors + ")" : doors) + ")";
            program.formula("blocked_" + move.action(), doors.equals("false") ? walls : walls + locked);
        }
    }

    private void robot() {
        program.explain("The robot. A move slips to either side with slip/2. Where it is blocked, the robot stays.");
        String stopped = "on_hazard | on_goal" + (map.features().patrols().isEmpty() ? "" : " | caught");
        program.formula("stopped", stopped + (map.has(Terrain.CHARGER) ? " | battery=0" : ""));
        for (Move move : Move.values()) {
            String axis = move.axis();
            String step = move == Move.NORTH || move == Move.EAST ? "+1" : "-1";
            program.formula(
                    axis + "_" + move.action(),
                    "stopped | blocked_" + move.action() + " ? " + axis + " : " + axis + step);
        }
        List<GridCell> starts = map.cellsOf(Terrain.START);
        GridCell first = starts.isEmpty() ? new GridCell(0, 0) : starts.get(0);
        Variable x = Variable.upTo("x", map.width() - 1, first.x());
        Variable y = Variable.upTo("y", map.height() - 1, first.y());
        values.put("x", value -> "c" + value);
        values.put("y", value -> "_" + value);
        if (starts.size() > 1) {
            program.line("// The first move also draws the start, so that steps count as on the map. A formula");
            program.line("// that looks at step 0 finds the robot on the first start there.");
            program.guardedModule(
                    "robot",
                    List.of(x, y, Variable.flag("placed")),
                    move -> firstMove(move, starts) + "\n" + MapProgram.command(move, "placed", moving(move)));
            modules.add(MapRules::moving);
        } else {
            module("robot", List.of(x, y), MapRules::moving);
        }
    }

    private static List<Update> moving(Move move) {
        BiFunction<Weight, Move, Update> going =
                (chance, way) -> Update.of(chance, way.axis(), way.axis() + "_" + way.action());
        Weight aside = Weight.share(GridWorld.SLIP, 2);
        return List.of(
                going.apply(Weight.rest(GridWorld.SLIP), move),
                going.apply(aside, move.turned(1)),
                going.apply(aside, move.turned(3)));
    }

    /** The language has one initial state. Drawing the start in a step of its own would shift every step bound. */
    private String firstMove(Move move, List<GridCell> starts) {
        Stream<String> updates = starts.stream()
                .flatMap(start -> moving(move).stream().map(update -> {
                    int[] after = program.after(program.initial(start), List.of(update));
                    return update.chance().asFactor() + "/" + starts.size() + " : (x'=" + program.value("x", after)
                            + ") & (y'=" + program.value("y", after) + ") & (placed'=true)";
                }));
        return MapProgram.command(move, "!placed", updates);
    }

    private void module(String name, List<Variable> variables, Function<Move, List<Update>> updates) {
        program.module(name, variables, updates);
        modules.add(updates);
    }

    private void key() {
        program.explain("The robot takes the key by stepping on it, and keeps it. It opens every door.");
        program.formula("has_key", "had_key | on_key");
        module(
                "pocket",
                List.of(Variable.flag("had_key")),
                move -> List.of(Update.of(Weight.ONE, "had_key", "has_key")));
        values.put("has_key", held -> held == 1 ? "_key" : "");
    }

    private void battery() {
        int capacity = map.features().battery();
        program.explain("Each move uses one unit of the battery, and a charger fills it.");
        program.constant("capacity", capacity);
        program.formula("battery", "on_charger ? capacity : charge");
        module(
                "power",
                List.of(new Variable("charge", false, capacity, "[0..capacity] init capacity")),
                move -> List.of(Update.of(Weight.ONE, "charge", "stopped ? battery : battery-1")));
        values.put("battery", level -> "_b" + level);
        labels.put("empty", "battery=0 & !on_goal");
    }

    private void patrol(String name, List<GridCell> round) {
        program.explain(
                "A patrol, by the step of its round. It moves after the robot, unless it pauses or the robot",
                "has walked into it. The variables hold the step and the cell that it was at, and whether",
                "it means to walk on.");
        String met = "x + " + map.width() + "*y = " + name + "_was_at";
        program.formula(
                name,
                name + "_walks & !(" + met + ") ? mod(" + name + "_was+1, " + round.size() + ") : " + name + "_was");
        program.formula(
                name + "_x", Regions.table(name, round.stream().map(GridCell::x).toList()));
        program.formula(
                name + "_y", Regions.table(name, round.stream().map(GridCell::y).toList()));
        module(
                name + "_pace",
                List.of(Variable.flag(name + "_walks")),
                move -> List.of(
                        Update.of(Weight.rest(GridWorld.PAUSE), name + "_walks", "!stopped"),
                        Update.of(Weight.share(GridWorld.PAUSE, 1), name + "_walks", "false")));
        Variable wasAt = Variable.upTo(
                name + "_was_at",
                map.width() * map.height() - 1,
                round.get(0).x() + map.width() * round.get(0).y());
        module(
                name + "_place",
                List.of(Variable.upTo(name + "_was", round.size() - 1, 0), wasAt),
                move -> List.of(Update.of(
                        Weight.ONE,
                        name + "_was",
                        name,
                        wasAt.name(),
                        name + "_x + " + map.width() + "*" + name + "_y")));
        values.put(name, step -> "_p" + step);
        values.put(name + "_x", x -> "");
        values.put(name + "_y", y -> "");
    }
}
