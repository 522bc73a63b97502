package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import belay.testing.Damage;
import belay.testing.Models;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShieldCommandsTest extends CommandLineTest {
    private static final String TIGER = "sample-models/tiger.json";
    private static final String SPEC = "P>=0.95 [ !eaten U<=20 free ]";
    private static final String LEDGE = Models.path("ledge.prism").toString();

    private String shield() {
        assertThat(run("synth", TIGER, "--spec", SPEC, "--method", "shield", "--out", file("shield.json"), "--json"))
                .isZero();
        return file("shield.json");
    }

    @Test
    void itIsSavedRepeatablyAndConfirmed() throws IOException {
        String first = Files.readString(Path.of(shield()));
        JsonNode json = assertJsonHas(
                "{'outcome': 'found', 'kind': 'shield', 'worstCase': 0.95, 'proved': true, 'supervisor': null}");
        assertThat(json.get("freedom").asDouble())
                .isBetween(
                        json.at("/freedomEstimate/interval/0").asDouble(),
                        json.at("/freedomEstimate/interval/1").asDouble());
        assertThat(first).contains("belay-shield/1").isEqualTo(Files.readString(Path.of(shield())));
        assertThat(run("check", TIGER, "--spec", SPEC, "--supervisor", file("shield.json"), "--json"))
                .isZero();
        assertJsonHas("{'holds': true, 'proved': true, 'blocking': false, 'worstCase': 0.95}");
        assertThat(run(
                        "check",
                        TIGER,
                        "--spec",
                        "P>0.9 [ !\"eaten\" U<21 \"free\" ]",
                        "--supervisor",
                        file("shield.json")))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            P>0.95 [ !eaten U<=20 free ]   ; does not prove the tighter
            P>=0.95 [ !eaten U<=19 free ]  ; says nothing of
            P>=0.95 [ !free U<=20 eaten ]  ; says nothing of
            Pmin=? [ !eaten U<=20 free ]   ; says nothing of
            """)
    void itIsRefusedForAnotherFormula(String formula, String cause) {
        assertThat(run("check", TIGER, "--spec", formula, "--supervisor", shield()))
                .isEqualTo(2);
        assertThat(err.toString()).contains("shield.json:3:3: error:", cause);
    }

    @Test
    void itIsRefusedForAnotherModel() throws IOException {
        Path deaf = Files.writeString(
                folder.resolve("deaf.json"),
                Files.readString(Path.of(TIGER)).replace("0.85", "0.84").replace("0.15", "0.16"));
        assertThat(run("check", deaf.toString(), "--spec", SPEC, "--supervisor", shield()))
                .isEqualTo(2);
        assertThat(err.toString()).contains("shield.json:6:3: error: the shield was made for another model");
    }

    /** Line 11 holds step 0, whose first plan is replaced. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9     | false | :11:27: error: plan 0 for "init" at step 0 takes choice 9
            0 999 | false | goes on with plan 999
            0 1 1 1 | false | more successors
            x     | false | must be whole numbers
            0;0   | false | has plans for 2 observations
            1     | false | :11:5: error: step 0 is damaged
            1     | true  | :10:3: error: the proof fails
            """)
    void damageHasItsPlaceAndCause(String plans, boolean mendChecksum, String message) throws IOException {
        Path saved = Path.of(shield());
        List<String> lines = new ArrayList<>(Files.readAllLines(saved));
        CRC32 sum = new CRC32();
        sum.update((mendChecksum ? plans : "").getBytes(StandardCharsets.UTF_8));
        lines.set(10, String.format("    {\"crc32\": \"%08x\", \"plans\": \"%s\"},", sum.getValue(), plans));
        Files.write(saved, lines);
        assertThat(run("check", TIGER, "--spec", SPEC, "--supervisor", saved.toString()))
                .isEqualTo(2);
        assertThat(err.toString()).contains(message);
    }

    @Test
    void noSlipOfTheHandIsAFaultAndNoClaimIsTakenOnTrust() throws IOException {
        Path saved = Path.of(shield());
        String text = Files.readString(saved);
        Random random = new Random(1);
        for (int slip = 0; slip < 300; slip++) {
            Files.writeString(saved, Damage.of(text, random));
            assertThat(run("check", TIGER, "--spec", SPEC, "--supervisor", saved.toString()))
                    .as(err::toString)
                    .isIn(0, 2);
        }
        Files.writeString(saved, text.replace("\"allowsAll\": false", "\"allowsAll\": true"));
        assertThat(run("check", TIGER, "--spec", SPEC, "--supervisor", saved.toString()))
                .isEqualTo(2);
        assertThat(err.toString()).contains("the proof fails");
    }

    @Test
    void simulateAndConvertTakeIt() throws IOException {
        assertThat(run("simulate", TIGER, "--spec", SPEC, "--supervisor", shield(), "--policy", "worst", "--json"))
                .isZero();
        assertThat(assertJsonHas("{'runs': 10000, 'blocked': 0}")
                        .at("/interval/1")
                        .asDouble())
                .isGreaterThan(0.95);
        assertThat(run("convert", TIGER, file("held.prism"), "--supervisor", file("shield.json")))
                .isZero();
        assertThat(err.toString()).contains("its states were merged");
        assertThat(run("check", file("held.prism"), "--spec", SPEC)).isZero();
    }

    /** The worked example cannot get below 0.1. The night passage's best is between what bounds can tell. */
    @Test
    void withNoShieldItIsImpossibleOrStopsWithBothBounds() throws IOException {
        assertThat(run(
                        "synth",
                        "sample-models/worked-example.json",
                        "--spec",
                        "P<0.1 [ F<=3 fail ]",
                        "--method",
                        "shield",
                        "--out",
                        file("no.json"),
                        "--json"))
                .isEqualTo(1);
        assertJsonHas("{'outcome': 'impossible', 'achievable': 0.1}");
        assertThat(folder.resolve("no.json")).doesNotExist();
        assertThat(run(
                        "synth",
                        "sample-models/night-passage.json",
                        "--spec",
                        "P<=0.02 [ F<=40 aground ]",
                        "--method",
                        "shield",
                        "--timeout",
                        "4",
                        "--json"))
                .isEqualTo(3);
        JsonNode bounds =
                assertJsonHas("{'outcome': 'stopped', 'proved': false}").at("/bounds/achievable");
        assertThat(0.02)
                .isStrictlyBetween(bounds.get(0).asDouble(), bounds.get(1).asDouble());
    }

    @Test
    void boundsGiveTheVerdictOfACheckThatStops() throws IOException {
        assertThat(run(
                        "check",
                        "sample-models/grid-3.json",
                        "--spec",
                        "P<=0.1 [ F<=20 pit ]",
                        "--timeout",
                        "3",
                        "--json"))
                .isEqualTo(1);
        assertJsonHas("{'holds': false, 'proved': true, 'violationProved': true, 'max': null}");
    }

    @Test
    void autoTakesAnAutomatonForASmallProblemAndAShieldForALargeOne() throws IOException {
        assertThat(run("synth", "sample-models/machine.json", "--method", "auto", "--json"))
                .isZero();
        assertJsonHas("{'kind': 'automaton', 'maximal': true, 'freedomEstimate': null}");
        assertThat(run("synth", TIGER, "--spec", SPEC, "--method", "auto", "--json"))
                .isZero();
        assertJsonHas("{'kind': 'shield'}");
    }

    @Test
    void withNoStepBoundTheSupervisorIsSavedCheckedAndRunForEver() throws IOException {
        String formula = "P>=1 [ G \"notbad\" ]";
        assertThat(run("check", LEDGE, "--spec", formula, "--json")).isEqualTo(1);
        assertThat(assertJsonHas("{'holds': false, 'proved': true}").get("counterexample"))
                .hasSize(3);
        assertThat(run("synth", LEDGE, "--spec", formula, "--out", file("ever.json"), "--json"))
                .isZero();
        assertThat(assertJsonHas("{'greatest': true, 'worstCase': 1.0, 'allowed': null}")
                        .at("/supervisor/horizon")
                        .isNull())
                .isTrue();
        assertThat(run("check", LEDGE, "--spec", formula, "--supervisor", file("ever.json")))
                .isZero();
        String step = "{\"observe\": \"fell=false,wall=false\"}\n{\"take\": \"stay\"}\n";
        assertThat(runWithInput(step.repeat(12_000), "run", LEDGE, "--supervisor", file("ever.json")))
                .isZero();
        assertThat(out.toString()).doesNotContain("error").contains("{\"step\": 12000}");
        assertThat(run("synth", LEDGE, "--spec", formula, "--method", "lstar")).isEqualTo(2);
        assertThat(run("synth", LEDGE, "--spec", "P>=0.9 [ G \"notbad\" ]", "--method", "direct"))
                .isEqualTo(2);
    }

    /** A shield that enables only what no risk attaches to must listen, which costs 1 at each step. */
    @Test
    void aRewardQueryIsAnsweredUnderASmallShield() throws IOException {
        assertThat(run(
                        "synth",
                        TIGER,
                        "--spec",
                        "P<=0.001 [ F<=3 eaten ]",
                        "--method",
                        "shield",
                        "--out",
                        file("small.json")))
                .isZero();
        assertThat(run("check", TIGER, "--spec", "R=? [ C<=3 ]", "--supervisor", file("small.json"), "--json"))
                .isZero();
        assertJsonHas("{'minExact': '-3', 'maxExact': '-3', 'proved': true}");
    }
}
