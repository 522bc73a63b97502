package belay.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.check.Supervisor;
import belay.io.TextFile;
import belay.model.Alphabet;
import belay.testing.Models;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupervisorJsonTest {
    private static final Alphabet ALPHABET = Models.load("worked-example.json").alphabet();
    private static final String FILE = """
            {
              "format": "belay-supervisor/1",
              "horizon": 3,
              "initial": "q0",
              "transitions": [
                {"from": "q0", "observation": "z1", "action": "a1", "to": "q1"},
                {"from": "q1", "observation": "z2", "action": "a3", "to": "q1"}
              ]
            }
            """;

    @Test
    void aPairWithNoTransitionIsDisabled() {
        Supervisor supervisor = read(FILE);
        assertThat(supervisor.horizon()).isEqualTo(3);
        assertThat(Stream.of("ε", "1", "166", "2", "11", "6")
                        .filter(word -> supervisor.dfa().accepts(Models.word(word))))
                .containsExactly("ε", "1", "166");
    }

    @Test
    void writesWhatItRead() {
        String written = SupervisorJson.write(read(FILE), ALPHABET, Optional.of("P<=0 [ X \"a\" ]"));
        assertThat(written).isEqualTo(FILE.replace("  \"horizon\"", """
                  "formula": "P<=0 [ X \\"a\\" ]",
                  "alphabet": {
                    "observations": ["z1", "z2"],
                    "actions": ["a1", "a2", "a3"],
                    "available": {}
                  },
                  "horizon\"\
                """));
        assertThat(read(written)).isEqualTo(read(FILE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "a3"          | "a9"           | 7:41 | ⟨z2, a9⟩ does not fit the model, which has no action "a9"
            "z2"          | "init"         | 7:20 | no observation "init"
            "horizon": 3  | "horizon": 2.5 | 3:3  | whole number
            "initial": "q0" | "initial": "q9" | 4:3 | no transition leaves the initial state "q9"
            "q1", "observation": "z2", "action": "a3" | "q0", "observation": "z1", "action": "a1" | 7:5 | second transition on ⟨z1, a1⟩
            """)
    void aFaultHasItsPlaceAndCause(String right, String wrong, String place, String cause) {
        assertThatThrownBy(() -> read(FILE.replace(right, wrong)))
                .hasMessageStartingWith("s.json:" + place + ": ")
                .hasMessageContaining(cause);
    }

    private static Supervisor read(String text) {
        return SupervisorJson.read(TextFile.of("s.json", text), ALPHABET);
    }
}
