package belay.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import belay.analysis.Synthesiser;
import belay.automaton.Dfa;
import belay.diagram.Drawing;
import belay.diagram.Legibility;
import belay.diagram.ModelSketch;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Validation;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Event;
import belay.synthesis.Run;
import belay.synthesis.Step;
import belay.testing.Models;
import belay.ui.edit.Layouts;
import java.io.File;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SamplesTest {
    private static List<Pomdp> samples() {
        return Samples.NAMES.stream().map(name -> Samples.read(name).model()).toList();
    }

    @Test
    void theGalleryHasEveryFileOfTheFolder() {
        assertThat(Samples.NAMES.stream().map(Samples::fileName))
                .containsExactlyInAnyOrder(new File("sample-models").list());
    }

    @Test
    void everyLabelIsClearHoweverTheyAreLaidOut() {
        for (Pomdp sample : samples().stream()
                .filter(model -> model.source().isEmpty() && model.map().isEmpty())
                .toList()) {
            for (Pomdp model : List.of(sample, Layouts.layered(sample), Layouts.forced(sample))) {
                ModelSketch sketch = Layouts.sketch(model);
                Drawing drawing =
                        sketch.detailed(sketch.places(), Optional.empty()).draw();
                assertThat(Legibility.of(drawing).faults()).as(model.name()).isEmpty();
                assertThat(drawing.unplaced()).as(model.name()).isEmpty();
            }
        }
    }

    @Test
    void betweenThemTheyShowEveryCase() {
        Set<String> seen = new HashSet<>();
        int brief = 0;
        for (Pomdp model : samples()) {
            assertThat(Validation.problems(model)).isEmpty();
            if (!Synthesiser.isSmall(Formula.parse(model.specifications().get(0), new Dynamics(model)))) {
                seen.add("shield");
                continue;
            }
            Run run = new Run(Formula.parse(model.specifications().get(0), new Dynamics(model)), BanStrategy.TWINS);
            seen.add(run.finish().outcome().name());
            seen.add(
                    run.formula()
                                    .requirement()
                                    .bound()
                                    .orElseThrow()
                                    .comparison()
                                    .isUpperBound()
                            ? "upper"
                            : "lower");
            for (Step step : run.steps()) {
                if (step.event() instanceof Event.Judged judged
                        && judged.counterexample().isPresent()) {
                    seen.add("Oracle" + judged.oracle());
                }
            }
            brief += run.step(run.size() - 1).iteration() < 15 ? 1 : 0;
        }
        assertThat(seen)
                .containsExactlyInAnyOrder(
                        "FOUND",
                        "ALL_ALLOWED",
                        "IMPOSSIBLE",
                        "upper",
                        "lower",
                        "OracleP",
                        "OracleB",
                        "OracleS",
                        "shield");
        assertThat(brief).isGreaterThan(samples().size() / 2);
    }

    /** Symbols: 1 and 2 see a sign, 3 and 4 turn left and right at the wall, and 5 starts. */
    @Test
    void theMazeNeedsMemory() {
        Dfa supervisor = new Run(Models.formula("t-maze.json"), BanStrategy.TWINS)
                .finish()
                .supervisor()
                .dfa();
        assertThat(Stream.of("513", "514", "523", "524").map(Models::word).map(supervisor::accepts))
                .containsExactly(true, false, false, true);
    }
}
