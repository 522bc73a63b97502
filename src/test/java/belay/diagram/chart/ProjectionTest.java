package belay.diagram.chart;

import static org.assertj.core.api.Assertions.assertThat;

import belay.io.TextFile;
import belay.io.formats.ModelFormat;
import belay.model.GridCell;
import belay.model.ModelSource.Terrain;
import belay.model.Pomdp;
import belay.model.Value;
import belay.model.parameter.GridWorld.Move;
import belay.testing.Models;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;

class ProjectionTest {
    /** North lowers ry, there is no state at (1, 1), and the last column is the goal. */
    private static final Pomdp ROVER = read("""
            mdp
            formula blocked = rx=0 & ry=1;
            module rover
                fuel : [0..4] init 4;
                rx : [0..2] init 0;
                ry : [0..1] init 1;
                [north] fuel>0 & ry=1 & rx!=1 -> (ry'=0) & (fuel'=fuel-1);
                [south] fuel>0 & ry=0 & rx!=1 -> (ry'=1) & (fuel'=fuel-1);
                [east] fuel>0 & rx<2 & !blocked -> 0.5 : (rx'=rx+1) & (fuel'=fuel-1) + 0.5 : (fuel'=fuel-1);
            endmodule
            label "goal" = rx=2;
            label "dry" = fuel=0;
            """);

    private static Pomdp read(String text) {
        return ModelFormat.read(TextFile.of("model.prism", text), Map.of(), Optional.empty())
                .model();
    }

    private static int state(String name) {
        return ROVER.stateNames().indexOf(name);
    }

    @Test
    void coordinatesAreGuessedByNameAndNorthIsUp() {
        Projection map =
                Projection.of(ROVER, new MapChoice("other", "names", Map.of())).orElseThrow();
        assertThat(map.ground().across()).isEqualTo(new MapGround.Side("rx", List.of("0", "1", "2")));
        assertThat(map.ground().up()).isEqualTo(new MapGround.Side("ry", List.of("1", "0")));
        assertThat(map.ground().at(new GridCell(0, 0))).containsExactly(MapSign.of(Terrain.START));
        assertThat(map.ground().at(new GridCell(1, 0))).containsExactly(MapSign.of(Terrain.WALL));
        assertThat(map.ground().at(new GridCell(2, 1)))
                .containsExactly(new MapSign(Terrain.GOAL, "goal", Pen.GOAL, false));
        assertThat(map.overlay(Map.of(), List.of(), List.of("north")).forbidden())
                .containsExactly(Move.NORTH);
    }

    @Test
    void aLabelThatHoldsInPartOfMostCellsIsShownOnlyOnRequest() {
        MapChoice guessed =
                Projection.of(ROVER, MapChoice.GUESSED).orElseThrow().choice();
        Function<MapChoice, List<MapSign>> signs =
                choice -> Projection.of(ROVER, choice).orElseThrow().ground().at(new GridCell(1, 1));
        assertThat(signs.apply(guessed)).isEmpty();
        assertThat(signs.apply(guessed.withLabel("dry", true)))
                .extracting(MapSign::label, MapSign::partly)
                .containsExactly(Tuple.tuple("dry", true));
    }

    @Test
    void aBeliefIsSummedByCellAndByVariable() {
        Map<Integer, Double> belief = Map.of(state("(2,0,0)"), 0.5, state("(1,0,0)"), 0.125, state("(1,1,0)"), 0.375);
        Projection map = Projection.of(ROVER, new MapChoice("rx", "ry", Map.of()).withUp("fuel"))
                .orElseThrow();
        assertThat(map.valuations().named("fuel").orElseThrow().marginal(belief))
                .containsExactly(Map.entry(Value.parse("1"), 0.5), Map.entry(Value.parse("2"), 0.5));
        assertThat(Projection.of(ROVER, MapChoice.GUESSED)
                        .orElseThrow()
                        .overlay(belief, List.of(), List.of())
                        .belief())
                .isEqualTo(Map.of(new GridCell(0, 1), 0.625, new GridCell(1, 1), 0.375));
        assertThat(map.ground().up().name()).isEqualTo("fuel");
    }

    @Test
    void oneVariableGivesOneRowAndALongOneSharesCells() {
        Projection map = Projection.of(
                        read("mdp module m s : [0..199]; [go] s<199 -> (s'=s+1); endmodule"), MapChoice.GUESSED)
                .orElseThrow();
        assertThat(List.of(map.ground().width(), map.ground().height())).containsExactly(50, 1);
        assertThat(map.statesAt(new GridCell(1, 0))).containsExactly(4, 5, 6, 7);
        assertThat(Projection.of(Models.load("tiger.json").model(), MapChoice.GUESSED))
                .isEmpty();
    }

    @Test
    void aPatrolIsDrawnBesideTheRobot() {
        Pomdp vault = Models.load("vault.json").model();
        int state = vault.stateNames().indexOf("c1_3_key_p4");
        MapOverlay overlay =
                Projection.of(vault, MapChoice.GUESSED).orElseThrow().overlay(Map.of(state, 1.0), List.of(), List.of());
        assertThat(overlay.belief()).containsOnlyKeys(new GridCell(1, 3));
        assertThat(overlay.others()).containsOnlyKeys(new GridCell(4, 3));
    }
}
