package belay.model.parameter;

import static org.assertj.core.api.Assertions.assertThat;

import belay.io.json.ModelJson;
import belay.model.ModelSource;
import belay.model.Pomdp;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GridWorldTest {
    @ParameterizedTest
    @EnumSource(ModelSource.Sensor.class)
    void repaintingGivesWhatTheWholeMapGives(ModelSource.Sensor sensor) {
        Random random = new Random(1);
        List<ModelSource.Terrain> brushes = List.of(ModelSource.Terrain.values());
        ModelSource.Grid map = new ModelSource.Grid(List.of("...G", "....", "S..."), sensor);
        Pomdp model = GridWorld.on(map, Pomdp.BLANK);
        for (int edit = 0; edit < 400; edit++) {
            map = edit % 10 == 9
                    ? GridWorld.resized(map, 1 + random.nextInt(5), 3 + random.nextInt(2))
                    : GridWorld.painted(
                            map,
                            new GridWorld.Cell(random.nextInt(map.width()), random.nextInt(map.height())),
                            brushes.get(random.nextInt(brushes.size())));
            model = GridWorld.repainted(map, model);
            assertThat(ModelJson.write(model)).isEqualTo(ModelJson.write(GridWorld.on(map, Pomdp.BLANK)));
        }
    }

    @Test
    void onlyThePaintedCellAndItsNeighboursAreMadeAnew() {
        Pomdp before = GridWorld.fresh();
        Pomdp after = GridWorld.repainted(
                GridWorld.painted(before.map().orElseThrow(), new GridWorld.Cell(2, 3), ModelSource.Terrain.HAZARD),
                before);
        assertThat(IntStream.range(0, 36)
                        .filter(index ->
                                after.states().get(index) != before.states().get(index))
                        .mapToObj(after.stateNames()::get))
                .containsExactly("c1_3", "c2_2", "c2_3", "c2_4", "c3_3");
    }

    @Test
    void aMapIsCutAndExtendedAtItsTopAndItsRight() {
        ModelSource.Grid map = new ModelSource.Grid(List.of("#G", "SH"), ModelSource.Sensor.NONE);
        assertThat(GridWorld.resized(map, 3, 3).rows()).containsExactly("...", "#G.", "SH.");
        assertThat(GridWorld.resized(map, 1, 1).rows()).containsExactly("S");
        assertThat(GridWorld.painted(map, new GridWorld.Cell(1, 0), ModelSource.Terrain.WALL)
                        .rows())
                .containsExactly("#G", "S#");
    }
}
