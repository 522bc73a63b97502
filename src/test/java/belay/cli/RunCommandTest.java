package belay.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import belay.Belay;
import belay.testing.Jvm;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunCommandTest extends CommandLineTest {
    private static final String EXAMPLE = "sample-models/worked-example.json";

    /** Each line is a request, an arrow, and the answer or a part of the error. */
    private void converse(String model, String method, String script) {
        assertThat(run("synth", model, "--method", method, "--out", file("s.json")))
                .isZero();
        List<String[]> turns = script.replace('\'', '"')
                .lines()
                .map(line -> line.split(" *→ ", 2))
                .toList();
        assertThat(runWithInput(
                        turns.stream().map(turn -> turn[0]).collect(joining("\r\n")),
                        "run",
                        model,
                        "--supervisor",
                        file("s.json")))
                .isZero();
        List<String> answers = out.toString().lines().toList();
        assertThat(answers).hasSameSizeAs(turns);
        for (int index = 0; index < turns.size(); index++) {
            String expected = turns.get(index)[1];
            assertThat(answers.get(index))
                    .startsWith(expected.startsWith("{") ? expected : "{\"error\": ")
                    .contains(expected);
        }
    }

    /** The paper's supervisor allows a1; then a3 and anything, or a2 and then a2. */
    @Test
    void everyWrongLineGetsAnErrorAndChangesNothing() {
        converse(EXAMPLE, "lstar", """
                {'take': 'a1'}     → an observation must come before
                {'observe': 'z9'}  → there is no observation
                observe z1         → not JSON
                                   → not JSON
                []                 → a request is one of
                {'observe': 1}     → must be text
                {'observe': 'z1', 'take': 'a1'} → a request is one of
                {'obsreve': 'z1'}  → did you mean
                {'observe': 'z1'}  → {'enabled': ['a1'], 'step': 0}
                {'observe': 'z1'}  → an action must be taken
                {'take': 'a2'}     → is disabled
                {'take': 'jump'}   → there is no action
                {'reset': false}   → a request is one of
                {'take': 'a1'}     → {'step': 1}
                {'observe': 'z2'}  → {'enabled': ['a2', 'a3'], 'step': 1}
                {'take': 'a2'}     → {'step': 2}
                {'observe': 'z1'}  → {'enabled': ['a2'], 'step': 2}
                {'take': 'a2'}     → {'step': 3}
                {'observe': 'z1'}  → horizon of 3 is reached
                {'reset': true}    → {'step': 0}
                {'observe': 'z2'}  → {'enabled': ['a1'], 'step': 0}
                """);
    }

    /** Opening a door at once is eaten half the time, and after listening once 15% of the time; the budget is 10%. */
    @Test
    void aShieldStartsWithInitAndRefusesWhatCannotOccur() {
        converse("sample-models/tiger.json", "shield", """
                {'observe': 'hear_left'} → cannot occur at the start, where there can be: init
                {'observe': 'init'}      → {'enabled': ['listen'], 'step': 0}
                {'take': 'listen'}       → {'step': 1}
                {'observe': 'done'}      → cannot occur after this history
                {'observe': 'hear_left'} → {'enabled': ['listen'], 'step': 1}
                """);
    }

    @Test
    void aHugeLineIsRefusedAndTheRunGoesOn() {
        assertThat(run("synth", EXAMPLE, "--out", file("s.json"))).isZero();
        assertThat(runWithInput(
                        " ".repeat(2_000_000) + "\n{\"reset\": true}\n",
                        "run",
                        EXAMPLE,
                        "--supervisor",
                        file("s.json")))
                .isZero();
        assertThat(out.toString()).containsSubsequence("longer than the limit", "{\"step\": 0}");
        assertThat(run("run", EXAMPLE)).isEqualTo(2);
    }

    @Test
    void eachAnswerComesBeforeTheNextRequest() throws IOException, InterruptedException {
        assertThat(run("synth", EXAMPLE, "--out", file("s.json"))).isZero();
        Process belay = Jvm.start(Belay.class, "run", EXAMPLE, "--supervisor", file("s.json"))
                .start();
        try (BufferedWriter requests = belay.outputWriter(StandardCharsets.UTF_8)) {
            requests.write("{\"observe\": \"z1\"}\n");
            requests.flush();
            assertThat(belay.inputReader(StandardCharsets.UTF_8).readLine())
                    .isEqualTo("{\"enabled\": [\"a1\"], \"step\": 0}");
        }
        assertThat(belay.waitFor()).isZero();
    }
}
