package belay.model.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import belay.check.FormulaChecker;
import belay.io.FileException;
import belay.io.TextFile;
import belay.io.formats.ModelFormat;
import belay.io.json.ModelJson;
import belay.model.Dynamics;
import belay.model.GridCell;
import belay.model.MapFeatures;
import belay.model.MapFeatures.Feature;
import belay.model.MapFeatures.Patrol;
import belay.model.ModelSource.Grid;
import belay.model.ModelSource.Sensor;
import belay.model.ModelSource.Terrain;
import belay.model.OrderedMaps;
import belay.model.Pomdp;
import belay.model.Start;
import belay.model.State;
import belay.model.Value;
import belay.pctl.Formula;
import belay.ui.edit.NameEdits;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridWorldTest {
    private static final Pomdp CONSTANTS = Pomdp.BLANK.withConstants(
            Map.of("slip", Value.parse("0.2"), "noise", Value.parse("0.3"), "pause", Value.parse("0.25")));

    private static List<GridCell> cells(int... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(index -> new GridCell(coordinates[2 * index], coordinates[2 * index + 1]))
                .toList();
    }

    private static Grid randomMap(int seed) {
        Random random = new Random(seed);
        Grid map = new Grid(List.of("...", "...", "..."), Sensor.values()[seed % 4]);
        for (char sign : "#HGKDCS".toCharArray()) {
            Terrain terrain = Stream.of(Terrain.values())
                    .filter(kind -> kind.sign() == sign)
                    .findFirst()
                    .orElseThrow();
            map = random.nextInt(4) > 0
                    ? Painting.painted(map, new GridCell(random.nextInt(3), 1 + random.nextInt(2)), terrain)
                    : map;
        }
        map = Painting.labelled(
                Painting.painted(map, new GridCell(0, 0), Terrain.START),
                new GridCell(1, 0),
                "dock",
                random.nextBoolean());
        map = map.with(features -> features.withBattery(2 + random.nextInt(3)));
        for (List<GridCell> path :
                List.of(cells(2, 0, 1, 0), cells(2, 0, 2, 1, 1, 1, 1, 0, 2, 0), cells(2, 0, 2, 1, 2, 2))) {
            boolean open = path.stream().map(map::at).noneMatch(Terrain.WALL::equals);
            map = open && map.features().patrols().size() < 2 && random.nextInt(3) == 0
                    ? map.with(features -> features.withPatrol(path))
                    : map;
        }
        for (Feature feature : Feature.values()) {
            map = map.with(features -> features.withSight(
                    feature,
                    feature.sights().get(random.nextInt(feature.sights().size()))));
        }
        return map;
    }

    private static DirectRobot.World worldOf(State state) {
        Function<String, Optional<Integer>> number =
                name -> Optional.ofNullable(state.values().get(name)).map(value -> Integer.valueOf(value.written()));
        return new DirectRobot.World(
                number.apply("x").orElseThrow(),
                number.apply("y").orElseThrow(),
                new Value.Truth(true).equals(state.values().get("has_key")),
                number.apply("battery").orElse(-1),
                Stream.of("patrol", "patrol2")
                        .flatMap(name -> number.apply(name).stream())
                        .toList());
    }

    private static <T> void assertClose(Map<T, Double> found, Map<T, Double> expected, Object where) {
        assertThat(found.keySet()).as("%s", where).isEqualTo(expected.keySet());
        expected.forEach((outcome, chance) ->
                assertThat(found.get(outcome)).as("%s", where).isCloseTo(chance, within(1e-12)));
    }

    private static void assertFollows(DirectRobot robot, Dynamics dynamics, int state) {
        List<State> states = dynamics.model().states();
        DirectRobot.World world = worldOf(states.get(state));
        assertThat(states.get(state).labels().stream().filter(label -> !label.equals("init")))
                .containsExactlyInAnyOrderElementsOf(robot.labels(world));
        for (int action = 0; action < 4; action++) {
            Map<DirectRobot.World, Double> row = new HashMap<>();
            dynamics.next(state, dynamics.model().actions().indexOf(DirectRobot.ACTIONS.get(action)))
                    .forEach(to -> row.merge(
                            worldOf(states.get(to.index())), to.probability().doubleValue(), Double::sum));
            assertClose(row, robot.next(world, action), world);
        }
    }

    @Test
    void everyRowOfARandomWorldFollowsTheRules() {
        for (int seed = 0; seed < 24; seed++) {
            DirectRobot robot = new DirectRobot(randomMap(seed));
            Pomdp model = GridWorld.on(robot.map(), CONSTANTS);
            Dynamics dynamics = new Dynamics(model);
            assertThat(dynamics.origin().states().stream()
                            .map(start -> worldOf(model.states().get(start.index()))))
                    .isEqualTo(robot.starts());
            assertThat(model.states().stream().map(GridWorldTest::worldOf)).doesNotHaveDuplicates();
            for (int state = 0; state < dynamics.stateCount(); state++) {
                assertFollows(robot, dynamics, state);
                State own = model.states().get(state);
                assertClose(
                        OrderedMaps.mapValues(own.observe(), (name, chance) -> chance.doubleValue()),
                        robot.observations(worldOf(own)),
                        own.name());
            }
        }
    }

    /** The reader of the PRISM language runs the text, and shares only its expressions with the generator. */
    @Test
    void theTextFollowsTheRulesAndGivesTheModelsValues() {
        for (int seed = 0; seed < 5; seed++) {
            DirectRobot robot = new DirectRobot(randomMap(seed));
            Pomdp model = GridWorld.on(robot.map(), CONSTANTS);
            Dynamics text = new Dynamics(
                    ModelFormat.read(TextFile.of("map.prism", GridWorld.text(model)), Map.of(), Optional.empty())
                            .model());
            for (int state = robot.starts().size() > 1 ? 1 : 0;
                    state < text.stateCount();
                    state += 1 + text.stateCount() / 40) {
                assertFollows(robot, text, state);
            }
            // Of several starts, the text is at the first until the first move draws one, so step 0 is left out.
            for (String formula : List.of("=? [ !hazard U[1,2] (goal | x=1) ]", "=? [ F[1,3] (hazard | y=1) ]")) {
                assertThat(extremes(formula, text))
                        .as("map %d", seed)
                        .isEqualTo(extremes(formula, new Dynamics(model)));
            }
        }
    }

    private static List<BigFraction> extremes(String formula, Dynamics dynamics) {
        return Stream.of("Pmin", "Pmax")
                .map(query -> new FormulaChecker(Formula.parse(query + formula, dynamics))
                        .check()
                        .number()
                        .orElseThrow())
                .toList();
    }

    @Test
    void aReleasedMapIsJustWhatItsMapGives() {
        Pomdp saved = ModelFormat.read(Path.of("src/test/resources/released/grid-map.json"), Map.of())
                .model();
        assertThat(GridWorld.on(saved.map().orElseThrow(), Pomdp.BLANK).states())
                .isEqualTo(saved.states());
        assertThat(GridWorld.matchesItsMap(saved)).isTrue();
    }

    @Test
    void aWorldIsSavedWithAllThatIsPaintedAndStillFollowsItsConstants() {
        for (int seed = 0; seed < 4; seed++) {
            Pomdp model = GridWorld.on(randomMap(seed), CONSTANTS);
            assertThat(ModelJson.read(TextFile.of("map.json", ModelJson.write(model)))
                            .model())
                    .isEqualTo(model);
            Map<String, Value> other = Map.of("slip", Value.parse("0.5"), "pause", Value.parse("0"));
            assertThat(GridWorld.matchesItsMap(Constants.with(model, other))).isTrue();
        }
    }

    @Test
    void onlyThePaintedCellAndItsNeighboursAreKeptAnew() {
        Pomdp before = GridWorld.fresh();
        Pomdp after =
                GridWorld.on(Painting.painted(before.map().orElseThrow(), new GridCell(2, 3), Terrain.HAZARD), before);
        assertThat(IntStream.range(0, 36)
                        .filter(index ->
                                after.states().get(index) != before.states().get(index))
                        .mapToObj(after.stateNames()::get))
                .containsExactly("c1_3", "c2_2", "c2_3", "c2_4", "c3_3");
    }

    @Test
    void aMapPastTheLimitIsRefusedWithWhatMultipliesIt() {
        Grid map = Painting.resized(new Grid(List.of("SCK"), Sensor.NONE), 10, 10)
                .with(features -> features.withBattery(1000));
        assertThatThrownBy(() -> GridWorld.on(map, Pomdp.BLANK))
                .hasMessage("this map has more than the limit of 50,000 states: 100 cells × 2 (key) × 1001 (battery)");
    }

    @Test
    void aPaintedLabelIsRenamedOnTheMapToo() {
        Grid map = new Grid(List.of("S."), Sensor.NONE)
                .with(features -> features.withLabel("dock", cells(1, 0)).withSight("labels", "none"));
        Pomdp renamed = NameEdits.renameLabel(GridWorld.on(map, Pomdp.BLANK), "dock", "port");
        assertThat(GridWorld.mapOf(renamed).features().labels()).containsOnlyKeys("port");
    }

    @Test
    void aTextThatWouldNotBeTheModelsIsRefused() {
        Pomdp model = GridWorld.fresh();
        assertThatThrownBy(() -> GridWorld.text(model.withStart(new Start.At("c1_1"))))
                .hasMessageContaining("edited since they were painted");
        assertThatThrownBy(() -> GridWorld.text(Constants.with(model, Map.of("stopped", Value.parse("1")))))
                .hasMessageContaining("rename that constant");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"patrols\": [[[1, 0], [1, 2]]]|cannot go from (1, 0) to (1, 2)",
                "\"patrols\": [[[1, 0], [2, 0]]]|would be in a wall or off the map at (2, 0)",
                "\"patrols\": [[[0, 0]]]|cannot both start at (0, 0)",
                "\"labels\": {\"goal\": []}|has a meaning on a map already",
                "\"labels\": {\"a\": [[1]]}|two whole numbers",
                "\"battery\": 0|1 to 1000 moves",
                "\"observe\": {\"key\": \"rough\"}|there are: exact, none"
            })
    void aFaultyMapIsRefusedWithItsCause(String member, String cause) {
        String text =
                "{\"format\": \"belay-model/1\", \"map\": {\"sensor\": \"none\", \"rows\": [\"S.#\"], " + member + "}}";
        assertThatThrownBy(() -> ModelJson.read(TextFile.of("map.json", text)))
                .isInstanceOf(FileException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aMapIsCutAndExtendedAtItsTopAndItsRight() {
        Grid map = new Grid(List.of("#G", "SH"), Sensor.NONE)
                .with(features -> features.withPatrol(cells(1, 0, 1, 1)).withLabel("top", cells(1, 1)));
        assertThat(Painting.resized(map, 3, 3).rows()).containsExactly("...", "#G.", "SH.");
        assertThat(Painting.resized(map, 2, 1).features()).isEqualTo(MapFeatures.NONE.withPatrol(cells(1, 0)));
        assertThat(Painting.resized(map, 1, 1)).isEqualTo(new Grid(List.of("S"), Sensor.NONE));
    }

    @Test
    void aPatrolsPathIsDrawnInSingleStepsAndAStepBackUndoesOne() {
        Grid map =
                new Grid(List.of("...", "...", "..."), Sensor.NONE).with(features -> features.withPatrol(cells(0, 0)));
        for (GridCell cell : Painting.line(new GridCell(0, 0), new GridCell(2, 2), true)) {
            map = Painting.patrolLedTo(map, cell);
        }
        assertThat(Painting.patrolLedTo(map, new GridCell(2, 1)).features().patrols())
                .containsExactly(new Patrol(cells(0, 0, 1, 0, 1, 1, 2, 1)));
    }
}
