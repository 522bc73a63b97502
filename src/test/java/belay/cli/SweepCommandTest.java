package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import belay.api.Model;
import belay.model.Pomdp;
import belay.model.parameter.GridWorld;
import belay.testing.Models;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest extends CommandLineTest {
    private static final String TIGER = "sample-models/tiger.json";
    private static final String ONE_SOUND = "P>=0.82 [ F<=2 free ]";

    /** With two steps one listens once and opens, which is right just as often as the ear is, or as it is wrong. */
    @Test
    void everyBreakEvenValueIsFoundAndAFailingPointIsMarked() throws IOException {
        assertThat(run(
                        "sweep",
                        TIGER,
                        "--spec",
                        ONE_SOUND,
                        "--const",
                        "accuracy=-0.1:0.1:1",
                        "--json",
                        "--out",
                        file("s.csv")))
                .isZero();
        JsonNode result = assertJsonHas(
                "{'breakEven': [{'below': 0.18, 'before': 'needs-supervisor', 'above': 0.181, 'after': 'impossible'},"
                        + " {'below': 0.819, 'before': 'impossible', 'above': 0.82, 'after': 'needs-supervisor'}]}");
        assertThat(result.get("rows")).hasSize(12);
        assertThat(result.at("/rows/0/error").asText()).contains("accuracy = -0.1", "tiger_left");
        for (JsonNode row : result.get("rows").valueStream().skip(1).toList()) {
            double accuracy = row.at("/constants/accuracy").asDouble();
            assertThat(row.get("max").asDouble()).isCloseTo(Math.max(accuracy, 1 - accuracy), within(1e-12));
            assertThat(row.get("freedom").isNull()).isEqualTo(row.get("max").asDouble() < 0.82);
        }
        assertThat(Files.readString(folder.resolve("s.csv")))
                .contains("\r\n-0.1,,,", "\r\n0.7,0.0,0.7,true,false,0.7,impossible,,,,,,\r\n");
    }

    /** The same two values, each on the side where a supervisor exists. */
    @Test
    void aChartNamesItsBreakEvenValues() throws IOException {
        assertThat(run("sweep", TIGER, "--spec", ONE_SOUND, "--const", "accuracy=0:0.1:1", "--out", file("s.svg")))
                .isZero();
        assertThat(Files.readString(folder.resolve("s.svg"))).contains(">0.18<", ">0.82<");
    }

    /** Text of 12 pixels, at 0.6 pt each, is 7.2 pt whatever the size of the document. */
    @Test
    void aChartInTikzSizesItsOwnText() throws IOException {
        assertThat(run("sweep", TIGER, "--spec", ONE_SOUND, "--const", "accuracy=0:0.1:1", "--out", file("s.tex")))
                .isZero();
        assertThat(Files.readString(folder.resolve("s.tex")))
                .contains("x=0.6pt", "\\fontsize{10}{12}", "nodes={scale=0.72}", "{0.18};", "{0.82};");
    }

    /** A coin that shows heads with p does so within k throws with 1 − (1 − p)^k. */
    @Test
    void aPrismModelsOpenConstantIsSweptWithTheHorizonAndAfterConversion() throws IOException {
        String coin = Files.writeString(
                        folder.resolve("coin.prism"),
                        "dtmc const double p; const double q = 1-p; module c h:bool; [] !h -> p:(h'=true) + q:true; endmodule")
                .toString();
        assertThat(run("convert", coin, file("coin.json"), "--const", "p=0.1")).isZero();
        for (String model : List.of(coin, file("coin.json"))) {
            assertThat(run(
                            "sweep",
                            model,
                            "--spec",
                            "P>=0.7 [ F<=9 h ]",
                            "--const",
                            "p=0.25:0.25:0.75",
                            "--horizon",
                            "1:3",
                            "--json",
                            "--out",
                            file("map.svg")))
                    .isZero();
            JsonNode rows = assertJsonHas("{'breakEven': []}").get("rows");
            assertThat(rows).hasSize(9).allSatisfy(row -> {
                double heads = 1
                        - Math.pow(
                                1 - row.at("/constants/p").asDouble(),
                                row.get("horizon").asInt());
                assertThat(row.get("min").asDouble()).isCloseTo(heads, within(1e-12));
                assertThat(row.get("holds").asBoolean()).isEqualTo(heads >= 0.7);
            });
            assertThat(Files.readString(folder.resolve("map.svg"))).contains("always safe", "impossible");
        }
        Files.writeString(
                folder.resolve("coin.json"),
                Files.readString(folder.resolve("coin.json"))
                        .replaceFirst(
                                "\"\\(true\\)\": 0.1, \"\\(false\\)\": 0.9", "\"(true)\": 0.5, \"(false)\": 0.5"));
        assertThat(run("check", file("coin.json"), "--spec", "P=? [ X h ]", "--const", "p=0.3"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("no longer what the model's");
    }

    /** The coin is fair, and is thrown 2 (n + 1) times. */
    @Test
    void constantsDerivedInTheModelAndInItsPropertiesFollowTheSweptOne() throws IOException {
        Files.writeString(
                folder.resolve("coin.prism"),
                "dtmc const int n; const int m = n+1; module c h:bool; [] !h -> 0.5:(h'=true) + 0.5:true; endmodule");
        Files.writeString(folder.resolve("coin.props"), "const int k = 2*m; P=? [ F<=k h ]");
        assertThat(run("sweep", file("coin.prism"), "--const", "n=0:2", "--json"))
                .isZero();
        assertThat(assertJsonHas("{'breakEven': []}").get("rows"))
                .extracting(row -> row.get("max").asDouble())
                .containsExactly(3 / 4.0, 15 / 16.0, 63 / 64.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "--const=accuracy=0:0.00001:1; 100,001 points, past the limit of 10,000",
                "--const=accuracy=0:0.01:1,penalty=1:100; 10,100 points",
                "--const=accuracy=0.5:0:1; never leads",
                "--const=acuracy=0:0.5:1; acuracy",
                "--const=accuracy=0.5; one or two things",
                "--horizon=1:0.5:2; whole number",
                "--bound=2:3; between 0 and 1"
            })
    void aBadRangeIsRefused(String option, String cause) {
        assertThat(run("sweep", TIGER, option)).isEqualTo(2);
        assertThat(err.toString()).contains(cause);
    }

    @Test
    void aConstantThatPutsARowOutOfRangeIsNamedWithTheRow() {
        assertThat(run("check", TIGER, "--const", "accuracy=1.2")).isEqualTo(2);
        assertThat(err.toString())
                .contains(
                        "state \"tiger_left\", observations: with accuracy = 1.2, the probability 1-accuracy is negative");
    }

    @Test
    void checkGivesTheCounterexampleAndSavesEachExtremePolicy() throws IOException {
        assertThat(run("check", TIGER, "--spec", "P<=0.1 [ F<=1 eaten ]", "--json"))
                .isOne();
        assertJsonHas("{'counterexample': [['init', 'open_left']]}");
        for (String extreme : List.of("min", "max")) {
            run("check", TIGER, "--spec", ONE_SOUND, "--save-policy", file("p.json"), "--extreme", extreme);
            run("check", TIGER, "--spec", ONE_SOUND, "--supervisor", file("p.json"), "--json");
            JsonNode under = assertJsonHas("{'blocking': false}");
            assertThat(List.of(under.get("min").asDouble(), under.get("max").asDouble()))
                    .containsOnly(extreme.equals("min") ? 0 : 0.85);
        }
    }

    /** From the left end of a corridor of three, two moves east both succeed with (1 − slip)². A slip meets a wall. */
    @Test
    void aMapIsSavedWithItsModelAndFollowsItsConstants() throws IOException {
        for (String sensor : List.of("walls", "hazard", "position", "none")) {
            Model.ofMap(sensor, "###H", "S.G#").save(folder.resolve("map.json"));
            assertThat(run(
                            "check",
                            file("map.json"),
                            "--spec",
                            "Pmax=? [ F<=2 goal ]",
                            "--const",
                            "slip=0.3",
                            "--json"))
                    .isZero();
            assertJsonHas("{'valueExact': '49/100', 'warnings': []}");
        }
        Pomdp read = Models.load(file("map.json")).model();
        assertThat(read.map().orElseThrow().rows()).containsExactly("###H", "S.G#");
        assertThat(GridWorld.matchesItsMap(read)).isTrue();
    }
}
