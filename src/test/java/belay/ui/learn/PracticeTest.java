package belay.ui.learn;

import static org.assertj.core.api.Assertions.assertThat;

import belay.api.Coursework;
import belay.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The answers are read from the paper's tables, as corrected in docs/algorithm.md. */
class PracticeTest extends WindowTest {
    private static final String WITHIN_BUDGET = "ε|[14]([36].*|[25]([1235].*)?|[14]([456].*)?)?";

    /** What is banned by the time that each iteration fills cells. */
    private static final Map<Integer, String> BANNED = Map.of(3, "[14][14].*", 5, "[14][25]1.*", 6, "[14][25]3.*");

    @Test
    void finishesTheWorkedExampleWithRightOtherRightAndWrongAnswers() {
        open(Optional.empty());
        keys(KeyCode.CONTROL, KeyCode.T);
        firstIteration();
        laterIterations();
        assertThat(text("#score"))
                .contains(
                        "Which row to add 1 of 2 at the first try. Revisit",
                        "Which column to add 4 of 4 at the first try Which oracle objects 3 of 6",
                        "Giving a counterexample 2 of 5");
        keys(KeyCode.ESCAPE);
        assertThat(text("#narration")).contains("0.271");
    }

    private void firstIteration() {
        toTheQuestion();
        assertThat(text("#given")).contains("at most 0.28", "0.9");
        click("#class-run");
        all(".practice .segments").forEach(blank -> click("#" + blank.getId() + " #1"));
        click("#check");
        assertThat(text("#feedback"))
                .contains("✗", "“2” does not get 1", "0.9 is over the budget of 0.28")
                .doesNotContain("Hint");
        click("#check");
        assertThat(text("#feedback")).contains("Hint");

        toTheChoice();
        wrong("#not-consistent", "It is consistent");
        wrong("#closed-and-consistent", "No row of Y equals the row of “2”");
        click("#not-closed");
        wrongString("1", "The row of “1” equals that of ε");
        wrongString("9", "9");
        rightString("5");

        closed();
        toTheChoice();
        wrong("#oracleb", "leaves an action enabled");
        click("#oraclep");
        wrongString("2", "The safest policy does not play “2”");
        wrongString("1", "The hypothesis accepts “1”");
        keys(KeyCode.BACK_SPACE);
        click("#hypothesis #label-0-0");
        click("#symbol-4");
        click("#hypothesis #label-0-1");
        click("#symbol-3");
        assertThat(((TextField) node("#answer")).getText()).isEqualTo("43");
        click("#check");
        goOn();
    }

    private void laterIterations() {
        answer("#not-consistent", "6");
        answer("#not-consistent", "13");
        answer("#not-closed", "14");
        closed();
        toTheChoice();
        wrong("#oraclep", "accepts all that the safest policy plays");
        click("#oracleb");
        wrongString("13", "every observation leaves a way on");
        rightString("11");

        closed();
        toTheChoice();
        wrong("#none", "can fault the string “124”");
        click("#oracles");
        wrongString("1", "it must stay allowed");
        wrongString("1111", "longer than the horizon");
        rightString("154");

        answer("#not-consistent", "4");
        closed();
        answer("#oracles", "121");
        answer("#not-consistent", "213");
        closed();
        answer("#oracles", "153");
        closed();
        toTheChoice();
        click("#none");
        goOn();
        times(3, KeyCode.RIGHT);
    }

    @Test
    void theTimelineGivesNoAnswerAwayAndAQuestionCanBeSkipped() {
        open(Optional.empty());
        keys(KeyCode.CONTROL, KeyCode.T);
        toTheChoice();
        assertThat(text(".timeline")).doesNotContain("Not closed");
        keys(KeyCode.RIGHT);
        assertThat(text("#step-title")).endsWith("Fill cells");
        click("#show-me");
        assertThat(text("#step-title")).endsWith("Not closed");
        keys(KeyCode.CONTROL, KeyCode.T);
        assertThat(text("#score")).contains("Filling cells 1 of 1", "Closed and consistent 0 of 1");
    }

    @Test
    void anOwnAnswerCarriesTheRunOnAndTheTeacherReplaysIt() {
        open(Optional.empty());
        times(2, KeyCode.RIGHT);
        keys(KeyCode.CONTROL, KeyCode.T);
        assertThat(text("#step-title")).endsWith("Fill cells");
        toTheChoice();
        wrong("#not-consistent", "It is consistent");
        answer("#not-closed", "5");
        assertThat(text("#narration")).contains("the row of “5”");
        closed();
        answer("#oraclep", "43");
        assertThat(text("#narration")).contains("plays “43”");
        keys(KeyCode.CONTROL, KeyCode.T);
        chosen = folder.resolve("practice.json");
        click("#save-for-the-teacher");
        assertThat(belay.api.Replay.load(chosen).answers())
                .extracting(answer -> answer.answer() + " " + answer.verdict())
                .startsWith("Not consistent wrong", "Not closed right", "5 right")
                .endsWith("OracleP right", "43 right");
        menu("Replay a Practice…");
        click("#answer-3");
        assertThat(text(".table-grid")).contains("5{").doesNotContain("2{");
    }

    @Test
    void aLanguageIsPractisedInTheSameView() {
        open(Optional.empty());
        menu("Plain L*");
        fill("#regex", "(a|b)*abb)");
        assertThat(((TextField) node("#regex")).getSelectedText()).isEqualTo(")");
        fill("#regex", "(a|b)*abb");
        times(3, KeyCode.RIGHT);
        keys(KeyCode.CONTROL, KeyCode.T);
        keys(KeyCode.RIGHT);
        wrong("#yes", "a string of 3 letters");
        click("#no");
        wrongString("ab", "Both reject ab");
        rightString("babb");
        assertThat(text("#narration")).contains("The counterexample babb");
        menu("Rivest and Schapire: one suffix");
        keys(KeyCode.CONTROL, KeyCode.T);
        keys(KeyCode.ESCAPE);
        times(5, KeyCode.RIGHT);
        assertThat(text("#splits")).contains("a | bb");
        keys(KeyCode.END);
        assertThat(text("#narration")).contains("4 states");
        click("#back-to-the-pomdp");
        assertThat(text("#step-title")).isEqualTo("Preprocessing");
    }

    @Test
    void aTeacherIsToldOfAContradictionAndCanTakeAnAnswerBack() {
        open(Optional.empty());
        menu("Plain L*");
        interact(() -> ((MenuButton) node("#targets")).getItems().get(4).fire());
        settle();
        click("#start");
        keys(KeyCode.END);
        all(".practice .segments").forEach(blank -> click("#" + blank.getId() + " #1"));
        click("#check");
        keys(KeyCode.END);
        click("#no");
        fill("#answer", "a");
        assertThat(text("#feedback")).contains("contradicts", "You said that a is in the language");
        click("#change-my-answer-on-a");
        assertThat(text("#question")).contains("aa", "ab");
    }

    private void toTheQuestion() {
        for (int steps = 0; all("#question").isEmpty(); steps++) {
            assertThat(steps).isLessThan(8);
            keys(KeyCode.RIGHT);
        }
    }

    /** Fills any cells on the way. */
    private void toTheChoice() {
        for (toTheQuestion(); !all(".practice .segments").isEmpty(); toTheQuestion()) {
            int iteration = Integer.parseInt(text("#step-title").split(" ")[1]);
            for (Node blank : all(".practice .segments")) {
                String word = blank.getId().substring("blank-".length());
                boolean allowed = word.matches(WITHIN_BUDGET)
                        && BANNED.entrySet().stream()
                                .noneMatch(ban -> ban.getKey() <= iteration && word.matches(ban.getValue()));
                interact(((ToggleButton)
                        ((Parent) blank).getChildrenUnmodifiable().get(allowed ? 0 : 1))::fire);
            }
            click("#check");
            goOn();
        }
    }

    private void closed() {
        toTheChoice();
        click("#closed-and-consistent");
        goOn();
    }

    private void answer(String choice, String string) {
        toTheChoice();
        click(choice);
        rightString(string);
    }

    private void rightString(String string) {
        fill("#answer", string);
        goOn();
    }

    private void goOn() {
        assertThat(text("#feedback")).startsWith("✓ Right.");
        click("#continue");
    }

    private void wrong(String choice, String reason) {
        click(choice);
        assertThat(text("#feedback")).contains("✗", reason);
    }

    private void wrongString(String string, String reason) {
        fill("#answer", string);
        assertThat(text("#feedback")).contains(reason).doesNotContain("✓");
    }

    @Test
    void homeworkIsSetDoneAndMarkedAndStartingAgainUndoesNothing() throws IOException {
        open(Optional.empty());
        menu("New Exercise…");
        chosen = Files.writeString(folder.resolve("roster.csv"), "Id,Name\n1,Ada Lovelace\n");
        click("#roster");
        assertThat(text("#names")).contains("Ada Lovelace");
        chosen = folder.resolve("set");
        click("#write-them-to-a-folder");
        chosen = folder.resolve("set/Ada-Lovelace-exercise-1.json");
        menu("Open…");
        assertThat(text("#homework")).contains("Exercise 1 for Ada Lovelace");
        toTheQuestion();
        // The empty string has no risk, so this is wrong.
        all(".practice .segments").forEach(blank -> click("#" + blank.getId() + " #0"));
        click("#check");
        keys(KeyCode.END);
        click("#skip-them");
        keys(KeyCode.ESCAPE);
        keys(KeyCode.CONTROL, KeyCode.T);
        toTheQuestion();
        all(".practice .segments").forEach(blank -> click("#" + blank.getId() + " #1"));
        click("#check");
        click("#score-and-save");
        chosen = Files.createDirectory(folder.resolve("in")).resolve("ada.json");
        click("#save-for-the-teacher");
        assertThat(belay.api.Replay.load(chosen).answers()).hasSize(2);
        chosen = folder.resolve("in");
        menu("Mark a Folder…");
        assertThat(text("#marked-0")).matches("Ada Lovelace Exercise 1 0 0 1 \\d+ 0%");
        assertThat(text("#hardest")).contains("Filling cells");
    }

    @Test
    void aPlainExerciseKeepsItsSecretsWithPracticeOffAndGoesOnFromItsFile() {
        Coursework.plain(2).saveWorksheets(folder, 1, List.of("Ada"), false, warning -> {});
        open(folder.resolve("Ada-exercise-1.json"));
        toTheQuestion();
        click("#show-me");
        toTheQuestion();
        keys(KeyCode.CONTROL, KeyCode.T);
        chosen = folder.resolve("saved.json");
        click("#save-for-the-teacher");
        assertThat(text(".timeline")).endsWith("Fill cells");
        menu("Open…");
        click(".dialog-sheet #go-on-practising");
        assertThat(text("#step-title")).endsWith("Fill cells");
        assertThat(text("#homework")).contains("Exercise 1 for Ada", "first try");
    }
}
