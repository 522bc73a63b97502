package belay.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import belay.ui.WindowTest;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A view is built when it is first shown, so it must catch up with what has happened before. */
class UnseenViewsTest extends WindowTest {
    @BeforeEach
    void openTheWorkedExample() {
        open(Optional.empty());
    }

    @Test
    void aLearnedSupervisorIsSavedBeforeItsViewIsShownAndIsThereAfter() {
        assertThat(menuItem("Save Supervisor…").isDisable()).isTrue();
        menu("Run to End");
        chosen = folder.resolve("learned.json");
        menu("Save Supervisor…");
        assertThat(chosen).content().contains("belay-supervisor");
        keys(KeyCode.CONTROL, KeyCode.DIGIT3);
        assertThat(text("#summary")).contains("Sound, proved", "0.271 ≤ 0.28");
    }

    @Test
    void aShortcutOfTheSupervisorViewLeadsThere() {
        keys(KeyCode.CONTROL, KeyCode.D);
        assertThat(text("#summary")).contains("Sound, proved");
    }

    @Test
    void theShortcutsOfTheModelViewWaitForIt() {
        keys(KeyCode.CONTROL, KeyCode.K);
        keys(KeyCode.CONTROL, KeyCode.DIGIT1);
        assertThat(all("#canvas #state-4")).hasSize(1);
        assertThat(all("#canvas #state-5")).isEmpty();
        keys(KeyCode.CONTROL, KeyCode.K);
        assertThat(all("#canvas #state-5")).hasSize(1);
    }

    @Test
    void theDiagnosisIsOfTheFormulaAsItIsNow() {
        formula("P<=0.05 [ F<=3 fail ]");
        keys(KeyCode.CONTROL, KeyCode.DIGIT4);
        assertThat(text("#causes")).contains("0.05").doesNotContain("0.28");
    }

    @Test
    void theFlowChartOpensOnThePresentStep() {
        times(3, KeyCode.RIGHT);
        keys(KeyCode.F9);
        assertThat(text("#phase-3")).isEqualTo("Closed?");
        assertThat(isMarked("#phase-3", "current")).isTrue();
    }
}
