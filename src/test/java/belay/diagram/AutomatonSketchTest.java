package belay.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.learn.Hypothesis;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.synthesis.Step;
import belay.testing.Models;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutomatonSketchTest {
    private static List<Hypothesis> hypotheses(Run run) {
        run.finish();
        return run.steps().stream()
                .filter(Step::concludesIteration)
                .map(step -> step.hypothesis().orElseThrow())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"worked-example.json", "tiger.json", "machine.json"})
    void hypothesesAreDrawnCleanlyAndKeepTheirPlaces(String file) {
        Run run = new Run(Models.formula(file), BanStrategy.TWINS);
        Placement placement = null;
        Map<Word, Double> rows = Map.of();
        for (Hypothesis hypothesis : hypotheses(run)) {
            Dfa dfa = hypothesis.dfa();
            placement = placement == null
                    ? Placement.first(
                            dfa,
                            hypothesis.representatives(),
                            run.formula().requirement().horizon())
                    : placement.next(dfa, hypothesis.representatives());
            Map<Word, Double> now = new HashMap<>();
            for (int state = 0; state < dfa.stateCount(); state++) {
                if (dfa.isAccepting(state) && dfa.symbolsByTarget(state).size() > 1) {
                    Word name = hypothesis.representatives().get(state);
                    now.put(name, placement.centre(state).y());
                    assertThat(rows.getOrDefault(name, now.get(name))).isEqualTo(now.get(name));
                }
            }
            rows = now;
            for (boolean byName : List.of(false, true)) {
                Notation notation = new Notation(run.formula().dynamics().alphabet(), byName, Numbers.DECIMALS);
                assertClean(new AutomatonSketch(placement, notation::symbols)
                        .withRejectingState(dfa.stateCount() < 8)
                        .sketch()
                        .drawRoomily());
            }
        }
    }

    private static void assertClean(Drawing drawing) {
        assertThat(Legibility.of(drawing).faults()).isEmpty();
        assertThat(drawing.states().stream().map(state -> state.vertex().centre()))
                .doesNotHaveDuplicates();
        assertThat(drawing.edges().stream().map(edge -> edge.link().ends())).doesNotHaveDuplicates();
        for (PlacedEdge edge : drawing.edges()) {
            Vertex target = drawing.vertex(edge.link().to()).orElseThrow();
            assertThat(edge.tip().distance(target.centre())).isCloseTo(target.radius(), within(1e-6));
        }
    }

    @Test
    void aCaptionWithNoClearSpotIsLeftOutAndListed() {
        List<Vertex> heap = IntStream.range(0, 9)
                .mapToObj(id -> new Vertex(
                        id,
                        new Point(id, 0),
                        20,
                        List.of("q"),
                        false,
                        List.of("a caption that is far too wide", "and", "tall")))
                .toList();
        Drawing drawing = new Sketch(heap, List.of(), 0).draw();
        assertThat(Legibility.of(drawing).faults()).isEmpty();
        assertThat(drawing.unplaced()).contains("q:  a caption that is far too wide; and; tall");
    }
}
