package belay.ui;

import static org.assertj.core.api.Assertions.assertThat;

import belay.testing.Models;
import belay.ui.export.Png;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Walks through docs/tutorial.md and takes its pictures: {@code mvn test -Dtest=Screenshots}. Its name keeps it out of the
 * usual tests.
 */
class Screenshots extends WindowTest {
    Screenshots() {
        painted = true;
    }

    @Test
    void followTheTutorial() throws IOException {
        open(Optional.empty());
        times(3, KeyCode.RIGHT);
        shoot("table", "#step-title", "Not closed");
        times(3, KeyCode.SHIFT, KeyCode.RIGHT);
        shoot("learn", "#narration", "0.919");
        keys(KeyCode.END);
        keys(KeyCode.CONTROL, KeyCode.DIGIT3);
        click("#rule-0");
        shoot("supervisor", "#summary", "32 of 216");

        formula("P<=0.05 [ F<=3 \"fail\" ]");
        keys(KeyCode.CONTROL, KeyCode.DIGIT4);
        shoot("diagnose", "#verdict", "Impossible");
        keys(KeyCode.CONTROL, KeyCode.DIGIT1);
        click("#canvas #state-0 .disc");
        shoot("model", ".inspector", "On a1");
    }

    @Test
    void practise() throws IOException {
        open(Optional.empty());
        keys(KeyCode.F9);
        keys(KeyCode.CONTROL, KeyCode.T);
        times(2, KeyCode.RIGHT);
        click("#show-me");
        keys(KeyCode.RIGHT);
        click("#not-closed");
        fill("#answer", "4");
        await(() -> all(".notice").isEmpty());
        shoot("practice", "#feedback", "Not quite");
    }

    @Test
    void playAgainstAShield() throws IOException {
        open(Models.path("night-passage.json"));
        keys(KeyCode.CONTROL, KeyCode.J);
        click(".segments #play");
        for (int step = 0; step < 14 || !node("#do-1").isDisabled(); step++) {
            click("#see-" + (step % 5 == 3 ? 1 : 0));
            click(Stream.of("#do-1", "#do-0", "#do-2")
                    .filter(action -> !node(action).isDisabled())
                    .findFirst()
                    .orElseThrow());
        }
        shoot("shield", "#budget-left", "Budget left");
    }

    @Test
    void solveTheTiger() throws IOException {
        open(Path.of("docs/tiger.pomdp"));
        click("#find-the-best-controller");
        click("#do-0");
        click("#see-0");
        shoot("controller", "#controller-summary", "19.371");
    }

    @Test
    void learnALanguage() throws IOException {
        open(Optional.empty());
        menu("Rivest and Schapire: one suffix");
        menu("Plain L*");
        times(11, KeyCode.RIGHT);
        shoot("language", "#step-title", "Probe");
    }

    @Test
    void paintAGrid() throws IOException {
        open(Models.path("vault.json"));
        click(".palette #patrol");
        formula("P<=0.1 [ F<=14 \"hazard\" ]");
        shoot("grid", "#verdict", "Needs a supervisor");
    }

    /** Only once the window says what the tutorial claims. */
    private void shoot(String name, String where, String claim) throws IOException {
        moveTo(new Point2D(1900, 1060), Motion.DIRECT);
        settle();
        assertThat(text(where)).contains(claim);
        Image picture =
                WaitForAsyncUtils.waitForAsyncFx(60_000, () -> stage.getScene().snapshot(null));
        Files.write(Path.of("docs/images", name + ".png"), Png.of(picture));
    }
}
