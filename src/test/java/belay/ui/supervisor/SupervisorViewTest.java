package belay.ui.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import belay.testing.Models;
import belay.ui.WindowTest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class SupervisorViewTest extends WindowTest {
    private void learn() {
        open(Optional.empty());
        keys(KeyCode.CONTROL, KeyCode.DIGIT3);
        menu("L*, Then Widen");
    }

    @Test
    void theUserPlaysTheController() {
        learn();
        assertThat(text("#summary"))
                .contains("Sound, proved", "0.271 ≤ 0.28", "32 of 216", "Freedom 0.", "Maximal Yes");
        click(".segments #play");
        click("#see-0");
        assertThat(text("#why-not-1")).contains("0.9 > 0.28");
        click("#do-0");
        click("#see-0");
        assertThat(text("#belief-heading")).startsWith("Step 2:").contains("s1 1");
        click("#draw-the-belief");
        assertThat(text("#pomdp #state-1")).startsWith("s1 1 see z1");
        click("#do-1");
        click("#see-1");
        assertThat(Stream.of(0, 1, 2).map(action -> node("#do-" + action).isDisabled()))
                .containsExactly(true, false, true);
        click("#back");
        assertThat(text("#game")).contains("Step 2 of 3");
        click("#why-not-0 #show-the-step");
        assertThat(text("#step-title")).isEqualTo("Iteration 2  ·  OracleB objects");
    }

    @Test
    void anEditIsCheckedAtOnceAndCanBeUndoneAndSaved() throws IOException {
        learn();
        click(".segments #edit");
        click("#switch-1");
        assertThat(text("#summary")).contains("Breaks the bound");
        assertThat(text("#remarks")).contains("fails is z1/a2, with 0.9");
        keys(KeyCode.CONTROL, KeyCode.Z);
        click("#switch-0");
        assertThat(text("#summary")).contains("It blocks");
        assertThat(text("#remarks")).contains("can show z1");
        keys(KeyCode.CONTROL, KeyCode.Q);
        chosen = folder.resolve("edited.json");
        assertThat(text(".dialog-title")).isEqualTo("Save the supervisor with Worked example?");
        keys(KeyCode.ESCAPE);
        click("#save-supervisor");
        click("#switch-0");
        assertThat(text("#summary")).contains("Sound, proved");
        click("#open-supervisor");
        assertThat(text("#summary")).contains("It blocks");
        Files.writeString(chosen, Files.readString(chosen).replace("a3", "jump"));
        click("#open-supervisor");
        assertThat(text("#cause")).contains("⟨z1, jump⟩ does not fit");
    }

    @Test
    void aSupervisorIsSavedWithItsModelAndComesBackWithItsEdits() {
        learn();
        keys(KeyCode.CONTROL, KeyCode.N);
        assertThat(text(".dialog-title")).startsWith("Save the supervisor with");
        keys(KeyCode.ESCAPE);
        click(".segments #edit");
        click("#switch-1");
        chosen = folder.resolve("both.json");
        keys(KeyCode.CONTROL, KeyCode.S);
        keys(KeyCode.CONTROL, KeyCode.N);
        keys(KeyCode.CONTROL, KeyCode.O);
        keys(KeyCode.CONTROL, KeyCode.DIGIT3);
        assertThat(stage.getTitle()).isEqualTo("both.json – Belay");
        assertThat(text("#supervisor .card-header")).contains("learned for", "then edited");
        assertThat(text("#summary")).contains("Breaks the bound");
        assertThat(text("#remarks")).contains("fails is z1/a2, with 0.9");
    }

    @Test
    void aShieldIsRecoveredWithItsModel() throws IOException {
        open(Models.path("tiger.json"));
        menu("Shield");
        Path home = folder.resolve("home");
        await(() -> Stream.of(home.toFile().list()).anyMatch(name -> name.matches("unsaved-.*json")));
        interact(stage::hide);
        // A copy with no lock beside it is what a killed process leaves.
        Files.copy(
                Stream.of(home.toFile().listFiles())
                        .map(File::toPath)
                        .filter(file -> file.toString().matches(".*unsaved-.*json"))
                        .findFirst()
                        .orElseThrow(),
                home.resolve("unsaved-left.json"));
        open(Optional.empty());
        assertThat(text(".dialog-sheet")).contains("4 states and a supervisor");
        click("#recover");
        keys(KeyCode.CONTROL, KeyCode.DIGIT3);
        assertThat(text("#summary")).contains("Sound, proved", "Shield", "at least 0.9");
    }

    @Test
    void theClosedLoopIsWatchedAndCounted() {
        learn();
        click(".segments #simulate");
        click("#worst");
        click("#count");
        assertThat(text("#tally")).contains("of 10,000 runs", "95% interval 0.2", "Exact 0.271");
        click("#watch-a-run");
        await(() -> text("#episode").contains("It did"));
        assertThat(text("#episode")).startsWith("1.  In s0 see z");
        click("#reveal");
        assertThat(text("#episode")).startsWith("1.  In ? see z");
    }

    @Test
    void aLearnedSupervisorIsWidenedAndTheMethodsAreCompared() {
        open(Models.path("machine.json"));
        keys(KeyCode.END);
        click("#widen");
        assertThat(text("#summary")).contains("Sound, proved", "Maximal Yes");
        assertThat(text("#supervisor .card-header")).contains("widened from 860 strings");
        menu("Compare Methods…");
        assertThat(text("#comparison"))
                .contains("Freedom", "Shield", "Direct", "L*, twins 35", "860 of 1,296", "L*, single 75");
    }

    @Test
    void itOpensOnTheRulesAndPointingAtOneMarksItOnTheModel() {
        learn();
        assertThat(text("#verdict")).isEqualTo("Supervised");
        assertThat(text("#rule-list")).contains("Don't do", "Applies", "> 0.28");

        click("#rule-0");
        assertThat(all("#pomdp .edge"))
                .anyMatch(edge -> edge.getPseudoClassStates().contains(PseudoClass.getPseudoClass("forbidden")));
        assertThat(text("#belief-caption")).contains("when this rule applies");
    }

    @Test
    void updateMakesItAgainByTheSameMethodEvenAfterReopening() {
        open(Models.path("tiger.json"));
        menu("Shield");
        assertThat(all("#update")).isEmpty();
        formula("P>=0.92 [ !eaten U<=5 free ]");
        assertThat(text("#verdict")).isEqualTo("Needs a supervisor");
        click("#update");
        assertThat(text("#summary")).contains("Shield", "at least 0.92");
        keys(KeyCode.CONTROL, KeyCode.D);
        chosen = folder.resolve("kept.json");
        menu("Save As…");
        keys(KeyCode.CONTROL, KeyCode.N);
        keys(KeyCode.CONTROL, KeyCode.O);
        assertThat(text("#verdict")).isEqualTo("Supervised");
        formula("P<=0.01 [ F<=5 eaten ]");
        keys(KeyCode.CONTROL, KeyCode.U);
        assertThat(text("#supervisor .card-header")).contains("made directly for P<=0.01");
    }

    @Test
    void aLargeAutomatonIsWalkedThroughSimplifiedAndExported() throws IOException {
        open(Models.path("grid-3.json"));
        keys(KeyCode.CONTROL, KeyCode.D);
        assertThat(all("#supervisor .state")).hasSizeBetween(2, 12);
        String other = all("#supervisor .state").stream()
                .map(Node::getId)
                .filter(id -> !id.equals("state-0"))
                .findFirst()
                .orElseThrow();
        click("#supervisor #" + other);
        assertThat(isMarked("#supervisor #" + other, "traced")).isTrue();
        clickOn("#simplify");
        await(() -> !lookup("#frontier #datum-2").queryAll().isEmpty());
        interact(() -> lookup("#frontier #datum-2").query().getOnMouseClicked().handle(null));
        settle();
        assertThat(text("#summary")).contains("Sound, proved", "States 2");
        chosen = folder.resolve("guard.py");
        click("#export-supervisor");
        click(".dialog-sheet #save");
        assertThat(Files.readString(chosen)).contains("class Supervisor", "HORIZON = 4");
    }

    @Test
    void bothViewsSayWhyTheirSupervisorsDiffer() {
        learn();
        assertThat(text("#difference")).isEmpty();
        keys(KeyCode.CONTROL, KeyCode.D);
        assertThat(text("#difference")).contains("was made directly.", "more than one way");
        keys(KeyCode.CONTROL, KeyCode.DIGIT2);
        assertThat(text("#difference")).contains("was made directly.");
        keys(KeyCode.CONTROL, KeyCode.DIGIT3);
        keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(text("#difference")).isEmpty();
    }
}
