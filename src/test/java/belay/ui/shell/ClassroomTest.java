package belay.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import belay.ui.WindowTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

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

    @Test
    void eachRunKeepsItsPlaceWhileTheOtherIsShown() {
        open(Optional.empty());
        times(5, KeyCode.RIGHT);
        String own = text(".transport");
        menu("Plain L*");
        times(2, KeyCode.RIGHT);
        String plain = text(".transport");
        assertThat(plain).isNotEqualTo(own);
        click("#back-to-the-pomdp");
        assertThat(text(".transport")).isEqualTo(own);
        menu("Plain L*");
        assertThat(text(".transport")).isEqualTo(plain);
    }

    @Test
    void theSamplesOpenOnce() {
        open(Optional.empty());
        MenuItem samples = menuItem("Samples…");
        interact(() -> {
            samples.fire();
            samples.fire();
        });
        settle();
        menu("Samples…");
        assertThat(all(".gallery")).hasSize(1);
        keys(KeyCode.ESCAPE);
        assertThat(all(".dialog-sheet")).isEmpty();
    }

    /** A dialog makes its owner and theirs unresizable, which a window manager answers by restoring it. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aMaximisedWindowDoesNotOwnItsFileDialog() {
        open(Optional.empty());
        List<Window> owners = new ArrayList<>();
        interact(() -> {
            stage.setMaximized(true);
            new SystemChooser(stage).ask(owner -> {
                owners.add(owner);
                return null;
            });
        });
        Stage standIn = (Stage) owners.get(0);
        assertThat(standIn).isNotSameAs(stage);
        assertThat(standIn.getOwner()).isNull();
        assertThat(standIn.isShowing()).isFalse();
    }
}
