package belay.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import belay.ui.WindowTest;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ClassroomTest extends WindowTest {
    @Test
    void aClickerDrivesThePresentationAndTheFlowChartFollows() {
        open(Optional.empty());
        keys(KeyCode.F11);
        assertThat(all(".top-bar")).isEmpty();
        times(3, KeyCode.PAGE_DOWN);
        assertThat(litPhases()).containsExactly("Closed?");
        keys(KeyCode.PAGE_UP);
        assertThat(litPhases()).containsExactly("Fill, correct");

        keys(KeyCode.DIGIT1);
        assertThat(all("#pomdp")).isEmpty();
        keys(KeyCode.DIGIT1);
        assertThat(all("#pomdp")).hasSize(1);
        keys(KeyCode.F11);
        assertThat(all(".top-bar")).hasSize(1);
        assertThat(all(".algorithm")).isEmpty();
    }

    private List<String> litPhases() {
        return all(".phase").stream()
                .map(box -> "#" + box.getId())
                .filter(box -> isMarked(box, "current"))
                .map(this::text)
                .toList();
    }

    @Test
    void theTourBlocksNothingAndIsOfferedOnce() {
        touring = true;
        open(Optional.empty());
        assertThat(text(".tour")).contains("1 of 4");
        keys(KeyCode.RIGHT);
        assertThat(text("#step-title")).contains("Start the table");
        click(".tour #next");
        assertThat(isMarked(".formula-panel", "toured")).isTrue();
        click(".tour #skip");
        assertThat(all(".tour")).isEmpty();

        keys(KeyCode.CONTROL, KeyCode.Q);
        open(Optional.empty());
        assertThat(all(".tour")).isEmpty();
    }

    @Test
    void helpExplainsTheTermsAndListsTheShortcuts() {
        open(Optional.empty());
        keys(KeyCode.F1);
        assertThat(text(".reference"))
                .contains("za-DFA", "Closed", "Consistent", "Belief", "OracleP", "OracleB", "OracleS");
        keys(KeyCode.ESCAPE);
        menu("Shortcuts");
        assertThat(text(".reference")).contains("Ctrl+T Practice Mode", "F11 Present");
    }
}
