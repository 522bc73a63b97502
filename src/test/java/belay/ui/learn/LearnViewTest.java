package belay.ui.learn;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import belay.testing.Models;
import belay.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.junit.jupiter.api.Test;

/** The expected tables, automata and figures are those of the paper, as corrected in docs/algorithm.md. */
class LearnViewTest extends WindowTest {
    /** The tag and the cells of the row with this label. */
    private String row(String label) {
        String index = all(".table-grid .row-label").stream()
                .filter(square -> ((Label) square).getText().equals(label))
                .findFirst()
                .orElseThrow()
                .getId()
                .substring("row-".length());
        return text("#tag-" + index) + " "
                + IntStream.range(0, 9)
                        .mapToObj(column -> text("#cell-" + index + "-" + column))
                        .collect(joining());
    }

    private List<String> litRows() {
        return all(".table-grid .row-label:lit").stream()
                .filter(square -> square.getPseudoClassStates().contains(PseudoClass.getPseudoClass("lit")))
                .map(square -> ((Label) square).getText())
                .toList();
    }

    private List<String> edges() {
        return all("#hypothesis .edge-label").stream()
                .map(label -> label.getId().substring("label-".length()) + " " + text("#hypothesis #" + label.getId()))
                .toList();
    }

    private String oracles() {
        return Stream.of("P", "B", "S")
                .map(name -> node("#oracle-" + name).getAccessibleText())
                .collect(joining("; "));
    }

    @Test
    void stepsThroughTheFirstIterationsAndBack() {
        open(Optional.empty());
        assertThat(text("#narration")).contains("between 0.1 and 0.999");
        assertThat(text("#verdict")).isEqualTo("Needs a supervisor");
        keys(KeyCode.RIGHT);
        assertThat(row("ε")).isEqualTo(" ?");
        keys(KeyCode.RIGHT);
        assertThat(Stream.of("ε", "1", "2", "3", "4", "5", "6").map(this::row))
                .containsExactly(" 1", " 1", " 0", " 0", " 1", " 0", " 0");
        assertThat(isMarked("#cell-1-0", "new")).isTrue();
        keys(KeyCode.RIGHT);
        assertThat(text("#step-title")).endsWith("Not closed");
        assertThat(litRows()).containsExactly("2");
        times(3, KeyCode.RIGHT);
        assertThat(edges()).containsExactlyInAnyOrder("0-0 1,4", "0-1 2,3,5,6", "1-1 1..6");
        assertThat(row("2{1..6}")).isEqualTo("q1 0");
        keys(KeyCode.RIGHT);
        assertThat(oracles()).isEqualTo("OracleP objects; OracleB is not asked yet; OracleS is not asked yet");
        assertThat(text("#proof")).contains("“13”: see z1, do a1; see z1, do a3", "q0 does not enable “3”");
        assertThat(isMarked("#hypothesis #edge-0-1", "traced")).isTrue();
        times(3, KeyCode.RIGHT);
        assertThat(text("#step-title")).endsWith("Not consistent");
        assertThat(litRows()).containsExactlyInAnyOrder("ε", "1", "3", "13");

        keys(KeyCode.SHIFT, KeyCode.RIGHT);
        assertThat(oracles()).isEqualTo("OracleP agrees; OracleB objects; OracleS is not asked yet");
        assertThat(Stream.of("ε", "2", "1", "13", "11").map(this::row))
                .containsExactly("q0 101", "q4 000", "q1 110", "q3 111", "q2 100");
        assertThat(text("#proof")).contains("11 14 41 44");
        keys(KeyCode.RIGHT);
        assertThat(row("11")).endsWith(" 000");
        assertThat(all(".table-grid .value").stream().map(Node::getAccessibleText))
                .contains("11: 0, corrected from 1");
        keys(KeyCode.LEFT);
        assertThat(row("11")).isEqualTo("q2 100");
        keys(KeyCode.SHIFT, KeyCode.LEFT);
        assertThat(edges()).hasSize(3);
        keys(KeyCode.HOME);
        assertThat(text("#step-title")).isEqualTo("Preprocessing");
    }

    @Test
    void showsTheProofOfOracleSAndEndsInTheSupervisor() throws IOException {
        open(Optional.empty());
        times(3, KeyCode.SHIFT, KeyCode.RIGHT);
        assertThat(oracles()).isEqualTo("OracleP agrees; OracleB agrees; OracleS objects");
        assertThat(text("#proof")).contains("0.919 > 0.28", "“154”, “424” and “454”");
        assertThat(text("#evidence")).contains("124 banned 0.2916 154 0.2916 121 0.1179 151 0.1179 1 safe 0.1");
        assertThat(text("#pomdp #state-4")).startsWith("s4 0.9");
        click("#moment-1");
        assertThat(text("#pomdp #state-1")).isEqualTo("s1 0.9");
        click("#trace-121");
        assertThat(text("#pomdp .card-header")).contains("along 121");

        keys(KeyCode.END);
        assertThat(text("#proof")).contains("0.271 ≤ 0.28", "32 of 216", "6 iterations");
        assertThat(text("#timeline")).contains("+ 13", "− 11", "− 124", "− 121", "− 123", "all agree");
        click("#show-the-rejecting-state");
        assertThat(edges()).containsExactlyInAnyOrder("0-1 1,4", "1-2 2,5", "1-3 3,6", "2-3 2,5", "3-3 1..6");
        keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.F);
        assertThat(text("#narration")).contains("271/1000 ≤ 7/25");
        chosen = folder.resolve("out.json");
        click("#save-supervisor");
        assertThat(Files.readString(chosen)).contains("belay-supervisor/1", "\"horizon\": 3");
        click("− 121");
        assertThat(text("#proof")).contains("2003/5000");
    }

    @Test
    void aCellExplainsItselfAndARowLightsItsState() {
        open(Optional.empty());
        times(3, KeyCode.SHIFT, KeyCode.RIGHT);
        click("#cell-2-0");
        assertThat(text("#proof")).contains("Why “2” gets 0", "risk of 0.9 is over the budget of 0.28");
        assertThat(isMarked("#hypothesis #state-3", "pointed")).isTrue();
        moveTo(node("#hypothesis #state-1"));
        settle();
        assertThat(isMarked("#row-1", "pointed")).isTrue();
        assertThat(isMarked("#row-2", "pointed")).isFalse();
        keys(KeyCode.ESCAPE);
        assertThat(text("#proof")).contains("0.919");
    }

    @Test
    void aRunForAnOlderFormulaIsMarkedStale() {
        open(Optional.empty());
        keys(KeyCode.END);
        formula("P<=0.05 [ F<=3 \"fail\" ]");
        assertThat(text(".banner")).contains("Stale", "P<=0.28");
        assertThat(all("#save-supervisor")).isEmpty();
        assertThat(text("#verdict")).isEqualTo("Impossible");
        keys(KeyCode.CONTROL, KeyCode.Z);
        assertThat(all(".banner")).isEmpty();
        keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.Z);
        click("#start-again");
        assertThat(text("#narration")).contains("0.1 > 0.05");
        assertThat(all(".banner")).isEmpty();
    }

    @Test
    void hopelessWorkCanBeCancelledAndTheWindowGoesOn() {
        open(Models.path("grid-6.json"));
        keys(KeyCode.CONTROL, KeyCode.L);
        interact(() -> ((StyleClassedTextArea) stage.getScene().lookup("#formula"))
                .replaceText("P>=0.99 [ !\"pit\" U<=200 \"goal\" ]"));
        await(() -> !all(".floating #cancel").isEmpty());
        push(KeyCode.ENTER);
        keys(KeyCode.ESCAPE);
        assertThat(text("#obstacle")).contains("has not finished");
        formula("P<=0.5 [ X \"pit\" ]");
        assertThat(text("#step-title")).isEqualTo("Preprocessing");
    }

    @Test
    void aDebuggerRunsUntilABanAsksAndBansSomethingElse() {
        open(Optional.empty());
        keys(KeyCode.CONTROL, KeyCode.B);
        write("4549");
        assertThat(text(".dialog-sheet")).contains("no symbol 9");
        push(KeyCode.BACK_SPACE);
        keys(KeyCode.ENTER);
        assertThat(text("#step-title")).isEqualTo("Iteration 3  ·  OracleS objects");
        keys(KeyCode.CONTROL, KeyCode.F);
        write("z1/a1 z1/a1 z1/a1");
        keys(KeyCode.ENTER);
        assertThat(text("#proof")).contains("Why “111” gets 0");
        keys(KeyCode.ESCAPE);
        click("#trace-121");
        click("#ban-this-one-instead");
        assertThat(text("#evidence")).contains("121 banned");
        click("#compare-the-runs");
        assertThat(text(".dialog-sheet")).contains("The first run 6 4 0.271 32", "Your run");
        keys(KeyCode.ESCAPE);
        click("#switch-to-the-other-run");
        assertThat(text("#evidence")).contains("124 banned");
    }

    @Test
    void theProductOfABlockingHypothesisHasDarkStates() {
        open(Optional.empty());
        times(2, KeyCode.SHIFT, KeyCode.RIGHT);
        click("#product-with-the-hypothesis");
        assertThat(all("#product .state").stream()
                        .map(state -> text("#product #" + state.getId()))
                        .filter(words -> words.contains("dark")))
                .containsExactlyInAnyOrder("s2\nz1 q2 dark", "s3\nz1 q2 dark");
    }

    @Test
    void aResultOfPomcpIsNeverCalledProved() {
        open(Optional.empty());
        keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.P);
        assertThat(text("#pomcp-outcome")).contains("Greatest found 0.999", "Violated");
        click("#learn-with-these-settings");
        keys(KeyCode.END);
        assertThat(text("#narration")).contains("estimated, not proved");
        assertThat(text("#proof")).contains("estimated and not proved", "Maximal Not established");
    }
}
