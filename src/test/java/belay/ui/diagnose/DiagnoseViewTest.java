package belay.ui.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import belay.testing.Models;
import belay.ui.WindowTest;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class DiagnoseViewTest extends WindowTest {
    @Test
    void anImpossibleBoundIsExplainedAndOneClickMendsIt() {
        open(Optional.empty());
        formula("P<=0.05 [ true U<=3 \"fail\" ]");
        click("#verdict");
        assertThat(text("#causes"))
                .contains("the best is 0.1 > 0.05", "The first step is to blame", "The dynamics are to blame");
        assertThat(text("#remedies")).contains("No horizon from 1 to 11 works");
        assertThat(text("#pomdp #label-0-4")).isEqualTo("#1");
        click("#repair-bound #apply");
        assertThat(text("#verdict")).isEqualTo("Needs a supervisor");
        assertThat(text("#readback")).endsWith("at most 10%.");
        keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(text("#verdict")).isEqualTo("Impossible");
        click("#lever-0 #apply");
        assertThat(text("#causes")).contains("Achievable: the best is 0.05 ≤ 0.05");
    }

    /** With three steps the best is two listens, 0.85; with four it is three, 0.93925. */
    @Test
    void theNearestHorizonIsOffered() {
        open(Models.path("tiger.json"));
        formula("P>=0.9 [ !eaten U<=2 free ]");
        keys(KeyCode.CONTROL, KeyCode.DIGIT4);
        assertThat(text("#causes")).contains("The sensing is to blame");
        assertThat(text("#repair-horizon")).contains("is 4, with 0.93925");
        click("#repair-horizon #apply");
        assertThat(text("#verdict")).isEqualTo("Needs a supervisor");
    }
}
