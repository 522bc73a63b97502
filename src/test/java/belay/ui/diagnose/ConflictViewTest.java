package belay.ui.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import belay.ui.WindowTest;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** In two steps the tiger can be escaped with 0.85, at a risk of 0.15, and with half of each by opening on one sound only. */
class ConflictViewTest extends WindowTest {
    @Test
    void aConflictIsNamedAndAPointOfTheTradeOffGetsItsSupervisor() {
        open(Path.of("sample-models/tiger.json"));
        formula("P<=0.05 [F<=2 eaten] & P>=0.8 [F<=2 free]");
        assertThat(text("#verdict")).isEqualTo("Impossible");
        assertThat(text("#gauge-2")).contains("greatest 0.85", "≥ 0.8");
        click("#verdict");
        assertThat(text("#causes"))
                .contains(
                        "no deterministic controller keeps bounds 1 and 2 together",
                        "0.85 ≥ 0.8",
                        "The sensing is to blame",
                        "0.075 > 0.05 and 0.425 < 0.8");
        click("#causes #bound-2");
        assertThat(text("#causes")).contains("The budget of 0.2 runs out at the last step");
        assertThat(text("#repair-horizon")).contains("for every bound is 4");
        click("#datum-2");
        assertThat(text("#verdict")).isEqualTo("Needs a supervisor");
        keys(KeyCode.CONTROL, KeyCode.J);
        assertThat(text("#summary")).contains("Sound, proved", "0.15 ≤ 0.15", "0.85 ≥ 0.85", "Maximal Yes");
        click(".segments #play");
        assertThat(text("#why-not-1")).contains("no way to go on");
    }

    @Test
    void learnTellsARunForBothBounds() {
        open(Path.of("sample-models/tiger.json"));
        formula("P<=0.15 [F<=2 eaten] & P>=0.8 [F<=2 free]");
        keys(KeyCode.CONTROL, KeyCode.DIGIT2);
        assertThat(text("#narration")).contains("a budget of its own: 0.15 and 0.2");
        keys(KeyCode.END);
        assertThat(text("#proof")).contains("A supervisor, proved", "0.15 ≤ 0.15 and 0.85 ≥ 0.8");
    }

    @Test
    void withNoStepBoundTheIntervalIsShownAndAHorizonIsOffered() {
        open(Path.of("sample-models/tiger.json"));
        formula("Pmax=? [F free]");
        assertThat(text("#readback"))
                .containsPattern("greatest chance to ever reach “free” is between 0.9999\\d* and 1");
        formula("P<=0.1 [F eaten]");
        assertThat(text("#verdict")).isEqualTo("Violated");
        click("#add-a-horizon");
        assertThat(text("#readback")).contains("within 10 steps");
        assertThat(text("#verdict")).isEqualTo("Needs a supervisor");
    }
}
