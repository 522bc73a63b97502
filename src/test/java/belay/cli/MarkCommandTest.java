package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The target is (aa)*. Worked by hand, its run has six questions: the cells ε and a; not closed; the row a; the cell aa; closed and
 * consistent; and the hypothesis is right.
 */
class MarkCommandTest extends CommandLineTest {
    private static final List<String> ALL_RIGHT = List.of(
            answer(1, "cells", "10"),
            answer(2, "status", "Not closed"),
            answer(2, "row", "a"),
            answer(4, "cells", "1"),
            answer(5, "status", "Closed and consistent"),
            answer(6, "equivalence", "Yes"));

    private static String answer(int step, String topic, String text, String... flags) {
        return "{'step': " + step + ", 'topic': '" + topic + "', 'answer': "
                + (text.isEmpty() ? "null" : "'" + text + "'") + ", 'followed': false"
                + Stream.of(flags).map(flag -> ", '" + flag + "': true").collect(Collectors.joining()) + "}";
    }

    private Path save(String name, String student, List<String> answers) throws IOException {
        String json = """
                {
                  'format': 'belay-practice/1',
                  'student': '%s',
                  'exercise': 'Even',
                  'handler': 'angluin', 'description': 'even', 'reached': 8,
                  'target': {'initial': 'e', 'accepting': ['e'], 'transitions':
                    [{'from': 'e', 'symbol': 'a', 'to': 'o'}, {'from': 'o', 'symbol': 'a', 'to': 'e'}]},
                  'answers': %s
                }
                """.formatted(student, answers);
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), json.replace('\'', '"'));
    }

    private List<String> rows() throws IOException {
        assertThat(run("mark", folder.toString(), "--json", "--out", file("marks.csv")))
                .as(err.toString())
                .isZero();
        List<String> rows = new ArrayList<>();
        assertJsonHas("{}")
                .get("rows")
                .forEach(row -> rows.add(Stream.of("student", "right", "wrong", "skipped", "score")
                        .map(key -> row.get(key).asText())
                        .collect(Collectors.joining(" "))));
        return rows;
    }

    @Test
    void onlyTheFirstTryAtAnUnseenStepCounts() throws IOException {
        save("a.json", "All", ALL_RIGHT);
        save("b.json", "Brief", ALL_RIGHT.subList(0, 3));
        save(
                "c.json",
                "Corrected",
                Stream.concat(
                                Stream.of(answer(1, "cells", "11")),
                                ALL_RIGHT.stream().limit(4))
                        .toList());
        save("d.json", "Ended", List.of(answer(1, "cells", "10", "seen"), answer(6, "equivalence", "Yes", "seen")));
        save("e.json", "Hinted", List.of(answer(1, "cells", "10", "hinted"), answer(2, "status", "Not closed")));
        save("f.json", "Shown", List.of(answer(1, "cells", ""), answer(1, "cells", "10")));
        save("deep/er/g.txt", "Went back", List.of(answer(5, "status", "Not closed"), answer(1, "cells", "10")));
        save("h.json", "Wrong", List.of(answer(1, "cells", "11"), answer(1, "cells", "00")));
        assertThat(rows())
                .containsExactly(
                        "All 6 0 0 1.0",
                        "Brief 3 0 3 0.5",
                        "Corrected 3 1 2 0.5",
                        "Ended 0 0 6 0.0",
                        "Hinted 2 0 4 0.25",
                        "Shown 0 0 6 0.0",
                        "Went back 0 1 5 0.0",
                        "Wrong 0 1 5 0.0");
        assertThat(assertJsonHas("{}").at("/hardest/0"))
                .isEqualTo(
                        parse(
                                "{'question': 'Iteration 1: Filling cells', 'wrong': 2, 'answered': 5, 'mistake': 'ε → 1, a → 1'}"));
    }

    @Test
    void aDamagedFileGetsARowAndNamesStayText() throws IOException {
        save("formula.json", "=1+1", ALL_RIGHT);
        Path cut = save("cut.json", "Cut", ALL_RIGHT);
        Files.writeString(cut, Files.readString(cut).substring(0, 150));
        save("odd.json", "Odd", List.of(answer(3, "oracle", "OracleS")));
        Files.write(folder.resolve("zip.json"), new byte[] {'P', 'K', 3, 4, 0, 0, 0, -1});
        Files.writeString(folder.resolve("notes.txt"), "late");
        assertThat(rows())
                .containsExactly(
                        "=1+1 6 0 0 1.0",
                        "Cut null null null null",
                        "Odd null null null null",
                        "null null null null null");
        assertThat(err.toString()).contains("notes.txt");
        assertThat(Files.readAllLines(folder.resolve("marks.csv")))
                .hasSize(5)
                .contains("formula.json,'=1+1,Even,6,0,0,1.0000,,0,0")
                .anyMatch(line -> line.startsWith("odd.json,Odd,Even,,,,,") && line.contains("answer 1 does not fit"));
        assertThat(run("mark", folder.toString(), "--out", file("formula.json")))
                .isEqualTo(2);
        assertThat(run("mark", file("absent"))).isEqualTo(2);
    }

    @Test
    void practicesOfTheFirstReleaseAreMarked() throws IOException {
        for (String name : List.of("practice.json", "practice-plain.json")) {
            Files.copy(Path.of("src/test/resources/released", name), folder.resolve(name));
        }
        assertThat(rows()).hasSize(2).allMatch(row -> row.startsWith("null 1 1 "));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyNameOfARosterGetsItsOwnFileOfTheSameLength(boolean plain) throws IOException {
        Files.writeString(
                folder.resolve("roster.csv"),
                "\uFEFFName;Id\r\n../Ada L;1\r\nAda L;2\r\nCON;3\r\n",
                StandardCharsets.UTF_16LE);
        assertThat(run(
                        "exercise",
                        "--roster",
                        file("roster.csv"),
                        "--iterations",
                        "3",
                        "--out",
                        file("set"),
                        plain ? "--plain" : "--same-length"))
                .isZero();
        for (String name : List.of("Ada-L-exercise-1", "Ada-L-exercise-2", "CON-exercise-3")) {
            String exercise = file("set/" + name + ".json");
            assertThat(plain ? run("lstar", "--dfa", exercise, "--json") : run("synth", exercise, "--json"))
                    .isZero();
            JsonNode result = assertJsonHas("{}");
            assertThat(
                            plain
                                    ? result.get("equivalenceQueries").asInt()
                                    : result.get("iterations").size())
                    .isEqualTo(3);
        }
        assertThat(run("mark", file("set"), "--json")).isZero();
        assertThat(assertJsonHas("{}").get("rows").findValuesAsText("student"))
                .containsExactlyInAnyOrder("../Ada L", "Ada L", "CON");
        assertThat(out.toString()).contains("this is the exercise as it was set");
    }
}
