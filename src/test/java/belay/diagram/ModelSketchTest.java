package belay.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import belay.model.Pomdp;
import belay.model.Rationals;
import belay.testing.Models;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelSketchTest {
    private static Drawing drawn(Pomdp model) {
        ModelGraph graph = new ModelGraph(model);
        ModelSketch sketch =
                new ModelSketch(graph, IntStream.range(0, graph.size()).boxed().toList(), Rationals::exact);
        return sketch.detailed(sketch.places(), Optional.empty()).drawRoomily();
    }

    private static double distance(Box label, PlacedEdge edge) {
        return edge.curve().samples(200).stream()
                .mapToDouble(label::distance)
                .min()
                .orElseThrow();
    }

    private static boolean isBetweenStates(PlacedEdge edge) {
        return !edge.link().isLoop() && !edge.link().isEntry();
    }

    @Test
    void anActionThatOnlyStaysIsALoopUntilTheRunHasEnded() {
        assertThat(drawn(Models.load("tiger.json").model()).edges().stream()
                        .map(PlacedEdge::link)
                        .filter(Link::isLoop))
                .containsExactlyInAnyOrder(new Link(0, 0, List.of("listen: 1")), new Link(1, 1, List.of("listen: 1")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiger.json", "t-maze.json"})
    void whereLongEdgesCrossEachLabelIsTwoLinesAwayFromTheOther(String file) {
        List<PlacedEdge> edges = drawn(Models.load(file).model()).edges();
        assertThat(edges)
                .isNotEmpty()
                .allSatisfy(edge -> assertThat(edges)
                        .filteredOn(other -> !other.equals(edge) && isBetweenStates(edge) && isBetweenStates(other))
                        .allMatch(other -> distance(edge.labelBox().orElseThrow(), other)
                                > 2 * Lettering.LEADING * Lettering.LABEL_SIZE));
    }

    @Test
    void aCaptionListsObservationsInTheModelsOrder() {
        Pomdp tiger = Models.load("tiger.json").model();
        Pomdp reordered = tiger.withObservations(List.of("done", "hear_right", "hear_left"));
        assertThat(drawn(reordered).vertex(0).orElseThrow().caption())
                .containsExactly("see hear_right: 0.15", "see hear_left: 0.85");
    }
}
