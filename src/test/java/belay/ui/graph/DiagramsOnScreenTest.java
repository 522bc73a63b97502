package belay.ui.graph;

import static org.assertj.core.api.Assertions.assertThat;

import belay.diagram.Box;
import belay.diagram.Curve;
import belay.diagram.Drawing;
import belay.diagram.Legibility;
import belay.diagram.Lettering;
import belay.diagram.Point;
import belay.testing.Models;
import belay.ui.WindowTest;
import belay.ui.edit.Layouts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.shape.CubicCurve;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

/** Measures the shapes and the text as the window has laid them out, in pixels. */
class DiagramsOnScreenTest extends WindowTest {
    private static final List<Point> SIZES = List.of(new Point(1280, 720), new Point(1440, 900), new Point(1920, 1080));
    private static final double TITLE_BAR = 25;

    /** Opening every sample at every size takes a minute, so the window only gives the pane's size here. */
    @Test
    void everySampleCanBeReadAtEverySize() {
        open(Optional.empty());
        for (Point size : SIZES) {
            resize(size);
            Point pane = ((DiagramView) node("#pomdp .diagram")).room();
            for (String sample : Models.drawnSamples()) {
                Drawing drawing = BeliefLayout.of(
                                Layouts.sketch(Models.load(sample).model()), Map.of(), pane)
                        .drawing();
                assertThat(Legibility.of(drawing).faults())
                        .as(sample + " at " + size)
                        .isEmpty();
                assertThat(drawing.zoomIn(pane) * Lettering.NAME_SIZE)
                        .as(sample + " at " + size)
                        .isGreaterThan(10.9);
            }
        }
    }

    @Test
    void theFirstScreenShowsEveryLabelBesideItsEdgeAndKeepsStillThroughARun() {
        open(Optional.empty());
        for (String mode : List.of("in Present", "in the window")) {
            keys(KeyCode.F11);
            for (Point size : SIZES) {
                resize(mode.equals("in Present") ? size.plus(new Point(0, TITLE_BAR)) : size);
                assertReadable(mode + " at " + size);
                assertThat(text("#pomdp")).contains("a1, a3: 0.1", "a1, a3: 0.9");
                if (size.y() > 720) {
                    assertThat(text("#pomdp")).as(mode + " at " + size).contains("see z2: 0.8");
                }
                assertThat(measure(node("#pomdp .diagram")).interrupted()).isEmpty();
            }
        }
        resize(SIZES.get(1));
        Map<String, Object> first = places(node("#pomdp .diagram"));
        for (int step = 0; step < 9; step++) {
            keys(KeyCode.RIGHT);
            assertReadable("step " + step);
            assertThat(places(node("#pomdp .diagram"))).isEqualTo(first);
        }
    }

    @Test
    void withTwoBoundsTheHazardAndTheGoalBothHaveTheirColours() {
        open(Models.path("tiger.json"));
        formula("P>=0.5 [ F<=4 \"free\" ] & P<=0.1 [ F<=4 \"eaten\" ]");
        resize(SIZES.get(0));
        keys(KeyCode.CONTROL, KeyCode.DIGIT1);
        assertReadable("Model");
        assertThat(Stream.of("bad", "goal").map(mark -> isMarked("#canvas #state-2", mark)))
                .containsExactly(true, false);
        assertThat(Stream.of("bad", "goal").map(mark -> isMarked("#canvas #state-3", mark)))
                .containsExactly(false, true);
    }

    /** The headless toolkit fails to paint a stage that grows, so only the content changes its size. */
    private void resize(Point size) {
        interact(() -> stage.getScene().getRoot().resize(size.x(), size.y() - TITLE_BAR));
        settle();
        assertThat(stage.getScene().getRoot().getLayoutBounds().getWidth()).isEqualTo(size.x());
    }

    private void assertReadable(String where) {

        for (Node diagram : all(".diagram")) {
            assertThat(measure(diagram).faults()).as(where).isEmpty();
        }
        for (Node name : all(".state > .name > .words")) {
            assertThat(((Text) name).getFont().getSize()
                            * name.getLocalToSceneTransform().getMyy())
                    .as(where)
                    .isGreaterThan(10.9);
        }
    }

    private static Legibility measure(Node diagram) {
        Legibility picture = new Legibility();
        for (Node state : diagram.lookupAll(".state")) {
            Box disc = box(state.lookup(".disc"));
            picture.state(state.getId(), disc.centre(), disc.width() / 2);
            words(state.lookup(".caption")).ifPresent(box -> picture.text(state.getId(), box));
        }
        for (Node edge : diagram.lookupAll(".edge")) {
            picture.edge(edge.getId(), curve(edge));
            words(diagram.lookup("#" + edge.getId().replace("edge", "label")))
                    .ifPresent(box -> picture.text(edge.getId(), box));
        }
        return picture;
    }

    private static Map<String, Object> places(Node diagram) {
        Map<String, Object> places = new HashMap<>();
        diagram.lookupAll(".edge").forEach(edge -> places.put(edge.getId(), curve(edge)));
        diagram.lookupAll(".edge-label").forEach(label -> places.put(label.getId(), label.localToScene(0, 0)));
        diagram.lookupAll(".state")
                .forEach(state ->
                        places.put(state.getId(), state.lookup(".caption").localToScene(0, 0)));
        return places;
    }

    private static Optional<Box> words(Node label) {
        return Optional.of(label).filter(Node::isVisible).map(shown -> box(shown.lookup(".words")));
    }

    private static Box box(Node node) {
        Bounds bounds = node.localToScene(node.getLayoutBounds());
        return new Box(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight());
    }

    private static Curve curve(Node edge) {
        CubicCurve line = (CubicCurve) edge.lookup(".line");
        return new Curve(
                converted(line.localToScene(line.getStartX(), line.getStartY())),
                converted(line.localToScene(line.getControlX1(), line.getControlY1())),
                converted(line.localToScene(line.getControlX2(), line.getControlY2())),
                converted(line.localToScene(line.getEndX(), line.getEndY())));
    }

    private static Point converted(Point2D point) {
        return new Point(point.getX(), point.getY());
    }
}
