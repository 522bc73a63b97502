package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import belay.api.BadInputException;
import belay.api.Model;
import belay.api.Monitor;
import belay.api.Supervisor;
import belay.io.json.JsonOutput;
import belay.testing.Models;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs what is exported, and compares every answer with that of {@code belay run}. */
class ExportCommandTest extends ExportedCodeTest {
    private static final List<String> AWKWARD =
            List.of("\"); */ \\", "??/ %s @MODEL@", "\\u0022 é\uD83D\uDE00", "two\nlines\t'''");

    /** Requests for a driver, by number, and the same for {@code belay run}. An action of −1 only asks. */
    private record Script(List<String> calls, List<String> requests) {}

    private String drive(String extension, String calls) throws IOException, InterruptedException {
        return switch (extension) {
            case "py" ->
                execute(calls, "python3", "-B", DRIVERS.resolve("driver.py").toString());
            case "c" -> {
                execute(
                        "",
                        "cc",
                        "-std=c99",
                        "-pedantic",
                        "-Wall",
                        "-Wextra",
                        "-Werror",
                        "-o",
                        "driver",
                        "-I.",
                        DRIVERS.resolve("driver.c").toString(),
                        "Guard.c");
                yield execute(calls, file("driver"));
            }
            default -> {
                Files.copy(DRIVERS.resolve("Driver.java.txt"), folder.resolve("Driver.java"));
                assertThat(ToolProvider.getSystemJavaCompiler()
                                .run(
                                        null,
                                        null,
                                        null,
                                        "-Xlint:all",
                                        "-Werror",
                                        "-proc:none",
                                        "-cp",
                                        folder.toString(),
                                        file("Guard.java"),
                                        file("Driver.java")))
                        .isZero();
                yield execute(
                        calls,
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:-UsePerfData",
                        "-cp",
                        ".",
                        "Driver");
            }
        };
    }

    /** Runs at random, trying observations and actions that are refused too, and goes one step past the horizon. */
    private static Script script(Model model, Monitor monitor, int horizon) {
        Script script = new Script(new ArrayList<>(), new ArrayList<>());
        Random random = new Random(1);
        int tries = 0;
        while (script.calls().size() < 1500) {
            int seen = random.nextInt(model.observations().size());
            script.calls().add(seen + " -1");
            script.requests()
                    .add("{\"observe\": "
                            + JsonOutput.string(model.observations().get(seen)) + "}");
            List<String> enabled =
                    attempt(() -> monitor.observe(model.observations().get(seen)));
            for (boolean taken = enabled.isEmpty(); !taken; ) {
                int action = random.nextInt(model.actions().size());
                script.calls().add(seen + " " + action);
                script.requests()
                        .add("{\"take\": " + JsonOutput.string(model.actions().get(action)) + "}");
                taken = enabled.contains(model.actions().get(action));
                if (taken) {
                    monitor.take(model.actions().get(action));
                }
            }
            if (monitor.step() >= horizon && ++tries % 2 == 0) {
                script.calls().add("-1 -1");
                script.requests().add("{\"reset\": true}");
                monitor.reset();
            }
        }
        return script;
    }

    private static List<String> attempt(Supplier<List<String>> observe) {
        try {
            return observe.get();
        } catch (BadInputException refused) {
            return List.of();
        }
    }

    private void assertAgreesWithRun(String modelFile, String... extensions) throws IOException, InterruptedException {
        Model model = Model.load(Path.of(modelFile));
        Supervisor supervisor = model.loadSupervisor(folder.resolve("s.json"));
        Script script = script(model, supervisor.monitor(), supervisor.horizon().orElse(25));
        assertThat(runWithInput(String.join("\n", script.requests()), "run", modelFile, "--supervisor", file("s.json")))
                .isZero();
        List<String> expected = new ArrayList<>(Stream.concat(model.observations().stream(), model.actions().stream())
                .map(name -> HexFormat.of().formatHex(name.getBytes(StandardCharsets.UTF_8)))
                .toList());
        for (String line : out.toString().lines().toList()) {
            JsonNode answer = new ObjectMapper().readTree(line);
            List<String> enabled =
                    answer.path("enabled").valueStream().map(JsonNode::asText).toList();
            expected.add(
                    answer.has("error")
                            ? "error"
                            : !answer.has("enabled")
                                    ? "ok"
                                    : model.actions().stream()
                                            .map(action -> enabled.contains(action) ? "1" : "0")
                                            .collect(Collectors.joining()));
        }
        assertThat(expected)
                .contains("error", "ok")
                .anyMatch(mask -> mask.matches("[01]*(01|10)[01]*")
                        && mask.length() == model.actions().size());
        for (String extension : extensions) {
            assertThat(run("export", modelFile, "--supervisor", file("s.json"), "--out", file("Guard." + extension)))
                    .as(err.toString())
                    .isZero();
            assertThat(drive(extension, String.join("\n", script.calls()) + "\n")
                            .lines()
                            .toList())
                    .as(extension)
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "tiger.json; P<=0.1 [ F<=6 eaten ]; direct; py c java",
                "machine.json; P>=1 [ G !broken ]; direct; py c",
                "grid-3.json; P<=0.1 [ F<=3 pit ]; shield; py c",
                "grid-3.json; P<=0.1 [ F<=12 pit ]; shield; py",
                "machine.json; P<=0.5 [ F<=30 broken ]; shield; py",
                "grid-3.json; P<=0.1 [ F<=8 pit ] & P>=0.6 [ F<=10 goal ]; shield; py",
                "tiger.json; R>=-12 [ C<=9 ] & P>=0.7 [ F[3,6] free ]; shield; py",
                "tiger.json; P<=0.15 [ F<=2 eaten ] & P>=0.85 [ F<=2 free ]; shield; py"
            })
    void theCodeDecidesAndRefusesAsRunDoes(String model, String formula, String method, String languages)
            throws IOException, InterruptedException {
        assertThat(run(
                        "synth",
                        Models.path(model).toString(),
                        "--spec",
                        formula,
                        "--method",
                        method,
                        "--out",
                        file("s.json")))
                .isZero();
        assertAgreesWithRun(Models.path(model).toString(), languages.split(" "));
    }

    /** Tuning may never choose these, so they are written into the file, whose proof does not rest on them. */
    @Test
    void pythonSpendsAsRunDoesInEveryWay() throws IOException, InterruptedException {
        String model = Models.path("grid-3.json").toString();
        run("synth", model, "--spec", "P<=0.2 [ F<=7 pit ]", "--method", "shield", "--out", file("s.json"));
        Path saved = folder.resolve("s.json");
        Files.writeString(
                saved,
                Files.readString(saved)
                        .replaceFirst(
                                "\\{\"share\".*}", "{\"share\": 0.6, \"cap\": 0.4, \"skew\": 0.6, \"reach\": 6}"));
        assertAgreesWithRun(model, "py");
    }

    /** The C compiler makes the object, or else the C++ compiler takes the file as its own. */
    @ParameterizedTest
    @ValueSource(strings = {"cc -std=c99", "c++ -std=c++11 -x c++"})
    void twoExportsLinkIntoOneProgramInCpp(String compiler) throws IOException, InterruptedException {
        export(Models.path("tiger.json"), "P<=0.15 [ F<=2 eaten ]", "direct", "bold.c");
        export(Models.path("tiger.json"), "P<=0.05 [ F<=2 eaten ]", "direct", "wary.c", "--prefix", "wary");
        export(Models.path("machine.json"), "P>=1 [ G !broken ]", "direct", "whole.c", "--prefix", "SUPERVISOR_");
        execute("", (compiler + " -pedantic -Wall -Wextra -Werror -c bold.c wary.c").split(" "));
        Files.copy(DRIVERS.resolve("several.cpp"), folder.resolve("several.cpp"));
        execute("", "c++ -pedantic -Wall -Wextra -Werror -o several several.cpp bold.o wary.o".split(" "));
        // To open the right door after a sound on the left risks 0.075, which only the first bound allows.
        assertThat(execute("", file("several")).lines()).containsExactly("101", "100", "-1");
    }

    @ParameterizedTest
    @CsvSource({"s.c, 2nd, must be a letter", "s.c, a-b, must be a letter", "s.py, door, only for"})
    void aPrefixThatCannotBeUsedIsRefused(String name, String prefix, String cause) {
        String model = Models.path("tiger.json").toString();
        run("synth", model, "--method", "direct", "--out", file("s.json"));
        assertThat(run("export", model, "--supervisor", file("s.json"), "--out", file(name), "--prefix", prefix))
                .isEqualTo(2);
        assertThat(err.toString()).contains(prefix, cause);
        assertThat(folder.resolve(name)).doesNotExist();
    }

    /** Two steps of listening are forced. Then the worst controller opens the door that it heard, and is eaten with 0.85. */
    @Test
    void pastTheHorizonACheckEnablesEverything() throws IOException {
        String model = Models.path("tiger.json").toString();
        run("synth", model, "--spec", "P<=0 [ F<=2 eaten ]", "--method", "direct", "--out", file("s.json"));
        run("check", model, "--supervisor", file("s.json"), "--spec", "Pmax=? [ F<=3 eaten ]");
        assertThat(out.toString()).contains("0.85");
    }

    @Test
    void namesOfAnyKindStayText() throws IOException, InterruptedException {
        String tiger = Files.readString(Models.path("tiger.json"));
        List<String> plain = List.of("listen", "open_left", "hear_left", "Tiger");
        for (int index = 0; index < plain.size(); index++) {
            tiger = tiger.replace('"' + plain.get(index) + '"', JsonOutput.string(AWKWARD.get(index)));
        }
        String model = Files.writeString(folder.resolve("awkward.json"), tiger).toString();
        assertThat(run("synth", model, "--method", "direct", "--out", file("s.json")))
                .isZero();
        assertAgreesWithRun(model, "py", "c", "java");
        run("export", model, "--supervisor", file("s.json"), "--out", file("s.tex"));
        assertThat(Files.readString(folder.resolve("s.tex"))).startsWith("% Model: two lines");
    }

    @ParameterizedTest
    @ValueSource(strings = {"py", "c", "java", "dot", "svg", "tex", "txt"})
    void eachFileStatesWhatItIsAndWhetherItIsSound(String extension) throws IOException {
        String model = Models.path("tiger.json").toString();
        Path target = folder.resolve("not a class." + extension);
        run("synth", model, "--spec", "P<=0.15 [ F<=2 eaten ]", "--method", "direct", "--out", file("s.json"));
        assertThat(run("export", model, "--supervisor", file("s.json"), "--out", target.toString()))
                .isZero();
        // After one sound, the other door is wrong with 0.15.
        assertThat(Files.readString(target).replace("&lt;", "<"))
                .contains("Tiger", "P<=0.15 [ F<=2 eaten ]", "0.15, proved");
        assertThat(run(
                        "export",
                        model,
                        "--supervisor",
                        file("s.json"),
                        "--spec",
                        "P<=0.1 [ F<=2 eaten ]",
                        "--out",
                        target.toString()))
                .isZero();
        assertThat(err.toString()).contains("it breaks the bound");
        assertThat(Files.readString(target)).contains("NOT SOUND").doesNotContain("proved");
    }

    @Test
    void whatCannotBeExportedIsRefusedWithNothingWritten() {
        String model = Models.path("machine.json").toString();
        run("synth", model, "--spec", "P<=0.5 [ F<=30 broken ]", "--method", "shield", "--out", file("s.json"));
        assertThat(run("export", model, "--supervisor", file("s.json"), "--out", file("s.c")))
                .isEqualTo(3);
        assertThat(err.toString()).contains("can be exported as Python");
        assertThat(run("export", model, "--supervisor", file("s.json"), "--out", file("s.rs")))
                .isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("s.json");
    }

    @Test
    void aPrismModelIsSpokenOfInVariablesAndSavedByItsNames() throws IOException {
        String model = Files.writeString(
                        folder.resolve("m.prism"),
                        "mdp module m row:[0..1]; col:[0..1]; [a] true -> (row'=1); [b] true -> (col'=1); endmodule")
                .toString();
        run("synth", model, "--spec", "P<=0 [ F<=3 row=1 & col=1 ]", "--method", "direct", "--out", file("s.json"));
        assertThat(Files.readString(folder.resolve("s.json"))).contains("\"observation\": \"(1,0)\"");
        run("export", model, "--supervisor", file("s.json"), "--out", file("s.txt"));
        assertThat(Files.readString(folder.resolve("s.txt")))
                .contains("Don't do b on seeing row=1, col=0.")
                .doesNotContain("(1,0)");
    }

    /** One sound makes the belief 0.85, and opening the other door then fails with 0.15. */
    @Test
    void theBeliefIsDrawnAfterAHistoryThatIsAllowed() throws IOException {
        String tiger = Models.path("tiger.json").toString();
        run("synth", tiger, "--spec", "P>=0.8 [ !eaten U<=2 free ]", "--method", "direct", "--out", file("s.json"));
        Function<String, Integer> draw = rest -> run(Stream.concat(
                        Stream.of(
                                "export", tiger, "--supervisor", file("s.json"), "--out", file(rest.split(" ", 2)[0])),
                        Stream.of(rest.split(" ", -1)).skip(1))
                .toArray(String[]::new));
        assertThat(draw.apply("b.svg --belief init listen hear_left")).isZero();
        assertThat(Files.readString(folder.resolve("b.svg")))
                .contains(
                        "tiger_left 0.85, tiger_right 0.15",
                        "enabled, risk 0.15",
                        "disabled, risk 0.85",
                        "only the dots");
        Map.of(
                        "c.svg --belief init open_left done",
                        "at step 1 of the history, the action \"open_left\" is disabled",
                        "c.svg --belief init listen",
                        "must end in an observation",
                        "c.svg --belief init listen hear_lft",
                        "at step 2 of the history, there is no observation",
                        "c.svg --belief --bound 2",
                        "there is no bound 2",
                        "c.svg --bound 1",
                        "only for --belief",
                        "c.py --belief",
                        "must end in .svg, .tex or .txt")
                .forEach((arguments, message) -> {
                    assertThat(draw.apply(arguments)).isEqualTo(2);
                    assertThat(err.toString()).contains(message);
                });
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("s.json", "b.svg");
    }
}
