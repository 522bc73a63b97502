package belay.ui.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import belay.diagram.Box;
import belay.io.TextFile;
import belay.io.json.ModelJson;
import belay.model.Pomdp;
import belay.testing.Models;
import belay.ui.WindowTest;
import belay.ui.graph.DiagramView;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

class EditorTest extends WindowTest {
    private Point2D onCanvas(double x, double y) {
        return node("#canvas").localToScreen(x, y);
    }

    private Bounds disc(int state) {
        Node disc = node("#canvas #state-" + state + " .disc");
        return disc.localToScreen(disc.getLayoutBounds());
    }

    private Point2D centre(int state) {
        return new Point2D(disc(state).getCenterX(), disc(state).getCenterY());
    }

    private void dragFrom(Point2D from, Point2D to) {
        moveTo(from, Motion.DIRECT)
                .press(MouseButton.PRIMARY)
                .moveTo(to, Motion.DIRECT)
                .release(MouseButton.PRIMARY);
        settle();
    }

    private void addState(String name, double x, double y) {
        doubleClick("#canvas .viewport-pane", onCanvas(x, y));
        write(name);
        keys(KeyCode.ENTER);
    }

    private void connect(int from, int to, String action) {
        dragFrom(new Point2D(disc(from).getMaxX(), disc(from).getCenterY()), centre(to));
        write(action);
        keys(KeyCode.ENTER);
    }

    private void select(int state) {
        clickOn(centre(state), Motion.DIRECT);
        settle();
    }

    private Pomdp saved() {
        chosen = folder.resolve("saved.json");
        keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.S);
        return ModelJson.read(TextFile.read(chosen)).model();
    }

    @Test
    void theTigerProblemIsDrawnFromNothing() {
        open(Optional.empty());
        keys(KeyCode.CONTROL, KeyCode.N);
        addState("tiger_left", 200, 100);
        addState("tiger_right", 200, 380);
        addState("eaten\tdone", 640, 100);
        addState("free", 640, 380);
        connect(0, 2, "open_left: 1");
        connect(0, 3, "open_right");
        connect(1, 3, "open_left");
        connect(1, 2, "open_right");
        select(0);
        fill("#add-to-what-is-seen-here", "hear_left");
        fill("#what-is-seen-here-hear-left", "85%");
        fill("#add-to-what-is-seen-here", "hear_right");
        select(1);
        fill("#start", "0,5");
        fill("#what-is-seen-here-hear-left", ".15");
        fill("#what-is-seen-here-hear-right", "17/20");
        select(3);
        click("#fill-the-rest");
        click("#back-to-the-whole-model");
        fill("#add-an-action", "listen");
        formula("Pmax=? [ !\"eaten\" U<=4 \"free\" ]");
        assertThat(text("#problem-summary")).isEqualTo("No problems");
        assertThat(text("#stays")).isEqualTo("no arrow: it stays");
        assertThat(stage.getTitle()).startsWith("●");

        saved();
        assertThat(stage.getTitle()).isEqualTo("saved.json – Belay");
        keys(KeyCode.CONTROL, KeyCode.N);
        assertThat(all("#canvas .state")).isEmpty();
        keys(KeyCode.CONTROL, KeyCode.O);
        keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.F);
        assertThat(text("#verdict")).isEqualTo("3757/4000");
        assertThat(isMarked("#canvas #state-3", "right-side")).isTrue();
        assertThat(isMarked("#canvas #state-2", "left-side")).isFalse();
    }

    @Test
    void aDragIsOneEditAndOutdatesNoResult() {
        open(Optional.empty());
        keys(KeyCode.END);
        keys(KeyCode.CONTROL, KeyCode.DIGIT1);
        Point2D before = centre(2);
        dragFrom(before, before.add(0, 90));
        assertThat(centre(2).getY()).isGreaterThan(before.getY() + 60);
        keys(KeyCode.CONTROL, KeyCode.DIGIT2);
        assertThat(all(".banner")).isEmpty();
        keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(menuItem("Undo").isDisable()).isTrue();
        keys(KeyCode.CONTROL, KeyCode.DIGIT1);
        assertThat(centre(2).distance(before)).isLessThan(1);
    }

    @Test
    void aClickHoldsTheViewButNothingLeavesItUnlessTheUserZooms() {
        open(Models.path("tiger.json"));
        keys(KeyCode.CONTROL, KeyCode.DIGIT1);
        click(".segments #matrix");
        select(0);
        fill("#start", "0.123456789");
        assertThat(statesAndLabelsAreInSight()).isTrue();
        click(".segments #graph");
        select(1);
        click(".segments #matrix");
        assertThat(statesAndLabelsAreInSight()).isTrue();
        keys(KeyCode.CONTROL, KeyCode.EQUALS);
        select(0);
        assertThat(statesAndLabelsAreInSight()).isFalse();
    }

    private boolean statesAndLabelsAreInSight() {
        DiagramView diagram = (DiagramView) node("#canvas");
        Box sight = diagram.viewport().visible();
        Box drawn = diagram.drawing().bounds();
        return sight.left() <= drawn.left()
                && drawn.right() <= sight.right()
                && sight.top() <= drawn.top()
                && drawn.bottom() <= sight.bottom();
    }

    @Test
    void statesAreBoxSelectedCopiedAndDeletedAndEdgesBent() {
        open(Models.path("machine.json"));
        keys(KeyCode.CONTROL, KeyCode.DIGIT1);
        dragFrom(centre(1).midpoint(centre(2)), centre(1).midpoint(centre(2)).add(0, 70));
        assertThat(saved().states().get(1).bends().get("broken")).isNegative();
        dragFrom(onCanvas(5, 5), centre(1).add(10, 120));
        keys(KeyCode.CONTROL, KeyCode.C);
        keys(KeyCode.CONTROL, KeyCode.V);
        assertThat(saved().states().get(4).next().get("run")).containsOnlyKeys("worn_2", "broken");
        keys(KeyCode.DELETE);
        assertThat(saved().stateNames()).containsExactly("good", "worn", "broken");
    }

    @Test
    void aBadEntryIsRefusedAndABadSumIsListedUntilItIsMended() {
        open(Optional.empty());
        keys(KeyCode.CONTROL, KeyCode.DIGIT1);
        select(0);
        fill("#what-is-seen-here-z1", "30");
        assertThat(text(".notice")).contains("not between 0 and 1");
        fill("#what-is-seen-here-z1", "0.7");
        assertThat(text("#problems")).contains("sum to 1.4");
        assertThat(text("#verdict")).isEqualTo("Stale");
        keys(KeyCode.ESCAPE);
        click("#problems .error");
        click("#normalise");
        assertThat(saved().states().get(0).observe().values())
                .containsExactly(Models.number("1/2"), Models.number("1/2"));
    }

    @Test
    void theMatrixTakesAPasteAndALargeModelOpensInIt() throws IOException {
        String states = IntStream.range(0, 120)
                .mapToObj(index -> "{'name': 's%d', 'observe': {'z': 1}, 'next': {'a': {'s%d': 1}}}"
                        .formatted(index, (index + 1) % 120))
                .collect(joining(","));
        open(Files.writeString(
                folder.resolve("ring.json"),
                Models.json("'actions': ['a'], 'observations': ['z'], 'initial': 's0', 'states': [" + states + "]")));
        assertThat(all("#matrix")).isNotEmpty();
        assertThat(text("#canvas .omitted")).isEqualTo("3 of 120 states shown");
        clickOn(cell(2, "s1"), Motion.DIRECT).type(KeyCode.DIGIT1).write("5%");
        keys(KeyCode.ENTER);
        assertThat(saved().states().get(2).next().get("a")).containsEntry("s1", Models.number("0.15"));
        interact(() -> MatrixView.put(";s1;s77\r\ns0;0,25;75%\r\n"));
        click("#paste");
        assertThat(saved().states().get(0).next().get("a"))
                .isEqualTo(Map.of("s1", Models.number("1/4"), "s77", Models.number("3/4")));
    }

    @Test
    void aMatrixComesFromACsvFileOrIntoAnOpenCellAndEnterWorksOnTheLastRow() throws IOException {
        open(
                Files.writeString(
                        folder.resolve("ring.json"),
                        Models.json(
                                "'actions': ['a'], 'observations': ['z'], 'initial': 's0', 'states': [{'name': 's0', 'observe': {'z': 1}}]")));
        keys(KeyCode.CONTROL, KeyCode.DIGIT1);
        fill("#add-an-action", "b, (1,0)");
        assertThat(saved().actions()).containsExactly("a", "b", "(1,0)");
        click(".segments #matrix");
        chosen = Files.writeString(folder.resolve("a.csv"), "\uFEFF,s0,\"s1\"\r\ns0,0.5,0.5\r\ns1,0.25,0.75\r\n");
        click("#load-csv");
        assertThat(saved().states().get(1).next().get("a")).containsEntry("s0", Models.number("1/4"));
        clickOn(cell(0, "s0"), Motion.DIRECT).type(KeyCode.DIGIT1);
        interact(() -> MatrixView.put("0.95\t0.05\n0.05\t0.95\n"));
        keys(KeyCode.CONTROL, KeyCode.V);
        assertThat(saved().states().get(1).next().get("a")).containsEntry("s0", Models.number("0.05"));
        clickOn(cell(1, "s1"), Motion.DIRECT).type(KeyCode.DIGIT1).write("5%");
        keys(KeyCode.ENTER);
        assertThat(all(".spreadsheet-cell .text-field")).isEmpty();
        assertThat(saved().states().get(1).next().get("a")).containsEntry("s1", Models.number("0.15"));
    }

    private Node cell(int row, String column) {
        return all(".spreadsheet-cell").stream()
                .filter(found -> ((TableCell<?, ?>) found).getIndex() == row
                        && ((TableCell<?, ?>) found).getTableColumn().getText().equals(column))
                .findFirst()
                .orElseThrow();
    }
}
