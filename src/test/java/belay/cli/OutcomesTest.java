package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import belay.api.Enclosure;
import belay.api.Model;
import belay.api.Range;
import belay.testing.Models;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No status, silence or blank suggests more than was found. */
class OutcomesTest extends CommandLineTest {
    private static final String TIGER = "sample-models/tiger.json";

    /** Each step falls with the chance {@code slip}, so the bound allows one step at 0.05, and none at 0.9. */
    private static final String SLIP = Models.json("""
            'actions': ['wait', 'step'], 'observations': ['fog'], 'initial': 'path', 'constants': {'slip': 0.05},
            'states': [{'name': 'path', 'observe': {'fog': 1}, 'next': {'step': {'fallen': 'slip', 'path': '1-slip'}}},
                       {'name': 'fallen', 'observe': {'fog': 1}}],
            'specifications': ['P<=0.06 [ F<=2 fallen ]']""");

    /** The wait for x=1 is geometric, with the mean 1/p. */
    private static final String WAIT = """
            dtmc const double p; module m x:[0..1]; [] x=0 -> p:(x'=1) + 1-p:true; [] x=1 -> true; endmodule
            rewards "steps" true : 1; endrewards""";

    private String written(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P=? [ F x>1 ]                     | true
            R{"a<b"}max = ? [ C<=2 ]          | true
            Pmin=? [ F P>=0.5 [ X a ] ]       | true
            filter(max, P=? [ F a ], x>0)     | true
            P>=1 [ F "=?" ]                   | false
            (Pmax=? [ F a ]) <= 0.5           | false
            A [ G a ]                         | false
            """)
    void aQueryIsToldFromABoundWithoutReadingIt(String text, boolean query) {
        assertThat(new FormulaSource(text, "", OptionalInt.empty()).isQuery()).isEqualTo(query);
    }

    @ParameterizedTest
    @CsvSource({"P<=0.01 [ F fallen ], 2", "Pmax=? [ F fallen ], 0"})
    void synthAllFailsIfItLeftABoundOut(String other, int status) throws IOException {
        String properties = written("p.pctl", "P<=0.06 [ F<=2 fallen ];\n" + other);
        assertThat(run("synth", written("m.json", SLIP), "--props", properties, "--all", "--out", file("s.json")))
                .isEqualTo(status);
        assertThat(folder.resolve("s.json")).exists();
    }

    private List<List<String>> commandsUnder(String model, String supervisor) {
        return List.of(
                List.of("run", model, "--supervisor", supervisor),
                List.of("simulate", model, "--supervisor", supervisor, "--runs", "10"),
                List.of("convert", model, file("out.prism"), "--supervisor", supervisor),
                List.of("export", model, "--supervisor", supervisor, "--out", file("out.csv")));
    }

    private int run(List<String> command, String... more) {
        return run(Stream.concat(command.stream(), Stream.of(more)).toArray(String[]::new));
    }

    @Test
    void aSupervisorThatBreaksItsBoundIsUsedWithAWarning() throws IOException {
        String model = written("m.json", SLIP);
        assertThat(run("synth", model, "--method", "direct", "--out", file("s.json")))
                .isZero();
        for (List<String> command : commandsUnder(model, file("s.json"))) {
            assertThat(run(command)).isZero();
            assertThat(err.toString()).doesNotContain("this supervisor");
            assertThat(run(command, "--const", "slip=0.9")).isZero();
            assertThat(err.toString()).containsOnlyOnce("warning: this supervisor is not sound: it breaks the bound");
            if (!command.get(0).equals("simulate")) {
                assertThat(run(command, "--spec", "P<=0.04 [ F<=2 fallen ]")).isZero();
                assertThat(err.toString()).contains("it breaks the bound");
            }
        }
        List<String> serving = commandsUnder(model, file("s.json")).get(0);
        assertThat(run(serving, "--const", "slip=0.9", "--spec", "P<=0.9 [ F<=2 fallen ]"))
                .isZero();
        assertThat(err.toString()).isEmpty();
        assertThat(run(serving, "--const", "slip=0.9", "--spec", "Pmax=? [ F<=2 fallen ]"))
                .isZero();
        assertThat(err.toString()).contains("it breaks the bound");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "'formula': 'P<=1 [ F<=2 fallen ]',", "'formula': 'P<=1 [ F<=2 renamed ]',"})
    void soIsOneThatBlocksWhateverItsFormula(String formula) throws IOException {
        String model = written("m.json", SLIP.replace("\"P<=0.06 [ F<=2 fallen ]\"", ""));
        String supervisor = written("s.json", ("{'format': 'belay-supervisor/1', " + formula + """
                'alphabet': {'observations': ['fog'], 'actions': ['wait', 'step'], 'available': {}}, 'horizon': 2, 'initial': 'q0',
                'transitions': [{'from': 'q0', 'observation': 'fog', 'action': 'wait', 'to': 'q1'}]}""").replace('\'', '"'));
        assertThat(runWithInput("{\"observe\": \"fog\"}\n", "run", model, "--supervisor", supervisor))
                .isZero();
        assertThat(out.toString()).contains("[\"wait\"]");
        assertThat(err.toString()).contains("not sound: it can block");
        assertThat(err.toString().contains("was not checked against")).isEqualTo(formula.contains("renamed"));
        assertThat(run("convert", model, file("out.prism"), "--supervisor", supervisor, "--json"))
                .isZero();
        assertThat(assertJsonHas("{}").get("warnings").toString()).contains("it can block");
    }

    @ParameterizedTest
    @CsvSource({
        "--version, 2",
        "check --help, 2",
        "check sample-models/tiger.json, 1",
        "synth sample-models/worked-example.json --json, 2",
        "lstar --regex ab, 2"
    })
    void aFailedWriteToStandardOutputIsNoSuccess(String command, int status) {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int octet) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThat(BelayCommand.run(
                        command.split(" "),
                        model -> Optional.empty(),
                        new ByteArrayInputStream(new byte[0]),
                        new PrintWriter(full, true, StandardCharsets.UTF_8),
                        new PrintWriter(err)))
                .isEqualTo(status);
        assertThat(err.toString()).contains("cannot write to standard output");
    }

    @Test
    void anEditedWorksheetIsKept() throws IOException {
        Path sheet = folder.resolve("exercise-1-worksheet.html");
        assertThat(run("exercise", "--out", folder.toString())).isZero();
        String fresh = Files.readString(sheet);
        for (int edit = 1; edit <= 2; edit++) {
            Files.writeString(sheet, "edit " + edit);
            assertThat(run("exercise", "--out", folder.toString(), "--json")).isZero();
            assertThat(assertJsonHas("{}").get("warnings"))
                    .singleElement()
                    .asString()
                    .contains("kept as exercise-1-worksheet.old-" + edit + ".html");
        }
        assertThat(sheet).hasContent(fresh);
        assertThat(folder.resolve("exercise-1-worksheet.old-1.html")).hasContent("edit 1");
        assertThat(folder.resolve("exercise-1-worksheet.old-2.html")).hasContent("edit 2");
        assertThat(folder.toFile().list()).hasSize(5);
    }

    @Test
    void aSweepOverAListShowsInfinityEverywhere() throws IOException {
        String model = written("wait.prism", WAIT);
        List<String> sweep = List.of("sweep", model, "--spec", "R=? [ F x=1 ]", "--const", "p=1,0,1/4");
        assertThat(run(sweep, "--out", file("s.csv"))).isZero();
        assertThat(out.toString()).containsPattern("(?m)^ *0 +infinity +infinity");
        assertThat(Files.readAllLines(folder.resolve("s.csv")).get(1)).startsWith("0,Infinity,Infinity,true,");
        assertThat(run(sweep, "--json", "--out", file("s.svg"))).isZero();
        JsonNode rows = assertJsonHas("{}").get("rows");
        assertThat(rows.findValuesAsText("p")).containsExactly("0", "0.25", "1");
        assertThat(List.of(rows.at("/0/min"), rows.at("/0/maxExact"))).containsOnly(parse("'Infinity'"));
        String chart = Files.readString(folder.resolve("s.svg"));
        assertThat(chart).contains(">∞<").doesNotContain("NaN", "Infinity");
        assertThat(chart.split("<circle")).hasSize(1 + 2 * 3);
        assertThat(run(sweep, "--out", file("s.tex"))).isZero();
        assertThat(folder.resolve("s.tex")).content().contains("{$\\infty$}");

        List<Optional<Enclosure>> maxima = Model.from(Path.of(model))
                .constant("p", "1")
                .load()
                .specification("R=? [ F x=1 ]")
                .sweep(Range.ofConstant("p", "0, 1/4"))
                .maxima();
        assertThat(maxima.get(0).orElseThrow().low()).isInfinite();
        assertThat(4.0)
                .isBetween(
                        maxima.get(1).orElseThrow().low(),
                        maxima.get(1).orElseThrow().high());
    }

    @Test
    void listsMixWithRangesAndPlainConstants() throws IOException {
        assertThat(run("sweep", TIGER, "--const", "accuracy=0.6,0.9,penalty=50", "--horizon", "2,3,5", "--json"))
                .isZero();
        assertThat(assertJsonHas("{}").get("rows").findValuesAsText("horizon"))
                .containsExactly("2", "3", "5", "2", "3", "5");
        assertThat(run("sweep", TIGER, "--bound", "0.5,1/2")).isEqualTo(2);
        assertThat(err.toString()).contains("0.5 is listed twice");
        assertThat(run("sweep", TIGER, "--const", "accuracy=0,5:0,1:0,9")).isEqualTo(2);
        assertThat(run("check", TIGER, "--const", "accuracy=0,9")).isEqualTo(2);
        assertThat(err.toString()).contains("with a point in decimals");
    }

    /** A fair lottery between the two actions has the risk 0.05 and the gain 5. */
    @ParameterizedTest
    @ValueSource(strings = {"lstar", "direct", "shield", "auto"})
    void boundsThatALotteryKeepsAreImpossibleOnlyForDeterministicControllers(String method) throws IOException {
        String model = written("lottery.prism", """
                mdp module m s:[0..2]; [safe] s=0 -> (s'=1); [risky] s=0 -> 0.9:(s'=1) + 0.1:(s'=2); endmodule
                rewards "gain" [risky] true : 10; endrewards""");
        assertThat(run("synth", model, "--spec", "P<=0.06 [ F<=1 s=2 ] & R>=4 [ C<=1 ]", "--method", method, "--trace"))
                .isEqualTo(1);
        assertThat(out.toString())
                .contains("no deterministic controller keeps")
                .doesNotContainIgnoringCase("no controller");
    }

    /** Two steps fall with 1 - 0.95². */
    @ParameterizedTest
    @ValueSource(strings = {"py", "c", "java", "txt", "dot", "svg", "tex"})
    void aSavedPolicyIsExportedWithItsValue(String extension) throws IOException {
        String model = written("m.json", SLIP);
        assertThat(run("check", model, "--spec", "Pmax=? [ F<=2 fallen ]", "--save-policy", file("p.json")))
                .isZero();
        assertThat(run("export", model, "--supervisor", file("p.json"), "--out", file("P." + extension)))
                .isZero();
        assertThat(err.toString()).isEmpty();
        assertThat(folder.resolve("P." + extension)).content().contains("0.0975 (there is no bound), proved");
    }
}
