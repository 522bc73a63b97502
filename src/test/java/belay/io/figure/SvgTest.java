package belay.io.figure;

import static org.assertj.core.api.Assertions.assertThat;

import belay.automaton.Dfa;
import belay.diagram.AutomatonSketch;
import belay.diagram.Box;
import belay.diagram.Curve;
import belay.diagram.Drawing;
import belay.diagram.Legibility;
import belay.diagram.ModelSketch;
import belay.diagram.Placement;
import belay.diagram.Point;
import belay.diagram.Sketch;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.testing.Models;
import belay.ui.edit.Layouts;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the geometry back from the text of a figure. The drawing only says which label belongs to what. */
class SvgTest {
    static Stream<String> samples() {
        return Models.drawnSamples().stream();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aModelHasEveryLabelBesideItsOwner(String file) {
        ModelSketch sketch = Layouts.sketch(Models.load(file).model());
        assertThat(exported(sketch.detailed(sketch.places(), Optional.empty())).interrupted())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"worked-example.json", "tiger.json", "t-maze.json"})
    void aSupervisorHasEveryLabelAtItsEdge(String file) {
        Formula formula = Models.formula(file);
        Run run = new Run(formula, BanStrategy.TWINS);
        Dfa dfa = run.finish().supervisor().dfa();
        Notation notation = new Notation(formula.dynamics().alphabet(), true, Numbers.DECIMALS);
        exported(new AutomatonSketch(Placement.of(dfa, run.horizon()), notation::label)
                .withRejectingState(false)
                .sketch());
    }

    private static Legibility exported(Sketch sketch) {
        Drawing drawing = sketch.drawRoomily();
        String svg = Svg.of(Figure.of(drawing));
        Iterator<double[]> curves = numbers(svg, "<path d=\"([^\"]*)").iterator();
        Iterator<double[]> boxes = numbers(svg, "<rect (.*) rx").iterator();
        Iterator<double[]> rings = numbers(svg, "<circle (.*) fill").iterator();
        Legibility picture = new Legibility();
        drawing.edges().forEach(edge -> {
            double[] c = curves.next();
            String name = drawing.inWords(edge.link());
            picture.edge(
                    name,
                    new Curve(
                            new Point(c[0], c[1]),
                            new Point(c[2], c[3]),
                            new Point(c[4], c[5]),
                            new Point(c[6], c[7])));
            if (!edge.link().label().isEmpty()) {
                picture.text(name, box(boxes.next()));
            }
        });
        drawing.states().forEach(state -> {
            double[] ring = rings.next();
            String name = drawing.inWords(state.vertex());
            picture.state(name, new Point(ring[0], ring[1]), ring[2]);
            if (state.vertex().doubleRing()) {
                rings.next();
            }
            if (!state.vertex().caption().isEmpty()) {
                picture.text(name, box(boxes.next()));
            }
        });
        assertThat(picture.faults()).isEmpty();
        return picture;
    }

    private static Box box(double[] numbers) {
        return new Box(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    private static List<double[]> numbers(String svg, String element) {
        return Pattern.compile(element)
                .matcher(svg)
                .results()
                .map(found -> Pattern.compile("-?[\\d.]+")
                        .matcher(found.group(1))
                        .results()
                        .map(MatchResult::group)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
