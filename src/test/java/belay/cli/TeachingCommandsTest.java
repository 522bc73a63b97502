package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TeachingCommandsTest extends CommandLineTest {
    /** The automaton is that of Aho, Sethi and Ullman's running example. */
    @ParameterizedTest
    @ValueSource(strings = {"angluin", "maler-pnueli", "rivest-schapire"})
    void lstarLearnsTheTextbookAutomatonAndReadsItBack(String handler) throws IOException {
        assertThat(run(
                        "lstar",
                        "--regex",
                        "(a|b)*abb",
                        "--handler",
                        handler,
                        "--json",
                        "--trace",
                        "--out",
                        file("run.html"),
                        "--worksheet"))
                .isZero();
        JsonNode result = assertJsonHas("{'states': 4, 'equivalenceQueries': 2}");
        assertThat(result.at("/automaton/accepting")).isEqualTo(parse("['q3']"));
        assertThat(result.at("/automaton/transitions").findValuesAsText("to"))
                .containsExactly("q1", "q0", "q1", "q2", "q1", "q3", "q1", "q0");
        assertThat(err.toString()).contains("The counterexample abb is in the language");
        assertThat(Files.readString(Path.of(file("run.html"))))
                .contains("Key", "give a shortest counterexample")
                .doesNotContain("Oracle");
        Files.writeString(Path.of(file("dfa.json")), out.toString());
        assertThat(run("lstar", "--dfa", file("dfa.json"), "--json")).isZero();
        assertThat(assertJsonHas("{'states': 4}").get("automaton")).isEqualTo(result.get("automaton"));
    }

    @Test
    void badTargetsAndHandlersAreRefused() {
        assertThat(run("lstar", "--regex", "ab)")).isEqualTo(2);
        assertThat(err.toString()).contains("--regex, column 3");
        assertThat(run("lstar", "--dfa", "sample-models/tiger.json")).isEqualTo(2);
        assertThat(err.toString()).contains("no state has the label");
        assertThat(run("synth", "sample-models/tiger.json", "--handler", "kearns"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("rivest-schapire");
    }

    @ParameterizedTest
    @ValueSource(strings = {"P", "B", "S"})
    void eachExerciseIsFreshAndMakesItsOracleObject(String oracle) throws IOException {
        assertThat(run("exercise", "--out", file("class"), "--count", "3", "--seed", "7", "--oracle", oracle))
                .isZero();
        Set<JsonNode> models = new HashSet<>();
        for (int seed = 7; seed < 10; seed++) {
            String name = file("class/exercise-" + seed);
            models.add(new ObjectMapper()
                    .readTree(Path.of(name + ".json").toFile())
                    .get("states"));
            assertThat(run("synth", name + ".json", "--json")).isZero();
            JsonNode iterations = assertJsonHas("{'outcome': 'found'}").get("iterations");
            assertThat(iterations.size()).isLessThanOrEqualTo(4);
            assertThat(iterations.findValuesAsText("oracle")).contains(oracle);
            assertThat(Files.readString(Path.of(name + "-key.html"))).contains("Oracle" + oracle + " objects");
            assertThat(Files.readString(Path.of(name + "-worksheet.html")))
                    .contains("Draw its hypothesis")
                    .doesNotContain("OracleS agrees");
        }
        assertThat(models).hasSize(3);
    }
}
