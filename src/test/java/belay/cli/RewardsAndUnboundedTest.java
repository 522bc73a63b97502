package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import belay.model.Rationals;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each try succeeds half of the time and costs 3, so success is sure and costs 6. A gamble succeeds with 1/3, or loses for good. */
class RewardsAndUnboundedTest extends CommandLineTest {
    private String model() throws IOException {
        return Files.writeString(folder.resolve("m.prism"), """
                mdp module m s:[0..2];
                [try] s=0 -> 0.5:(s'=1) + 0.5:true; [gamble] s=0 -> 1/3:(s'=1) + 2/3:(s'=2); endmodule
                label "won" = s=1; rewards "cost" [try] true : 3; endrewards
                """).toString();
    }

    private static double number(JsonNode end) {
        return Double.parseDouble(end.asText());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Pmax=? [ F "won" ] # 0 # 1 # {'value': 1.0, 'max': 1.0, 'min': null, 'proved': true}
            Pmin=? [ F "won" ] # 0 # 0.3333333333333333 # {'value': null}
            R{"cost"}min=? [ F "won" ] # 0 # 6 # {'value': null}
            Rmax=? [ F "won" ] # 0 # Infinity # {'value': 'Infinity', 'interval': ['Infinity', 'Infinity']}
            P>=0.3 [ F "won" ] # 0 # 0.3333333333333333 # {'holds': true, 'proved': true}
            P>=0.4 [ F "won" ] # 1 # 0.3333333333333333 # {'holds': false, 'violationProved': true}
            P>=1/3 [ F "won" ] # 3 # 0.3333333333333333 # {'holds': null, 'proved': false}
            Rmin<=7 [ F "won" ] # 0 # 6 # {'holds': true}
            R<=7 [ F "won" ] # 1 # Infinity # {'holds': false}
            Rmax=? [ C<=2 ] # 0 # 4.5 # {'valueExact': '9/2', 'interval': [4.5, 4.5]}
            """)
    void theIntervalHoldsTheAnswer(String formula, int status, double value, String members) throws IOException {
        assertThat(run("check", model(), "--spec", formula, "--json")).isEqualTo(status);
        JsonNode interval = assertJsonHas(members).get("interval");
        assertThat(value).isBetween(number(interval.get(0)), number(interval.get(1)));
        assertThat(number(interval.get(1))).isLessThanOrEqualTo(number(interval.get(0)) * 1.0001);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            check # R{"cots"}min=? [ C<=2 ] # there is no reward "cots"; did you mean "cost"?
            check # R{2}=? [ C<=2 ] # numbered from 1 to 1
            check # R=? [ I=2 ] # instantaneous reward
            check # R=? [ S ] # long-run average
            check # Pmax=? [ F s=1 ] > Pmin=? [ F s=1 ] # if it stands alone
            check # P>0 [ X P>0 [ F s=1 ] ] # inside another operator
            synth # P>=0.9 [ F "won" ] # needs a step bound
            """)
    void whatIsNotSupportedIsNamed(String command, String formula, String cause) throws IOException {
        assertThat(run(command, model(), "--spec", formula)).isEqualTo(2);
        assertThat(err.toString()).contains(cause);
    }

    /** Only trying twice wins with 3/4, and that costs 3 + 3/2. */
    @Test
    void aHorizonMakesASupervisorPossibleAndItsPriceIsTold() throws IOException {
        assertThat(run(
                        "synth",
                        model(),
                        "--spec",
                        "P>=0.75 [ F \"won\" ]",
                        "--horizon",
                        "2",
                        "--out",
                        file("s.json"),
                        "--json"))
                .isZero();
        JsonNode price =
                assertJsonHas("{'outcome': 'found', 'worstCaseExact': '3/4'}").at("/rewards/0");
        assertThat(List.of(
                        price.at("/unsupervised/minExact").asText(),
                        price.at("/supervised/minExact").asText()))
                .containsExactly("0", "9/2");
        // After its two steps a controller may gamble: 3/4 + 1/4 × 1/3.
        assertThat(run("check", model(), "--spec", "Pmin=? [ F \"won\" ]", "--supervisor", file("s.json"), "--json"))
                .isZero();
        JsonNode interval = assertJsonHas("{'blocking': false}").get("interval");
        assertThat(5 / 6.0).isBetween(number(interval.get(0)), number(interval.get(1)));
    }

    @Test
    void publishedResultsAreMet() throws IOException {
        String corpus = System.getenv("BELAY_CORPUS");
        assumeTrue(
                corpus != null && Files.exists(Path.of(corpus, "unbounded.tsv")),
                "BELAY_CORPUS names no folder with unbounded.tsv");
        List<String> lines = Files.readAllLines(Path.of(corpus, "unbounded.tsv"));
        assertThat(lines).hasSizeGreaterThan(1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            List<String> arguments = new ArrayList<>(List.of(
                    "check", Path.of(corpus, cells[0]).toString(), "--spec", cells[2], "--json", "--timeout", "600"));
            arguments.addAll(cells[1].isEmpty() ? List.of() : List.of("--const", cells[1]));
            assertThat(run(arguments.toArray(String[]::new))).as(line).isZero();
            JsonNode interval = assertJsonHas("{'proved': true}").get("interval");
            assertThat(number(interval.get(0))).as(line).isLessThanOrEqualTo(published(cells[4]));
            assertThat(number(interval.get(1)))
                    .as(line)
                    .isBetween(published(cells[3]), number(interval.get(0)) * 1.001);
        }
    }

    private static double published(String text) {
        return text.equals("Infinity")
                ? Double.POSITIVE_INFINITY
                : Rationals.parse(text).doubleValue();
    }
}
