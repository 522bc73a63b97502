package belay.released;

import static org.assertj.core.api.Assertions.assertThat;

import belay.cli.CommandLineTest;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A script that was written for a release finds its commands, options, exit statuses and JSON keys. */
class CommandsTest extends CommandLineTest {
    static Stream<Arguments> answers() {
        return Release.json(Release.file("answers.json")).properties().stream()
                .map(answer -> Arguments.of(answer.getKey(), answer.getValue()));
    }

    /** Each is a command and its options. One that takes a value ends in "=" and its choices, if it has any. */
    static List<String> options() throws IOException {
        return Files.readAllLines(Release.file("options.txt"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("answers")
    void aCommandAnswersAsItDid(String command, JsonNode answer) {
        assertThat(run(Release.arguments(command + " --json")))
                .as(err.toString())
                .isEqualTo(answer.get("exit").asInt());
        assertThat(Release.changes(answer.get("json"), Release.json(out.toString())))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("options")
    void aCommandHasTheOptionsThatItHad(String line) {
        List<String> words = List.of(line.split(" "));
        assertThat(run(words.get(0), "--help")).isZero();
        for (String option : words.subList(1, words.size())) {
            String[] parts = option.split("=", -1);
            Matcher listed = Pattern.compile("(?m)^ {2,6}(?:-\\w, )?" + parts[0] + "(?:=(\\S+))?(?!\\S)")
                    .matcher(out.toString());
            assertThat(listed.find()).as("%s is in the help", option).isTrue();
            assertThat(listed.group(1) != null).as("%s takes a value", option).isEqualTo(parts.length > 1);
            if (option.contains("|")) {
                assertThat(listed.group(1).split("\\|")).as(option).contains(parts[1].split("\\|"));
            }
        }
    }
}
