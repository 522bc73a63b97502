package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Exports code to the test's folder, and runs programs there. */
abstract class ExportedCodeTest extends CommandLineTest {
    protected static final Path DRIVERS = Path.of("src/test/resources/drivers").toAbsolutePath();

    protected void export(Path model, String formula, String method, String name, String... options) {
        String saved = file(name + ".json");
        assertThat(run("synth", model.toString(), "--spec", formula, "--method", method, "--out", saved))
                .as(err::toString)
                .isZero();
        Stream<String> command = Stream.of("export", model.toString(), "--supervisor", saved, "--out", file(name));
        assertThat(run(Stream.concat(command, Stream.of(options)).toArray(String[]::new)))
                .as(err::toString)
                .isZero();
    }

    protected String execute(String input, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
