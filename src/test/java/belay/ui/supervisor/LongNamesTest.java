package belay.ui.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import belay.testing.Models;
import belay.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/** The corridor has long names, and its actions come and go with the place. */
class LongNamesTest extends WindowTest {
    private static final String WHOLE =
            "atTheWestWall=true,atTheEastWall=false,besideTheCharger=false,hasFallenDownTheStairs=false";

    private void supervise(String bound) {
        open(Path.of("src/test/resources/models/corridor.prism"));
        keys(KeyCode.ESCAPE);
        resize(1280, 690);
        formula(bound + " [ F<=7 \"bad\" ]");
        keys(KeyCode.CONTROL, KeyCode.J);
    }

    @Test
    void fiveClicksOnOnePlaceGoEastFiveTimesAndNothingOverflows() {
        supervise("P<=0");
        click(".segments #play");
        String button = all("#game .action").stream()
                .filter(action -> ((Labeled) action).getText().equals("east"))
                .map(action -> "#" + action.getId())
                .findFirst()
                .orElseThrow();
        Bounds east = place(button);
        for (int step = 1; step <= 5; step++) {
            clickOn(new Point2D(east.getCenterX(), east.getCenterY()), Motion.DIRECT);
            settle();
            assertThat(place(button)).isEqualTo(east);
            assertThat(text(button)).isEqualTo("east");
            assertThat(text("#game")).contains("Step " + (step + 1) + " of 7").doesNotContain("do west", "do jump");
            assertThat(cutOff("#game")).isEmpty();
            assertThat(all("#game *"))
                    .allMatch(node -> node.localToScene(node.getLayoutBounds()).getMaxX() <= 1280);
        }
    }

    @Test
    void anObservationIsBriefOnScreenAndWholeOnHoverAndInFiles() throws IOException {
        supervise("P<=0");
        click(".segments #edit");
        assertThat(text("#transitions")).contains("On seeing [atTheWestWall]").doesNotContain("=false");
        assertThat(cutOff("#transitions")).isEmpty();
        moveTo(node("#transitions .section-title"));
        await(() -> tooltip().isPresent());
        assertThat(tooltip().orElseThrow()).contains(WHOLE.replace(",", ", "));
        chosen = folder.resolve("supervisor.json");
        click("#save-supervisor");
        assertThat(Files.readString(chosen)).contains(WHOLE).doesNotContain("[atTheWestWall]");
    }

    private static Optional<String> tooltip() {
        return WaitForAsyncUtils.waitForAsyncFx(
                60_000,
                () -> Window.getWindows().stream()
                        .filter(Tooltip.class::isInstance)
                        .map(shown -> ((Tooltip) shown).getText())
                        .findFirst());
    }

    @Test
    void noTwoRowsOfTheTableLookAlikeAndNoRuleIsCutOff() {
        open(Models.path("tiger.json"));
        resize(1280, 690);
        keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.N);
        keys(KeyCode.END);
        assertThat(all(".table-grid .row-label"))
                .hasSizeGreaterThan(8)
                .extracting(row -> ((Labeled) row).getText())
                .doesNotHaveDuplicates();
        assertThat(cutOff(".table-grid")).isEmpty();
        keys(KeyCode.CONTROL, KeyCode.DIGIT3);
        assertThat(cutOff("#rule-list")).isEmpty();
        click(".segments #edit");
        assertThat(cutOff("#transitions")).isEmpty();
    }
}
