package belay.released;

import static org.assertj.core.api.Assertions.assertThat;

import belay.api.Model;
import belay.cli.CommandLineTest;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that a release saved open whole, and their supervisors decide as they did. */
class SavedFilesTest extends CommandLineTest {
    static Stream<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(Release.FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".json")).sorted().toList().stream();
        }
    }

    static Stream<Path> models() throws IOException {
        return files().filter(file -> Release.json(file).path("format").asText().equals("belay-model/1"));
    }

    /** Each is a command, and then lines of a request, a tab and the answer. */
    static Stream<Named<List<String>>> runs() throws IOException {
        return Stream.of(Files.readString(Release.file("decisions.txt")).split("\n\n"))
                .map(run -> run.lines().toList())
                .map(lines -> Named.of(lines.get(0), lines));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelIsSavedAgainWithAllThatItHeld(Path saved) {
        assertThat(run("convert", saved.toString(), file("again.json")))
                .as(err.toString())
                .isZero();
        assertThat(Release.changes(Release.json(saved), Release.json(folder.resolve("again.json"))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("runs")
    void aSupervisorIsSavedAgainWithAllThatItHeld(List<String> run) {
        String[] words = Release.arguments(run.get(0));
        Path saved = Path.of(words[3]);
        JsonNode before = Release.json(saved);
        String again = Model.load(Path.of(words[1])).loadSupervisor(saved).toJson();
        assertThat(Release.changes(
                        before.has("supervisor") ? before.at("/supervisor/content") : before, Release.json(again)))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("runs")
    void aSupervisorEnablesWhatItDid(List<String> run) {
        List<String[]> exchanges =
                run.stream().skip(1).map(line -> line.split("\t")).toList();
        String requests =
                String.join("\n", exchanges.stream().map(pair -> pair[0]).toList());
        assertThat(runWithInput(requests, Release.arguments(run.get(0))))
                .as(err.toString())
                .isZero();
        List<String> answers = out.toString().lines().toList();
        assertThat(answers).hasSameSizeAs(exchanges);
        for (int line = 0; line < answers.size(); line++) {
            assertThat(Release.changes(Release.json(exchanges.get(line)[1]), Release.json(answers.get(line))))
                    .as("request %d, %s", line + 1, exchanges.get(line)[0])
                    .isEmpty();
        }
    }

    @Test
    void everySavedFileIsPutToUse() throws IOException {
        String commands =
                Files.readString(Release.file("answers.json")) + Files.readString(Release.file("decisions.txt"));
        assertThat(files().map(file -> file.getFileName().toString()))
                .filteredOn(name -> !name.equals("answers.json"))
                .allMatch(name -> commands.contains(" " + name));
    }
}
