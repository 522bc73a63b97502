package belay.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import belay.Belay;
import belay.io.EmbeddedSupervisor;
import belay.io.json.ModelJson;
import belay.testing.Jvm;
import belay.testing.Models;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Valid input that once got a wrong answer, or cost the user a file. */
class FaultsTest extends CommandLineTest {
    private static final String CHAIN =
            "mdp module m s:[0..3]; [go] s<3 -> (s'=s+1); [stay] s=3 -> true; endmodule label \"fail\" = s=3;";

    private String written(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    /** The chain is at s=1 after one step and fails after three. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P>=1 [ F<=1 s=1 ]; P<=0.1 [ F<=5 "fail" ];  | 1 | 0 1
            P>=1 [ F<=1 s=1 ]; P<=0.1 [ F<=2 "fail" ];  | 0 | 0 0
            P>=1 [ F<=1 t=1 ]; P<=0.1 [ F<=2 "fail" ];  | 2 | 2 0
            P>=1 [ F<=1 t=1 ]; P<=0.1 [ F<=5 "fail" ];  | 1 | 2 1
            P=? [ F<=1 t>1 ]; P<=0.1 [ F<=2 "fail" ];   | 0 | 2 0
            P=? [ F<=1 s=1 ]; R{"x"}<=3 [ C<=2 ];       | 2 | 0 2
            P>=1 [ F<=1 t=1 ]; P<=0.1 [ F<=T "fail" ];  | 2 |
            """)
    void everyFormulaOfAPropertiesFileIsChecked(String properties, int status, String each) throws IOException {
        written("chain.props", "const int T = 1; P<=1 [ X true ];");
        assertThat(run("check", written("chain.prism", CHAIN), "--props", written("other.pctl", properties), "--json"))
                .isEqualTo(status);
        if (each != null) {
            assertThat(assertJsonHas("{}").get("results").findValuesAsText("status"))
                    .containsExactly(each.split(" "));
        }
    }

    @Test
    void allChecksTheModelsFormulasAndSynthSaysWhatItLeftOut() throws IOException {
        assertThat(run("check", "sample-models/tiger.json", "--all", "--json")).isEqualTo(1);
        assertThat(assertJsonHas("{'warnings': []}").get("results").findValuesAsText("maxExact"))
                .contains("3757/4000");
        assertThat(assertJsonHas("{}").get("results")).hasSize(2);
        assertThat(run("synth", "sample-models/tiger.json", "--json")).isZero();
        assertThat(assertJsonHas("{}").at("/warnings/0").asText()).contains("Left out: P<=0.1");
    }

    /** A row that lacks 1e-5 may send all of that to "bad"; one that has too much can send nothing new there. */
    @ParameterizedTest
    @CsvSource({
        "0.99999, 1e-9, 1e-8, 0, false",
        "0.99999, 1e-9, 0.001, 0, true",
        "1.000001, 0, 0, 0, true",
        "0.999999, 0, 0, 0, false",
        "0.499999, 0.5, 0.4, 1, true",
        "0.499999, 0.5, 0.5, 1, false"
    })
    void aRoundedRowLeavesAVerdictProvedOnlyIfItsGapCannotChangeIt(
            String stay, String fail, String bound, int status, boolean proved) throws IOException {
        String json = written(
                "leak.json",
                Models.json(
                        "'actions': ['a'], 'observations': ['z'], 'initial': 'ok', 'states': [{'name': 'ok', 'observe': {'z': 1}, "
                                + "'next': {'a': {'ok': " + stay + ", 'bad': " + fail
                                + "}}}, {'name': 'bad', 'observe': {'z': 1}}]"));
        String prism = written(
                "leak.prism",
                "dtmc module m s:[0..1]; [] s=0 -> " + stay + ":true + " + fail
                        + ":(s'=1); endmodule label \"bad\" = s=1;");
        String converted = file("converted.json");
        assertThat(run("convert", prism, converted)).isZero();
        for (String model : List.of(json, prism, converted)) {
            for (String command : List.of("check", "synth")) {
                assertThat(run(command, model, "--spec", "P<=" + bound + " [ F<=1 \"bad\" ]", "--json"))
                        .isEqualTo(status);
                assertThat(assertJsonHas("{'proved': " + proved + "}")
                                .get("warnings")
                                .toString())
                        .contains("divided by")
                        .matches(text -> text.contains("could change") != proved);
            }
        }
    }

    /** The row lacks a thousand times the bound, so filling it can put the least risk on either side. */
    @Test
    void aComparedValueIsNotProvedOnRoundedRows() throws IOException {
        String model = written("leak.prism", "dtmc module m s:[0..1]; [] s=0 -> 0.99999:true + 1e-9:(s'=1); endmodule");
        assertThat(run("check", model, "--spec", "Pmin<=1e-8 [ F<=1 s=1 ]", "--json"))
                .isZero();
        assertJsonHas("{'holds': true, 'proved': false}");
    }

    @Test
    void noCommandWritesOverWhatItRead() throws IOException {
        String text = Files.readString(Path.of("sample-models/crossing.json"));
        String model = written("m.json", text);
        String chain = written("chain.prism", CHAIN);
        String link = Files.createSymbolicLink(folder.resolve("link.json"), Path.of(model))
                .toString();
        String properties = written("p.tex", "P<=0.5 [ F<=2 s=3 ]");
        String disguised = written("chain.json", CHAIN);
        assertThat(run("synth", model, "--out", file("s.prism"))).isZero();
        for (List<String> command : List.of(
                List.of("synth", model, "--out", model),
                List.of("synth", model, "--out", link),
                List.of("convert", chain, chain),
                List.of("convert", disguised, disguised),
                List.of("convert", model, file("s.prism"), "--supervisor", file("s.prism")),
                List.of("report", chain, "--props", properties, "--out", properties))) {
            assertThat(run(command.toArray(String[]::new))).isEqualTo(2);
            assertThat(err.toString()).contains("will not write over it");
        }
        assertThat(Path.of(model)).hasContent(text);
        assertThat(Path.of(chain)).hasContent(CHAIN);
        assertThat(run("convert", model, model)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"'pow(1-1e-6, 200)'", "'pow(0.1, 1500)'", "'pow(1/3, 3000)'"})
    void aLongNumberIsSavedAndReadAgain(String number) throws IOException {
        String model = written(
                "long.prism",
                "dtmc const double p = " + number + "; module m s:[0..1]; [] s=0 -> p:(s'=1) + 1-p:true; endmodule");
        assertThat(run("convert", model, file("long.json"))).isZero();
        assertThat(run("check", file("long.json"), "--spec", "P>=p [ X s=1 ] & P<=p [ X s=1 ]"))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"200001, 2, 'limit of 200,000 states'", "100000, 0, holds"})
    void aLargeModelIsReadOrRefusedInASmallHeap(int states, int status, String message)
            throws IOException, InterruptedException {
        String model = written(
                "large.json",
                Models.json("'actions': ['a'], 'observations': ['z'], 'initial': 's0', 'states': ["
                        + IntStream.range(0, states)
                                .mapToObj(index -> "{'name': 's" + index + "', 'observe': {'z': 1}, 'next': {'a': {'s"
                                        + (index + 1) % states + "': 1}}}")
                                .collect(joining(",\n"))
                        + "]"));
        Process check = Jvm.start(Belay.class, "check", model, "--spec", "P>=1 [ F<=2 s2 ]")
                .redirectErrorStream(true)
                .start();
        assertThat(new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains(message);
        assertThat(check.waitFor()).isEqualTo(status);
    }

    @Test
    void aSupervisorInsideAModelIsUsedAndKept() throws IOException {
        assertThat(run("synth", "sample-models/worked-example.json", "--out", file("s.json")))
                .isZero();
        String text = ModelJson.write(
                Models.load("worked-example.json").model(),
                Optional.of(new EmbeddedSupervisor("learned", Files.readString(folder.resolve("s.json")), "")));
        String both = written("both.json", text);
        assertThat(run("convert", both, both)).isZero();
        assertThat(Path.of(both)).hasContent(text);
        assertThat(run("check", both, "--supervisor", both, "--json")).isZero();
        assertJsonHas("{'maxExact': '271/1000'}");
        assertThat(run("convert", both, file("m.prism"))).isZero();
        assertThat(err.toString()).contains("supervisor that is saved with the model was left out");
    }
}
