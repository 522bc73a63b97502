package belay.ui.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import belay.testing.Models;
import belay.ui.WindowTest;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class ShieldViewTest extends WindowTest {
    @Test
    void aLargeProblemGetsBoundsAnOfferAndAShield() {
        open(Optional.empty());
        keys(KeyCode.CONTROL, KeyCode.G);
        click("#sample-night-passage");
        assertThat(text("#verdict")).isEqualTo("Needs a supervisor");
        assertThat(text("#gauge")).containsPattern("least 0\\.\\d+–0\\.\\d+");
        assertThat(text("#forecast")).contains("L* is unlikely to finish");
        click("#forecast #find-a-supervisor");
        assertThat(text("#summary")).contains("Sound, proved", "Kind Shield", "at most 0.2", "estimated");
        assertThat(text("#budget-left")).contains("Budget left 0.2");
    }

    /** Opening a door at once is eaten half the time. */
    @Test
    void aShieldIsPlayedSimulatedSavedAndHeldToItsFormula() {
        open(Models.path("tiger.json"));
        menu("Shield");
        assertThat(text("#rule-list"))
                .contains(
                        "The shield disables open_left while the chance of tiger_left is above 0.4, 100% of the time.");
        click(".segments #play");
        assertThat(text("#budget-left")).contains("Budget left 0.1");
        assertThat(text("#why-not-1")).isEqualTo("Risk 0.5 exceeds the budget left, 0.1.");
        assertThat(node("#do-1").isDisabled()).isTrue();
        assertThat(text("#belief"))
                .contains("Step 1: tiger_left 0.5, tiger_right 0.5", "alpha vectors", "disabled, risk 0.5");
        click("#do-0");
        assertThat(text("#game")).contains("Step 2 of 4", "see init, do listen");
        click(".segments #simulate");
        click("#count");
        assertThat(text("#tally")).contains("of 10,000 runs", "Exact 0.9");
        chosen = folder.resolve("shield.json");
        click("#save-supervisor");
        formula("P>=0.91 [ !\"eaten\" U<=4 \"free\" ]");
        assertThat(text("#obstacle")).contains("no longer fits", "does not prove the tighter");
        formula("P>=0.8 [ !\"eaten\" U<=4 \"free\" ]");
        menu("Open Supervisor…");
        assertThat(text("#supervisor .card-header")).contains("from shield.json");
        assertThat(text("#summary")).contains("at least 0.9");
    }

    @Test
    void withNoStepBoundTheGreatestSupervisorHoldsForEverUntilItIsEdited() {
        open(Models.path("machine.json"));
        formula("P>=1 [ G !\"broken\" ]");
        assertThat(text("#verdict")).isEqualTo("Needs a supervisor");
        assertThat(text("#obstacle")).contains("needs a step bound");
        keys(KeyCode.CONTROL, KeyCode.J);
        assertThat(text("#summary")).contains("Sound, proved", "Most permissive automaton", "Holds for ever");
        click(".segments #edit");
        click("#target-0");
        type(KeyCode.DOWN);
        keys(KeyCode.ENTER);
        assertThat(text("#summary")).contains("Breaks the bound", "Can fail");
    }
}
