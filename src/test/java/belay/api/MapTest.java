package belay.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.testing.Models;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapTest {
    @TempDir
    Path folder;

    /** The patrol walks into the robot's way unless it pauses, and cannot be passed in a corridor. */
    @Test
    void aMapIsFittedOutAndWrittenAsAProgram() {
        Model corridor = Model.ofMap("none", "SKDG.")
                .withPatrol(4, 0, 3, 0)
                .withMapLabel("hall", 1, 0)
                .withSight("patrol", "none")
                .withConstant("slip", "0")
                .withConstant("pause", "1/2");
        assertThat(corridor.observations()).containsExactly("key", "key+on_hall", "nothing");
        corridor.saveMapAsText(folder.resolve("corridor.prism"));
        // Three steps east arrive only if the patrol paused twice or went and came back, and then pauses: 1/2 * 1/2.
        for (Model model : List.of(corridor, Model.load(folder.resolve("corridor.prism")))) {
            assertThat(model.specification("Pmax=? [ F<=3 \"goal\" ]").check().value())
                    .contains(BigFraction.of(1, 4));
        }
    }

    @Test
    void whatDoesNotFitIsRefused() {
        Model map = Model.ofMap("walls", "S#C");
        assertThatThrownBy(() -> map.withPatrol(1, 0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("in a wall");
        assertThatThrownBy(() -> map.withMapLabel("dock", 1)).hasMessageContaining("an x and a y");
        assertThatThrownBy(() -> map.withBattery(0)).hasMessageContaining("1 to 1000 moves");
        assertThatThrownBy(() -> Model.load(Models.path("tiger.json")).withBattery(3))
                .hasMessageContaining("has no map");
    }
}
