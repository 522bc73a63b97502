package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import belay.testing.Models;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With two steps, the tiger's best is to listen once, which is right with the accuracy of 0.85. */
class DiagnoseCommandTest extends CommandLineTest {
    private static final String TIGER = Models.path("tiger.json").toString();

    @Test
    void anImpossibleBoundGetsItsCauseAndRepairsThatWork() throws IOException {
        assertThat(run("diagnose", TIGER, "--spec", "P>=0.9 [ F<=2 free ]", "--json"))
                .isEqualTo(1);
        JsonNode json = assertJsonHas(
                "{'standing': 'impossible', 'proved': true, 'achievableExact': '17/20', 'fullyObservedExact': '1'}");
        assertThat(json.get("causes").toString()).contains("The sensing is to blame");
        // Three hearings, by majority: 0.85^3 + 3 * 0.85^2 * 0.15 = 0.93925.
        assertThat(json.get("repairs").findValuesAsText("formula"))
                .startsWith("P>=0.85 [ F<=2 free ]", "P>=0.9 [ F<=4 free ]");
        assertThat(json.get("repairs").get(1).get("text").asText()).contains("horizon that works is 4", "0.93925");
        assertRepairsWork(json);
    }

    @Test
    void eachOfTwoBoundsInConflictCanBeLoosened() throws IOException {
        assertThat(run("diagnose", TIGER, "--spec", "P>=0.8 [ F<=2 free ] & P<=0.1 [ F<=2 eaten ]", "--json"))
                .isEqualTo(1);
        JsonNode json = assertJsonHas("{'conflict': ['P>=0.8 [ F<=2 free ]', 'P<=0.1 [ F<=2 eaten ]']}");
        // Opening after just one of the two hearings halves both 0.85 and 0.15.
        assertThat(json.get("repairs").findValuesAsText("formula"))
                .startsWith(
                        "P>=0.425 [ F<=2 free ] & P<=0.1 [ F<=2 eaten ]",
                        "P>=0.8 [ F<=2 free ] & P<=0.15 [ F<=2 eaten ]",
                        // Three hearings, by majority, give 0.93925 and 0.06075. Two cannot do.
                        "P>=0.8 [ F<=4 free ] & P<=0.1 [ F<=4 eaten ]");
        assertJsonHas("{'blame': 'sensing', 'achievable': null}");
        assertThat(json.get("evidence").findValuesAsText("bound")).contains("1", "2");
        assertRepairsWork(json);
    }

    private void assertRepairsWork(JsonNode json) {
        json.get("repairs").findValues("formula").stream()
                .filter(JsonNode::isTextual)
                .forEach(formula -> assertThat(run("synth", TIGER, "--spec", formula.asText()))
                        .isZero());
    }

    @Test
    void theTextHasWhatTheViewShows() {
        assertThat(run("diagnose", TIGER, "--spec", "P>=0.8 [ F<=2 free ]")).isZero();
        assertThat(out.toString())
                .contains(
                        "Achievable: the best is 0.85",
                        "Where its risk comes from",
                        "Evidence",
                        "by horizon",
                        "What a supervisor costs",
                        "The tightest bound that can be met is 0.85.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"P>=1 [ G !eaten ]; 0", "P>=1 [ G free ]; 1", "Pmax=? [ F<=2 free ]; 2", "P>=0.5 [ F free ]; 2"})
    void theStatusIsThatOfSynth(String formula, int status) {
        assertThat(run("diagnose", TIGER, "--spec", formula)).isEqualTo(status);
        assertThat(run("synth", TIGER, "--spec", formula)).isEqualTo(status);
    }
}
