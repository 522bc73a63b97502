package belay.ui.formula;

import static org.assertj.core.api.Assertions.assertThat;

import belay.testing.Models;
import belay.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.junit.jupiter.api.Test;

class FormulaPanelTest extends WindowTest {
    private StyleClassedTextArea field() {
        return (StyleClassedTextArea) node("#formula");
    }

    @Test
    void aFaultIsUnderlinedAndAClickGoesThere() {
        open(Optional.empty());
        formula("P<=0.28 [ F<=3 \"fial\" ]");
        assertThat(text("#readback"))
                .isEqualTo("Column 16: there is no label or state \"fial\"; did you mean \"fail\"?");
        assertThat(field().getStyleOfChar(16)).containsExactly("fault");
        assertThat(text("#verdict")).isEqualTo("Stale");
        click("#readback");
        assertThat(field().getSelectedText()).isEqualTo("\"fial\"");
    }

    /** The row lacks 0.00001, which is a thousand times the first budget and a thousandth of the second. */
    @Test
    void aRoundedRowThatCouldChangeTheVerdictLeavesItUnproved() throws IOException {
        open(
                Files.writeString(
                        folder.resolve("leak.json"),
                        Models.json(
                                "'actions': ['a'], 'observations': ['z'], 'initial': 'ok', 'states': [{'name': 'ok', 'observe': {'z': 1}, "
                                        + "'next': {'a': {'ok': 0.99999, 'bad': 1e-9}}}, {'name': 'bad', 'observe': {'z': 1}}]")));
        formula("P<=1e-8 [ F<=1 \"bad\" ]");
        assertThat(text("#verdict")).isEqualTo("Always satisfied?");
        assertThat(text("#readback")).startsWith("Not proved: rows that miss a sum of 1");
        keys(KeyCode.CONTROL, KeyCode.J);
        assertThat(text("#summary")).contains("Not proved").doesNotContain("Sound, proved");
        formula("P<=0.01 [ F<=1 \"bad\" ]");
        assertThat(text("#verdict")).isEqualTo("Always satisfied");
        assertThat(text("#summary")).contains("Sound, proved");
        formula("P<=0.01 [ F<=1 P>0.5 [ X \"bad\" ] ]");
        assertThat(text("#verdict")).isEqualTo("Always satisfied?");
    }

    @Test
    void tabCompletesALabelAndTypingIsUndoneAsOne() {
        open(Optional.empty());
        keys(KeyCode.CONTROL, KeyCode.L);
        push(KeyCode.CONTROL, KeyCode.A);
        write("Pmax=? [ X \"fa");
        keys(KeyCode.TAB);
        write(" ]");
        settle();
        assertThat(field().getText()).isEqualTo("Pmax=? [ X \"fail\" ]");
        assertThat(text("#verdict")).isEqualTo("0.9");
        keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(field().getText()).isEqualTo("P<=0.28 [ true U<=3 \"fail\" ]");
    }

    @Test
    void draggingTheBoundRewritesTheFormula() {
        open(Optional.empty());
        Bounds gauge = node("#gauge").localToScreen(node("#gauge").getLayoutBounds());
        drag(node(".gauge .marker")).dropTo(new Point2D(gauge.getMaxX() + 20, gauge.getCenterY()));
        settle();
        assertThat(field().getText()).isEqualTo("P<=1 [ true U<=3 \"fail\" ]");
        assertThat(text("#verdict")).isEqualTo("Always satisfied");
        keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(text("#verdict")).isEqualTo("Needs a supervisor");
    }

    @Test
    void linesBecomeOneWithEveryPlaceKept() {
        assertThat(FormulaField.oneLine("P=? [ // why\nX \"a//b\" ]")).isEqualTo("P=? [        X \"a//b\" ]");
    }

    @Test
    void threeBoundsLeaveTheFormulaItsWidthAndAreReadWhole() {
        open(Optional.empty());
        double beside = place("#formula").getWidth();
        formula("P<=0.5 [ F<=3 \"fail\" ] & P<=0.4 [ F<=2 \"fail\" ] & P>=0.1 [ G<=3 !\"fail\" ]");
        assertThat(place("#formula").getWidth()).isGreaterThan(beside);
        assertThat(place("#gauge-3").getMinY()).isEqualTo(place("#gauge").getMinY());
        assertThat(place("#readback").getHeight()).as("it needs several lines").isGreaterThan(25);
        assertThat(cutOff(".formula-panel")).isEmpty();
    }

    /** After west and no beep, the robot is at the shelf with 0.08 / 0.28. */
    @Test
    void aTaskIsWrittenFromATemplateAndItsMonitorAndProgressAreShown() {
        open(Models.path("delivery.json"));
        menu("Add a Formula…");
        click("#template-in_order");
        assertThat(text("#template-meaning")).contains("reach “shelf”, then reach “hall”");
        click("#add");
        assertThat(text("#readback")).contains("reach “shelf”, then reach “hall”");
        menu("Show the Monitor…");
        assertThat(text("#monitor-key")).contains("m1 reach “hall”");
        keys(KeyCode.ESCAPE);
        keys(KeyCode.CONTROL, KeyCode.J);
        click("#play");
        click("#do-0");
        click("#see-0");
        assertThat(text("#task-progress")).contains("0.29 Task: has to reach “hall”");
    }
}
