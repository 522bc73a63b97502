package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConjunctionTest extends CommandLineTest {
    private static final String TIGER = "sample-models/tiger.json";
    private static final String RARELY_EATEN = "P<=0.05 [ F<=4 \"eaten\" ]";

    @ParameterizedTest
    @ValueSource(strings = {"--method=direct", "--widen"})
    void oneSupervisorKeepsBothBounds(String method) throws IOException {
        String both = RARELY_EATEN + " & P>=0.8 [ F<=4 \"free\" ]";
        assertThat(run("synth", TIGER, "--spec", both, method, "--out", file("s.json"), "--json"))
                .isZero();
        JsonNode operators = assertJsonHas("{'outcome': 'found', 'proved': true, 'maximal': true, 'conflict': null}")
                .get("operators");
        assertThat(operators.at("/0/worstCase").asDouble()).isBetween(0.001, 0.05);
        assertThat(operators.at("/1/worstCase").asDouble()).isBetween(0.8, 0.9);
        assertThat(run("check", TIGER, "--spec", both, "--supervisor", file("s.json")))
                .isZero();
    }

    @Test
    void aShieldProvesBothBoundsAndEachAloneAndNoTighterOne() throws IOException {
        String free = "P>=0.9 [ F<=12 \"free\" ]";
        String both = "P<=0.05 [ F<=20 \"eaten\" ] & " + free;
        assertThat(run("synth", TIGER, "--spec", both, "--method=shield", "--out", file("s.json"), "--json"))
                .isZero();
        assertThat(assertJsonHas("{'kind': 'shield', 'proved': true}")
                        .get("operators")
                        .findValuesAsText("worstCase"))
                .containsExactly("0.05", "0.9");
        assertThat(run("check", TIGER, "--spec", both, "--supervisor", file("s.json")))
                .isZero();
        assertThat(run("check", TIGER, "--spec", free, "--supervisor", file("s.json")))
                .isZero();
        assertThat(run("check", TIGER, "--spec", free.replace("0.9", "0.91"), "--supervisor", file("s.json")))
                .isEqualTo(2);
        assertThat(err.toString()).contains("does not prove the tighter");
    }

    @Test
    void theTraceNamesTheBoundThatIsBroken() {
        assertThat(run("synth", TIGER, "--spec", RARELY_EATEN + " & P>=0.8 [ F<=4 \"free\" ]", "--trace"))
                .isZero();
        assertThat(out.toString())
                .contains(
                        "Each bound has a budget of its own: 0.05 and 0.2.",
                        "Bound 2 is broken.",
                        "each bound is kept even by its own worst controller");
    }

    @Test
    void theBoundsThatConflictAreNamed() throws IOException {
        String eager = "P>=0.9 [ F<=4 \"free\" ]";
        assertThat(run("synth", TIGER, "--spec", RARELY_EATEN + " & R>=-99 [ C<=2 ] & " + eager, "--json"))
                .isOne();
        assertThat(assertJsonHas("{'outcome': 'impossible', 'proved': true}").get("conflict"))
                .map(JsonNode::asText)
                .containsExactly(RARELY_EATEN, eager);
    }

    @Test
    void allJoinsTheBoundsAndLeavesQueriesOut() throws IOException {
        Path properties = Files.writeString(
                folder.resolve("p.props"), RARELY_EATEN + "; Pmax=? [ F \"free\" ]; P>=0.8 [ F \"free\" ];");
        assertThat(run("synth", TIGER, "--props", properties.toString(), "--all", "--horizon", "4", "--json"))
                .isZero();
        assertThat(assertJsonHas("{'outcome': 'found'}").get("operators").findValuesAsText("formula"))
                .containsExactly(RARELY_EATEN, "P>=0.8 [ F<=4 \"free\" ]");
        assertThat(err.toString()).contains("left out", "Pmax=?");
    }
}
