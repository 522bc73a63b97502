package belay.diagram.chart;

import belay.model.GridCell;
import belay.model.ModelSource.Grid;
import belay.model.Pomdp;
import belay.model.Valuations;
import belay.model.Value;
import belay.model.parameter.GridWorld.Move;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model as a map over two of its variables. A cell stands for all the states that have its two values. Making one reads every state. */
public final class Projection {
    /** A variable with more values than this has several in each cell. */
    private static final int LONGEST_SIDE = 60;
    /** So many states are read to tell which way an action moves. */
    private static final int SAMPLE = 2000;

    private final Pomdp model;
    private final Valuations valuations;
    private final MapChoice choice;
    private final Optional<Grid> painted;
    private final Valuations.Variable across;
    private final Optional<Valuations.Variable> up;
    private final List<List<Valuations.Variable>> others = new ArrayList<>();
    private final Map<String, Boolean> offeredOthers = new LinkedHashMap<>();
    private final Map<String, Move> moves = new HashMap<>();
    private final List<MapLabels.Entry> labels;
    private final MapGround ground;
    /** Whether the values rise down the map, as rows do, so that north is up. */
    private boolean downwards;

    /** Nothing for a model with no variables. */
    public static Optional<Projection> of(Pomdp model, MapChoice wanted) {
        Valuations valuations = new Valuations(model);
        boolean fits = valuations.named(wanted.across()).isPresent()
                && (wanted.up().isEmpty() || valuations.named(wanted.up()).isPresent());
        return (fits ? Optional.of(wanted) : guess(valuations, model.map().isPresent()))
                .map(choice -> new Projection(model, valuations, choice));
    }

    /** By their names, or else the two that have the most values. */
    private static Optional<MapChoice> guess(Valuations valuations, boolean painted) {
        List<String> widest = valuations.variables().stream()
                .filter(variable -> !variable.isFormula())
                .filter(variable ->
                        variable.varies() || valuations.variables().stream().noneMatch(Valuations.Variable::varies))
                .sorted(Comparator.comparing(variable -> -variable.values().size()))
                .map(Valuations.Variable::name)
                .toList();
        return coordinates(valuations).stream()
                .filter(pair -> painted || widest.contains(pair.across()) || widest.contains(pair.up()))
                .findFirst()
                .or(() -> widest.stream()
                        .findFirst()
                        .map(first -> new MapChoice(first, widest.size() > 1 ? widest.get(1) : "", Map.of())));
    }

    private static List<MapChoice> coordinates(Valuations valuations) {
        return MapChoice.coordinates(
                valuations.variables().stream().map(Valuations.Variable::name).toList());
    }

    private Projection(Pomdp model, Valuations valuations, MapChoice choice) {
        this.model = model;
        this.valuations = valuations;
        this.choice = choice;
        across = valuations.named(choice.across()).orElseThrow();
        up = valuations.named(choice.up());
        painted = model.map()
                .filter(unused -> choice.across().equals("x") && choice.up().equals("y"));
        findOthers();
        if (painted.isPresent()) {
            Stream.of(Move.values()).forEach(move -> moves.put(move.action(), move));
            labels = List.of();
            ground = MapGround.of(painted.get());
        } else {
            findMoves();
            MapLabels found = new MapLabels(model, this::cell, choice.labels());
            labels = found.entries();
            MapGround.Side columns = side(across, false);
            MapGround.Side rows =
                    up.map(variable -> side(variable, downwards)).orElse(new MapGround.Side("", List.of("")));
            ground = new MapGround(
                    columns,
                    rows,
                    found.signs(
                            GridCell.all(columns.ticks().size(), rows.ticks().size())),
                    List.of());
        }
    }

    /** If the map is over coordinates, each further pair is something else that moves. */
    private void findOthers() {
        List<MapChoice> pairs = new ArrayList<>(coordinates(valuations));
        if (pairs.removeIf(
                pair -> pair.across().equals(choice.across()) && pair.up().equals(choice.up()))) {
            for (MapChoice pair : pairs) {
                String name = pair.across() + ", " + pair.up();
                boolean shown = painted.isPresent() || choice.labels().getOrDefault(name, true);
                offeredOthers.put(name, shown);
                if (shown) {
                    others.add(Stream.of(pair.across(), pair.up())
                            .flatMap(own -> valuations.named(own).stream())
                            .toList());
                }
            }
        }
    }

    /** An action is a move if most of what it shifts goes one way. */
    private void findMoves() {
        Map<String, Integer> indices = new HashMap<>();
        model.states().forEach(state -> indices.putIfAbsent(state.name(), indices.size()));
        Map<String, Map<Move, Double>> flows = new HashMap<>();
        for (int index = 0;
                index < model.states().size();
                index += 1 + model.states().size() / SAMPLE) {
            GridCell from = cell(index);
            model.states()
                    .get(index)
                    .next()
                    .forEach((action, row) -> row.forEach((target, chance) -> {
                        GridCell to = indices.containsKey(target) ? cell(indices.get(target)) : from;
                        Stream.of(Move.values())
                                .filter(move -> move.from(from).distance(to) < from.distance(to))
                                .forEach(move -> flows.computeIfAbsent(action, unused -> new HashMap<>())
                                        .merge(move, chance.doubleValue(), Double::sum));
                    }));
        }
        flows.forEach((action, flow) -> {
            double total = flow.values().stream().reduce(0.0, Double::sum);
            flow.entrySet().stream()
                    .filter(way -> way.getValue() > 0.6 * total)
                    .forEach(way -> moves.put(action, way.getKey()));
        });
        Optional<Move> north = Stream.of("north", "up", "n")
                .filter(moves::containsKey)
                .map(moves::get)
                .findFirst();
        downwards = north.map(Move.SOUTH::equals)
                .orElse(choice.up().toLowerCase(Locale.ROOT).contains("row"));
        if (downwards) {
            moves.replaceAll(
                    (action, move) -> move == Move.NORTH ? Move.SOUTH : move == Move.SOUTH ? Move.NORTH : move);
        }
    }

    private static int stride(Valuations.Variable variable) {
        return 1 + (variable.values().size() - 1) / LONGEST_SIDE;
    }

    private static MapGround.Side side(Valuations.Variable variable, boolean reversed) {
        List<String> ticks = IntStream.iterate(
                        0, index -> index < variable.values().size(), index -> index + stride(variable))
                .mapToObj(index -> variable.values().get(index).written())
                .toList();
        return new MapGround.Side(variable.name(), reversed ? Lists.reverse(ticks) : ticks);
    }

    public GridCell cell(int state) {
        return painted.isPresent()
                ? new GridCell(
                        whole(across.valueIn(state)), whole(up.orElseThrow().valueIn(state)))
                : cell(
                        across.indexIn(state),
                        up.map(variable -> variable.indexIn(state)).orElse(0));
    }

    private GridCell cell(int column, int row) {
        int stride = up.map(Projection::stride).orElse(1);
        int last = up.map(variable -> variable.values().size() - 1).orElse(0);
        return new GridCell(column / stride(across), downwards ? last / stride - row / stride : row / stride);
    }

    private static int whole(Value value) {
        return value instanceof Value.Numeric own ? own.number().intValue() : 0;
    }

    /** Where the others are in a state, as far as they are on the map. */
    private List<GridCell> othersIn(int state) {
        List<GridCell> cells = new ArrayList<>();
        for (List<Valuations.Variable> pair : others) {
            Value x = pair.get(0).valueIn(state);
            Value y = pair.get(1).valueIn(state);
            int column = across.values().indexOf(x);
            int row = up.orElseThrow().values().indexOf(y);
            if (painted.isPresent() || (column >= 0 && row >= 0)) {
                cells.add(painted.isPresent() ? new GridCell(whole(x), whole(y)) : cell(column, row));
            }
        }
        return cells;
    }

    /** {@code trail} holds the states that the system was really in. */
    public MapOverlay overlay(Map<Integer, Double> belief, List<Integer> trail, List<String> forbiddenActions) {
        Map<GridCell, Double> shares = new LinkedHashMap<>();
        Map<GridCell, Double> walkers = new LinkedHashMap<>();
        belief.forEach((state, mass) -> {
            shares.merge(cell(state), mass, Double::sum);
            othersIn(state).stream().distinct().forEach(cell -> walkers.merge(cell, mass, Double::sum));
        });
        Stream.of(shares, walkers).forEach(cells -> cells.values().removeIf(mass -> mass < 1e-4));
        Set<Move> barred = forbiddenActions.stream()
                .filter(moves::containsKey)
                .map(moves::get)
                .collect(Collectors.toSet());
        List<GridCell> othersNow = trail.isEmpty() ? List.of() : othersIn(trail.get(trail.size() - 1));
        return new MapOverlay(
                shares, walkers, trail.stream().map(this::cell).toList(), othersNow, barred, Optional.empty());
    }

    public List<Integer> statesAt(GridCell cell) {
        return IntStream.range(0, model.states().size())
                .filter(state -> cell(state).equals(cell))
                .boxed()
                .toList();
    }

    /** The pairs of variables that can be drawn as something else that moves, each with whether it is. */
    public Map<String, Boolean> others() {
        return Collections.unmodifiableMap(offeredOthers);
    }

    public Set<String> drawnVariables() {
        Stream<String> ofOthers = others.stream().flatMap(List::stream).map(Valuations.Variable::name);
        return Stream.concat(Stream.of(choice.across(), choice.up()), ofOthers).collect(Collectors.toSet());
    }

    /** None for a painted map, which shows its terrain. */
    public List<MapLabels.Entry> labels() {
        return labels;
    }

    public boolean isPainted() {
        return painted.isPresent();
    }

    public Pomdp model() {
        return model;
    }

    public Valuations valuations() {
        return valuations;
    }

    /** As it was given or guessed. */
    public MapChoice choice() {
        return choice;
    }

    public MapGround ground() {
        return ground;
    }
}
