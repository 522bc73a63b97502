package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each command on a task. The delivery robot's values are worked out in {@code TaskTest}. */
class TaskCommandsTest extends CommandLineTest {
    private static final String ROBOT = "sample-models/delivery.json";
    private static final String IN_ORDER = "P>=0.75 [ !stairs U (shelf & (!stairs U desk)) ]";

    @Test
    void checkSaysWhichPartFailsAndDrawsTheMonitor() throws IOException {
        assertThat(run("check", ROBOT, "--spec", IN_ORDER, "--horizon", "4", "--json", "--save-monitor", file("m.dot")))
                .isEqualTo(1);
        assertThat(assertJsonHas("{'maxExact': '24/25', 'minExact': '0'}")
                        .get("cause")
                        .get("part")
                        .asText())
                .contains("“desk”");
        assertThat(Files.readString(Path.of(file("m.dot"))))
                .contains("// m1 has to reach “desk” while avoiding “stairs”", "failed");
        assertThat(run("check", ROBOT, "--spec", "P>=1 [ F<=2 desk ]", "--save-monitor", file("m.dot")))
                .isEqualTo(2);
        assertThat(err.toString()).contains("needs a task");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--method=lstar", "--method=direct", "--method=shield"})
    void aSupervisorIsSavedCheckedSimulatedAndExported(String method) throws IOException {
        assertThat(run("synth", ROBOT, method, "--out", file("s.json"))).isZero();
        assertThat(run("check", ROBOT, "--supervisor", file("s.json"))).isZero();
        // The same task in other words, and then another task.
        assertThat(run("check", ROBOT, "--supervisor", file("s.json"), "--spec", IN_ORDER, "--horizon", "4"))
                .isZero();
        assertThat(run(
                        "check",
                        ROBOT,
                        "--supervisor",
                        file("s.json"),
                        "--spec",
                        "P>=0.75 [ F (desk & (F shelf)) within 4 ]"))
                .isNotZero();
        assertThat(run("simulate", ROBOT, "--supervisor", file("s.json"), "--json"))
                .isZero();
        assertThat(assertJsonHas("{'blocked': 0}").get("estimate").asDouble()).isBetween(0.84, 0.97);
        for (String name : List.of("s.py", "s.txt", "s.c")) {
            assertThat(run("export", ROBOT, "--supervisor", file("s.json"), "--out", file(name)))
                    .as(err.toString())
                    .isZero();
        }
    }

    @Test
    void aSafeTaskIsKeptForEver() throws IOException {
        String rule = "P>=1 [ G (saw(beep) => (X did(east))) ]";
        assertThat(run("check", ROBOT, "--spec", rule)).isEqualTo(1);
        assertThat(run("synth", ROBOT, "--spec", rule, "--out", file("s.json"))).isZero();
        assertThat(run("check", ROBOT, "--spec", rule, "--supervisor", file("s.json")))
                .isZero();
        assertThat(runWithInput(
                        "{\"observe\": \"quiet\"}\n{\"take\": \"west\"}\n{\"observe\": \"beep\"}\n",
                        "run",
                        ROBOT,
                        "--supervisor",
                        file("s.json")))
                .isZero();
        assertThat(out.toString().lines().toList().get(2)).contains("east").doesNotContain("west");
    }

    @Test
    void sweepsDiagnosesAndHandoutsTakeIt() throws IOException {
        assertThat(run("diagnose", ROBOT, "--spec", IN_ORDER, "--horizon", "2")).isEqualTo(1);
        assertThat(err.toString()).contains("takes at least 3");
        assertThat(run("diagnose", ROBOT, "--spec", IN_ORDER, "--horizon", "2", "--json"))
                .isEqualTo(1);
        assertThat(assertJsonHas("{'standing': 'impossible'}").get("repairs").toString())
                .contains("within 3");
        assertThat(run("sweep", ROBOT, "--const", "sticks=0.2:0.1:0.5", "--json"))
                .as(err.toString())
                .isZero();
        assertThat(out.toString()).contains("24/25", "3/4");
        assertThat(run("report", ROBOT, "--out", file("r.html"))).isZero();
        assertThat(Files.readString(Path.of(file("r.html")))).contains("then reach", "On that string, the task");
    }
}
