package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SARSOP puts the tiger's value between 19.3711 and 19.3721. Over 20 steps pomdp-solve gives 11.879568728804125. */
class SolveCommandTest extends CommandLineTest {
    private static final String TIGER = "docs/tiger.pomdp";

    private void assertMeetsSarsop(JsonNode low, JsonNode high) {
        assertThat(low.asDouble()).isBetween(19.369, 19.3721);
        assertThat(high.asDouble()).isBetween(19.3711, 19.374);
    }

    @Test
    void theTigerIsSolvedCheckedSimulatedAndExported() throws IOException {
        assertThat(run("solve", TIGER, "--out", file("c.json"), "--json")).isZero();
        JsonNode solved = assertJsonHas("{'proved': true}");
        assertMeetsSarsop(solved.get("achieved"), solved.get("bound"));
        assertThat(solved.get("states").asInt()).isLessThanOrEqualTo(6);

        assertThat(run("check", TIGER, "--supervisor", file("c.json"), "--json"))
                .isZero();
        JsonNode interval = assertJsonHas("{'blocking': false}").get("interval");
        assertMeetsSarsop(interval.get(0), interval.get(1));

        assertThat(run("simulate", TIGER, "--supervisor", file("c.json"), "--runs", "2000", "--json"))
                .isZero();
        JsonNode simulated = assertJsonHas("{'value': null}");
        assertThat(simulated.get("estimate").asDouble()).isCloseTo(19.37, within(2.5));
        assertThat(simulated.at("/cutOff/runs").asInt()).isEqualTo(2000);

        for (String export : List.of("c.py", "c.txt")) {
            assertThat(run("export", TIGER, "--supervisor", file("c.json"), "--out", file(export)))
                    .as(err.toString())
                    .isZero();
            assertThat(Files.readString(folder.resolve(export))).contains("19.37");
        }
    }

    @Test
    void aSupervisorsOwnFormulaComesBeforeTheOneThatADiscountStandsFor() throws IOException {
        assertThat(run("solve", TIGER, "--spec", "Rmax=? [ C<=20discount=0.95 ]", "--out", file("c.json")))
                .isZero();
        assertThat(run("check", TIGER, "--supervisor", file("c.json"), "--json"))
                .isZero();
        JsonNode checked = assertJsonHas("{}");
        assertThat(checked.get("min").asDouble()).isCloseTo(11.879568728804125, within(1e-12));
        assertThat(checked.get("max")).isEqualTo(checked.get("min"));
    }

    @Test
    void theDiscountOutlivesItsFormulaAndGivesWayToAnother() throws IOException {
        assertThat(run("convert", TIGER, file("a.json"), "--spec", "Rmax=? [ C<=2 ]"))
                .isZero();
        assertThat(run("convert", file("a.json"), file("a.pomdp"))).isZero();
        assertThat(Files.readString(folder.resolve("a.pomdp"))).contains("discount: 0.95\nvalues: reward");
        assertThat(run("convert", TIGER, file("b.pomdp"), "--spec", "Rmin=? [ C discount=1/2 ]"))
                .isZero();
        assertThat(Files.readString(folder.resolve("b.pomdp"))).contains("discount: 0.5\nvalues: cost");
    }

    /** The look that shows the state is no step: 4 + 4/2 in one state and 2 + 2/2 in the other. */
    @Test
    void theFirstLookIsNotDiscounted() throws IOException {
        Files.writeString(folder.resolve("m.pomdp"), """
                discount: 0.5 values: reward states: a b actions: x y
                T: * identity R: x : a : * 4 R: y : b : * 2 R: y : a : * -1
                """);
        assertThat(run("check", file("m.pomdp"), "--horizon", "2", "--json")).isZero();
        assertJsonHas("{'valueExact': '9/2'}");
        assertThat(run("solve", file("m.pomdp"), "--out", file("c.json"))).isZero();
        assertThat(run("simulate", file("m.pomdp"), "--supervisor", file("c.json"), "--json"))
                .isZero();
        assertThat(assertJsonHas("{}").get("estimate").asDouble()).isCloseTo(6, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Rmax=? [ Cdiscount=1.5 ] # column 20: error: a discount must be above 0 and at most 1
            Rmax=? [ C<=3 discount=0 ] # a discount must be above 0
            Rmax=? [ Cdiscount=0.9<=3 ] # the step bound comes first
            R=? [ C<=3 ] # the least or the greatest value
            R>=1 [ C<=3 ] # synthesise a supervisor
            """)
    void whatCannotBeSolvedIsNamed(String formula, String cause) {
        assertThat(run("solve", TIGER, "--spec", formula)).isEqualTo(2);
        assertThat(err.toString()).contains(cause);
    }
}
