package belay.ui;

import static org.assertj.core.api.Assertions.assertThat;

import belay.api.CheckResult;
import belay.api.Method;
import belay.api.Model;
import belay.api.Specification;
import belay.cli.CommandLineTest;
import belay.io.json.ModelJson;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.State;
import belay.testing.BruteForce;
import belay.testing.Models;
import belay.testing.RandomCase;
import belay.testing.RandomRequirement;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** The library, the command line, a sweep and the window, on the same seeded random problems, of which some have rounded rows. */
class AgreementTest extends WindowTest {
    private static final int PROBLEMS = 18;
    private static final Map<String, String> BADGES = Map.of(
            "always-satisfied", "Always satisfied",
            "needs-supervisor", "Needs a supervisor",
            "impossible", "Impossible");

    private record Printed(int status, JsonNode json) {}

    @Test
    void allFourGiveOneVerdictAndCallItProvedAlike() throws IOException {
        open(Optional.empty());
        Set<String> seen = new TreeSet<>();
        Random random = new Random(23);
        for (int index = 0; index < PROBLEMS; index++) {
            RandomCase problem = RandomCase.of(random);
            RandomRequirement first = RandomRequirement.of(problem, random);
            boolean rounded = index % 2 == 1;
            boolean several = index % 3 == 2;
            String formula = first.formula().text()
                    + (several
                            ? " & "
                                    + RandomRequirement.of(problem, random)
                                            .formula()
                                            .text()
                            : "");
            chosen = folder.resolve(index + ".json");
            Files.writeString(
                    chosen,
                    ModelJson.write((rounded ? withAGap(problem.model()) : problem.model())
                            .withSpecifications(List.of(formula))));
            JsonNode row = assertAgreement(formula, first.bound().threshold());
            if (!several) {
                assertThat(row.get("holds").asBoolean()).isEqualTo(first.isSound(BruteForce.ANY));
                assertThat(!row.get("standing").asText().equals("impossible")).isEqualTo(first.isAchievable());
            }
            seen.addAll(List.of(
                    row.get("standing").asText(),
                    "proved " + row.get("proved"),
                    "standing proved " + row.get("standingProved")));
        }
        assertThat(seen).hasSize(7);
    }

    /** Dividing the row by its sum gives the same model again. */
    private static Pomdp withAGap(Pomdp model) {
        List<State> states = new ArrayList<>(model.states());
        Map<String, BigFraction> row = new LinkedHashMap<>(states.get(0).observe());
        row.replaceAll((seen, chance) -> chance.multiply(BigFraction.of(9_999_999, 10_000_000)));
        states.set(0, states.get(0).withObserve(row));
        return model.withStates(states);
    }

    private JsonNode assertAgreement(String formula, BigFraction threshold) throws IOException {
        Specification specification = Model.load(chosen).specification(formula);
        CheckResult library = specification.check();
        JsonNode check = print("check").json();
        JsonNode row = print("sweep", "--bound", Rationals.fraction(threshold))
                .json()
                .get("rows")
                .get(0);
        for (JsonNode other : List.of(check, row)) {
            assertThat(other.get("holds").asBoolean())
                    .as(formula)
                    .isEqualTo(library.holds().orElseThrow());
            assertThat(other.get("proved").asBoolean()).as(formula).isEqualTo(library.isProved());
        }
        assertThat(row.get("maxExact").asText())
                .isEqualTo(Rationals.fraction(library.ranges().get(0).high()));

        String standing = row.get("standing").asText();
        Printed diagnosed = print("diagnose", "--timeout", "60");
        assertThat(diagnosed.json().get("standing").asText()).as(formula).isEqualTo(standing);
        assertThat(diagnosed.json().get("proved")).as(formula).isEqualTo(row.get("standingProved"));
        assertThat(diagnosed.status())
                .isEqualTo(print("synth", "--method", "direct").status());
        assertThat(specification.synthesise(Method.DIRECT).outcome().ordinal())
                .as(formula)
                .isEqualTo(List.of("needs-supervisor", "always-satisfied", "impossible")
                        .indexOf(standing));

        menu("Open…");
        assertThat(text("#verdict"))
                .as(formula)
                .isEqualTo(BADGES.get(standing) + (row.get("standingProved").asBoolean() ? "" : "?"));
        assertThat(text("#readback").startsWith("Not proved")).as(formula).isEqualTo(!library.isProved());
        return row;
    }

    @Test
    void allFourGiveAnIntervalThatHasNotClosed() throws IOException {
        chosen = Models.path("grid-3.json");
        String query = "Pmax=? [ !\"pit\" U \"goal\" ]";
        JsonNode row = print("sweep", "--spec", query, "--const", "slip=0.2:0.1:0.2", "--timeout", "4")
                .json()
                .get("rows")
                .get(0);
        JsonNode check = print("check", "--spec", query, "--const", "slip=0.2", "--timeout", "1")
                .json();
        assertThat(row.get("error").isNull()).isTrue();
        assertThat(row.get("proved")).isEqualTo(check.get("proved"));
        assertThat(row.get("maxInterval").get(0).asDouble())
                .isLessThanOrEqualTo(check.get("interval").get(1).asDouble());
        assertThat(row.get("maxInterval").get(1).asDouble())
                .isGreaterThanOrEqualTo(check.get("interval").get(0).asDouble());
    }

    private Printed print(String command, String... options) throws IOException {
        StringWriter out = new StringWriter();
        int status = CommandLineTest.run(
                out,
                Stream.concat(Stream.of(command, chosen.toString(), "--json"), Stream.of(options))
                        .toArray(String[]::new));
        return new Printed(status, new ObjectMapper().readTree(out.toString()));
    }
}
