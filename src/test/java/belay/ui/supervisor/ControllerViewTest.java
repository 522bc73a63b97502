package belay.ui.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import belay.ui.WindowTest;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ControllerViewTest extends WindowTest {
    /** The tiger's optimal controller listens until one side leads by two, and is worth 19.371. */
    @Test
    void theTigersControllerIsFoundDrawnPlayedAndSimulated() {
        open(Path.of("docs/tiger.pomdp"));
        click("#find-the-best-controller");
        assertThat(text("#controller-summary")).contains("Proved", "at least 19.3", "at most 19.37", "Nodes 5");
        assertThat(text("#controller")).contains("listen", "hear-left", "any");
        assertThat(node("#do-1").isDisabled()).isTrue();
        click("#do-0");
        assertThat(text("#game")).contains("Step 2", "see init, do listen");
        click(".segments #simulate");
        click("#count");
        assertThat(text("#tally")).contains("95% interval", "10,000 runs after 270 steps");
        formula("Rmin=? [ C<=1 ]");
        assertThat(text("#controller-summary")).contains("It achieves -1");
    }
}
