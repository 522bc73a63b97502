package belay.io.json;

import static belay.testing.Models.number;
import static org.assertj.core.api.Assertions.assertThat;

import belay.io.FileException;
import belay.io.ModelFile;
import belay.io.TextFile;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Position;
import belay.model.Start;
import belay.model.State;
import belay.model.Value;
import belay.testing.Damage;
import belay.testing.RandomCase;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelJsonTest {
    private static final String WHOLE = """
            {
              "format": "belay-model/1",
              "name": "A \\"quoted\\" café\\n<b>",
              "description": "Everything that the format can say.",
              "actions": ["go", "wait"],
              "observations": ["near", "far"],
              "initial": {"b": "1/3", "a": "2/3"},
              "available": {"far": ["go"], "init": ["wait"]},
              "constants": {"N": -3, "on": true},
              "states": [
                {
                  "name": "a",
                  "labels": ["home"],
                  "position": [0, -12.5],
                  "values": {"x": 1, "lit": false},
                  "observe": {"far": 0.1, "near": 0.9},
                  "observeAfter": {
                    "wait": {"near": 1}
                  },
                  "next": {
                    "go": {"b": 0.1234567890123456789, "a": 0.8765432109876543211}
                  }
                },
                {
                  "name": "b",
                  "observe": {"far": 1}
                }
              ],
              "specifications": [
                "P<=0.5 [ F<=2 \\"b\\" ]"
              ]
            }
            """;

    @Test
    void readsEveryKeyExactly() {
        ModelFile file = read(WHOLE);
        State first = new State(
                "a",
                List.of("home"),
                new Position(0, -12.5),
                Map.of("far", BigFraction.of(1, 10), "near", BigFraction.of(9, 10)),
                Map.of("wait", Map.of("near", BigFraction.ONE)),
                Map.of("go", Map.of("b", number("1234567890123456789/1e19"), "a", number("8765432109876543211/1e19"))),
                Map.of("x", new Value.Numeric(BigFraction.ONE), "lit", new Value.Truth(false)),
                Map.of());
        assertThat(file.diagnostics()).isEmpty();
        assertThat(file.model().states().get(0)).isEqualTo(first);
        assertThat(file.model().start())
                .isEqualTo(new Start.Drawn(Map.of("a", BigFraction.of(2, 3), "b", BigFraction.of(1, 3))));
        Alphabet alphabet = new Dynamics(file.model()).alphabet();
        assertThat(IntStream.range(0, alphabet.size())
                        .mapToObj(symbol -> alphabet.observationName(symbol) + " " + alphabet.actionName(symbol)))
                .containsExactly("near go", "near wait", "far go", "init wait");
    }

    @Test
    void writesWhatItReadLetterForLetterEvenWithErrors() {
        assertThat(ModelJson.write(read(WHOLE).model())).isEqualTo(WHOLE);
        String broken = WHOLE.replace("\"far\": 1}", "\"nowhere\": 7}");
        assertThat(read(broken).hasErrors()).isTrue();
        assertThat(ModelJson.write(read(broken).model())).isEqualTo(broken);
    }

    @Property(tries = 200, seed = "7")
    void anyModelSurvivesSavingAndOpening(@ForAll Random random) {
        Pomdp model = RandomCase.of(random).model();
        assertThat(read(ModelJson.write(model)).model()).isEqualTo(model);
    }

    @Test
    void aRowThatIsNearlyOneIsDividedByItsSumWithAWarning() {
        ModelFile file = read(WHOLE.replace("\"far\": 0.1, \"near\": 0.9", "\"far\": 0.33333, \"near\": 0.66666"));
        assertThat(file.diagnostics())
                .singleElement()
                .asString()
                .startsWith("m.json:16:7: warning: state \"a\", observations: the probabilities sum to 0.99999");
        assertThat(new Dynamics(file.model()).observations(0, 0))
                .containsExactly(new Chance(0, number("2/3")), new Chance(1, number("1/3")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0.1234567890123456789 | 0.1234367890123456789   | 21:9  | state "a", action "go": the probabilities sum to 0.99998, not 1
            "far": 0.1, "near": 0.9 | "far": -1, "near": 2  | 16:19 | -1 is negative
            "go": {"b"        | "go": {"c"                  | 21:16 | there is no state "c"
            "go": {"b"        | "og": {"b"                  | 21:9  | there is no action "og"
            "far": 1}         | "farr": 1}                  | 26:19 | did you mean "far"?
            "observe": {"far": 1} | "labels": []            | 24:5  | has no observation
            ["go", "wait"]    | ["go", "wait", "go"]        | 5:29  | "go" is declared twice
            ["near", "far"]   | ["near", "far", "init"]     | 6:35  | reserved
            "far": ["go"]     | "far": []                   | 8:17  | at least one action
            "x": 1            | "N": 1                      | 15:18 | both a variable and a constant
            "labels"          | "lables"                    | 13:7  | unknown key "lables"; did you mean "labels"?
            "far": 1}         | "far": 1, "far": 1}         | 26:29 | appears twice
            "1/3"             | "1/0"                       | 7:15  | divides by zero
            "1/3"             | "33%"                       | 7:15  | not a number
            "1/3"             | 1e999999999                 | 7:15  | out of range
            [0, -12.5]        | [0]                         | 14:7  | two numbers
            ["home"]          | "home"                      | 13:7  | "labels" must be a list
            model/1           | model/2                     | 2:3   | needs a newer Belay
            model/1           | supervisor/1                | 2:3   | "belay-model/1" is needed here
            "far": 1}         | "far": 1,}                  | 26:28 | remove the comma
            "far": 0.1,       | "far": 0,1,                 | 16:28 | with a point
            "name": "b",      | "name": "b"                 | 26:7  | a comma or a closing bracket is missing
            "name": "b",      | "name": "b", // why         | 25:20 | no comments
            """)
    void aFaultHasItsPlaceAndCause(String right, String wrong, String place, String cause) {
        assertThat(firstError(WHOLE.replace(right, wrong)))
                .startsWith("m.json:" + place + ": error: ")
                .contains(cause);
    }

    @Test
    void namesACutOffEmptyOrBottomlessFile() {
        assertThat(firstError(WHOLE.substring(0, 300))).contains("cut off");
        assertThat(firstError(" ")).contains("empty");
        assertThat(firstError(WHOLE + "}")).contains("m.json:33:");
        assertThat(firstError("[".repeat(100_000))).contains("limit of 200");
        assertThat(firstError("discount: 0.95")).contains("not one of Belay's JSON files");
    }

    @Property(tries = 3000, seed = "8")
    void aDamagedFileEndsInAModelOrALocatedError(@ForAll Random random) {
        try {
            ModelFile file = read(Damage.of(WHOLE, random));
            assertThat(read(ModelJson.write(file.model())).model()).isEqualTo(file.model());
            if (!file.hasErrors()) {
                assertThat(new Dynamics(file.model()).stateCount()).isPositive();
            }
        } catch (FileException e) {
            assertThat(e.diagnostic().place()).isPresent();
        }
    }

    private static String firstError(String text) {
        try {
            return read(text).diagnostics().get(0).toString();
        } catch (FileException e) {
            return e.getMessage();
        }
    }

    private static ModelFile read(String text) {
        return ModelJson.read(TextFile.of("m.json", text));
    }
}
