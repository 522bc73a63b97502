package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import belay.Belay;
import belay.testing.Jvm;
import belay.testing.Models;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BelayCommandTest extends CommandLineTest {
    private static final String EXAMPLE = "sample-models/worked-example.json";

    @Test
    void checkGivesTheDocumentedJson() throws IOException {
        assertThat(run("check", EXAMPLE, "--json")).isEqualTo(1);
        assertJsonHas(
                "{'min': 0.1, 'max': 0.999, 'minExact': '1/10', 'maxExact': '999/1000', 'holds': false, 'blocking': false, 'proved': true}");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void aQueryIsAnsweredWithNoVerdict() throws IOException {
        assertThat(run("check", EXAMPLE, "--json", "--spec", "Pmax=? [ F<=K fail ]", "--const", "K=1"))
                .isZero();
        assertJsonHas("{'holds': null, 'max': 0.9, 'value': 0.9, 'valueExact': '9/10'}");
    }

    @Test
    void simulateGivesTheDocumentedJson() throws IOException {
        assertThat(run("simulate", EXAMPLE, "--policy", "safest", "--runs", "2000", "--seed", "5", "--json"))
                .isZero();
        JsonNode json = assertJsonHas("{'runs': 2000, 'valueExact': '1/10', 'blocking': false}");
        assertThat(json.get("estimate").asDouble())
                .isEqualTo(json.get("satisfied").asInt() / 2000.0);
        assertThat(0.1)
                .isBetween(
                        json.at("/interval/0").asDouble(),
                        json.at("/interval/1").asDouble());
    }

    @Test
    void reportWritesAHandoutByItsExtension() {
        Path page = folder.resolve("run.HTML");
        assertThat(run("report", EXAMPLE, "--out", page.toString(), "--worksheet"))
                .isZero();
        assertThat(page).content(StandardCharsets.UTF_8).contains("<h1>Worksheet", "0.271");
        assertThat(run("report", EXAMPLE, "--out", folder.resolve("run.pdf").toString()))
                .isEqualTo(2);
        assertThat(err.toString()).contains(".html or .tex");
    }

    @Test
    void aNameThatCannotBeAPathIsBadInput() {
        assertThat(run("check", "a\0b")).isEqualTo(2);
        assertThat(err.toString()).contains("is no file name here");
    }

    @Test
    void anEstimateIsNotAProof() throws IOException {
        assertThat(run("check", EXAMPLE, "--checker", "pomcp", "--simulations", "5000", "--json"))
                .isEqualTo(1);
        assertJsonHas("{'proved': false, 'violationProved': true, 'maxExact': null, 'holds': false}");
    }

    @Test
    void pomcpNeverSaysImpossible() throws IOException {
        assertThat(run("synth", EXAMPLE, "--checker", "pomcp", "--spec", "P<=0.05 [ F<=3 fail ]", "--json"))
                .isEqualTo(3);
        assertJsonHas("{'outcome': 'stopped', 'proved': false, 'supervisor': null}");
    }

    @Test
    void aSupervisorThatBreaksTheBoundGetsACounterexample() throws IOException {
        Path file = Files.writeString(
                folder.resolve("free.json"),
                "{\"format\": \"belay-supervisor/1\", \"horizon\": 0, \"initial\": \"q\", \"transitions\": []}");
        assertThat(run("check", EXAMPLE, "--supervisor", file.toString(), "--json"))
                .isEqualTo(1);
        assertJsonHas("{'holds': false, 'counterexample': [['z1', 'a2']], 'block': null}");
    }

    @Test
    void directSynthesisAndWideningAreMaximal() throws IOException {
        assertThat(run("synth", "sample-models/machine.json", "--widen", "--json"))
                .isZero();
        assertJsonHas("{'outcome': 'found', 'maximal': true, 'allowedBeforeWidening': '860'}");
        out.getBuffer().setLength(0);
        assertThat(run("synth", EXAMPLE, "--method", "direct", "--json")).isZero();
        assertJsonHas("{'outcome': 'found', 'maximal': true, 'proved': true, 'iterations': []}");
    }

    @Test
    void aHopelessJobStopsWithTheBoundsKnownSoFar() throws IOException, InterruptedException {
        Process process = Jvm.start(
                        Belay.class,
                        "check",
                        Models.path("grid-6.json").toString(),
                        "--spec",
                        "Pmax=? [ !pit U<=200 goal ]",
                        "--timeout",
                        "60",
                        "--json")
                .start();
        JsonNode json = new ObjectMapper().readTree(process.getInputStream());
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("stopped with no verdict", "greatest between")
                .doesNotContain("\tat ");
        assertThat(process.waitFor()).isEqualTo(3);
        assertThat(json.at("/bounds/max/1").asDouble()).isGreaterThan(0.516);
    }

    @Test
    void aSupervisedSystemKeepsItsWorstCaseInThePrismLanguage() throws IOException {
        String supervisor = folder.resolve("s.json").toString();
        String system = folder.resolve("the system.PRISM").toString();
        assertThat(run("synth", EXAMPLE, "--out", supervisor)).isZero();
        assertThat(run("convert", EXAMPLE, system, "--supervisor", supervisor)).isZero();
        out.getBuffer().setLength(0);
        assertThat(run("check", system, "--spec", "P<=0.28 [ F<=3 \"fail\" ]", "--json"))
                .isZero();
        assertJsonHas("{'maxExact': '271/1000'}");
    }

    @Test
    void checkPrintsForPeople() {
        assertThat(run("check", EXAMPLE, "--exact", "--spec", "P<=0.999 [ F<=3 fail ]"))
                .isZero();
        assertThat(out.toString()).containsIgnoringWhitespaces("least 1/10 greatest 999/1000 verdict holds");
    }

    @Test
    void synthGivesTheDocumentedJsonEvenWhileTracing() throws IOException {
        assertThat(run("synth", EXAMPLE, "--json", "--trace")).isZero();
        JsonNode json = assertJsonHas(
                "{'outcome': 'found', 'worstCase': 0.271, 'proved': true, 'allowed': '32', 'possible': '216', 'maximal': true}");
        assertThat(json.get("iterations").findValuesAsText("oracle")).containsExactly("P", "B", "S", "S", "S", "null");
        assertThat(json.get("iterations").findValuesAsText("states")).containsExactly("2", "5", "4", "5", "5", "5");
        assertThat(json.at("/iterations/0/counterexample")).isEqualTo(parse("[['z1', 'a1'], ['z1', 'a3']]"));
        assertThat(json.at("/supervisor/format").asText()).isEqualTo("belay-supervisor/1");
        assertThat(err.toString()).contains("Iteration 6");
    }

    @Test
    void theTraceTellsEachStep() {
        assertThat(run("synth", EXAMPLE, "--trace", "--ban", "single")).isZero();
        assertThat(out.toString())
                .containsSubsequence(
                        "Preprocessing",
                        "Not closed",
                        "2{1..6}",
                        "OracleP objects",
                        "“11”, “14”, “41” and “44”",
                        "11 cells turn from allowed to not allowed",
                        "0.919 > 0.28",
                        "Iteration 13",
                        "0.271 ≤ 0.28");
    }

    @ParameterizedTest
    @CsvSource({"0.05, 1, impossible, 0", "0.999, 0, all-allowed, 216"})
    void preprocessingCanSettleIt(String bound, int status, String outcome, String allowed) throws IOException {
        assertThat(run("synth", EXAMPLE, "--json", "--spec", "P<=" + bound + " [ F<=3 fail ]"))
                .isEqualTo(status);
        assertJsonHas(
                "{'outcome': '" + outcome + "', 'allowed': '" + allowed + "', 'iterations': [], 'achievable': 0.1}");
    }

    @Test
    void aSavedSupervisorPassesItsCheck() throws IOException {
        String saved = folder.resolve("süpervisor 1.json").toString();
        assertThat(run("synth", EXAMPLE, "--out", saved)).isZero();
        assertThat(run("check", EXAMPLE, "--supervisor", saved, "--json")).isZero();
        assertJsonHas("{'minExact': '1/10', 'maxExact': '271/1000', 'holds': true, 'blocking': false}");
    }

    @Test
    void aBlockingSupervisorFailsThoughItKeepsTheBound() throws IOException {
        Path none = Files.writeString(
                folder.resolve("none.json"),
                "{\"format\": \"belay-supervisor/1\", \"horizon\": 3, \"initial\": \"q\", \"transitions\": []}");
        assertThat(run("check", EXAMPLE, "--supervisor", none.toString(), "--json"))
                .isEqualTo(1);
        assertJsonHas("{'blocking': true}");
    }

    @Test
    void aHopelessJobStopsAtItsTimeLimit() throws IOException {
        assertThat(run(
                        "synth",
                        Models.path("grid-6.json").toString(),
                        "--json",
                        "--timeout",
                        "0.01",
                        "--spec",
                        "P>=0.9 [ !pit U<=200 goal ]"))
                .isEqualTo(3);
        assertJsonHas("{'outcome': 'stopped', 'proved': false, 'supervisor': null, 'maximal': null}");
        assertThat(err.toString()).contains("time limit of 0.01 s");
    }

    @Test
    void aBrokenFormulaIsUnderlined() {
        assertThat(run("check", EXAMPLE, "--spec", "P<=0.2 [ F<=3 \"fial\" ]")).isEqualTo(2);
        assertThat(err.toString().lines())
                .containsExactly(
                        "--spec, column 15: error: there is no label or state \"fial\"; did you mean \"fail\"?",
                        "  P<=0.2 [ F<=3 \"fial\" ]",
                        "                ^^^^^^");
    }

    @Test
    void aBrokenModelIsLocatedAndItsNamesCannotDriveTheTerminal() throws IOException {
        String text =
                Files.readString(Path.of(EXAMPLE)).replace("\"a1\": {\"s1\": 0.9,", "\"a1\": {\"\\u001b[2J\": 0.8,");
        Path broken = Files.writeString(folder.resolve("broken.json"), text);
        assertThat(run("synth", broken.toString())).isEqualTo(2);
        assertThat(err.toString())
                .contains(
                        broken + ":10:15: error: state \"s0\", action \"a1\": the probabilities sum to 0.9, not 1",
                        "\\u001b[2J")
                .doesNotContain("\u001b");
        assertThat(out.toString()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check                          | MODEL
            check nowhere.json             | nowhere.json: error: there is no such file
            chekc                          | did you mean "check"?
            synth EXAMPLE --ban both       | --ban
            synth EXAMPLE --timeout 0      | above 0
            check EXAMPLE --const N        | NAME=VALUE
            check EXAMPLE --const N=3      | neither the model nor the formula has a constant "N"
            synth EXAMPLE --spec P=?[X(s1)] | needs a bound
            synth EXAMPLE --out no/such/folder.json | its folder does not exist
            """)
    void badInputIsStatusTwoWithNoStackTrace(String arguments, String message) {
        assertThat(run(arguments.replace("EXAMPLE", EXAMPLE).split(" "))).isEqualTo(2);
        assertThat(err.toString()).contains(message).doesNotContain("Exception");
    }

    @Test
    void withNoDisplayItPointsToTheCommands() {
        assertThat(run()).isEqualTo(2);
        assertThat(err.toString()).contains("there is no display", "belay check", "belay synth");
    }
}
