package belay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this process, and keeps what they print. */
public abstract class CommandLineTest {
    protected final StringWriter out = new StringWriter();
    protected final StringWriter err = new StringWriter();

    @TempDir
    protected Path folder;

    protected int run(String... arguments) {
        return runWithInput("", arguments);
    }

    protected int runWithInput(String input, String... arguments) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        return BelayCommand.run(
                arguments,
                model -> Optional.of("there is no display"),
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err));
    }

    protected String file(String name) {
        return folder.resolve(name).toString();
    }

    protected JsonNode assertJsonHas(String members) throws IOException {
        JsonNode json = new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(out.toString());
        parse(members)
                .properties()
                .forEach(member -> assertThat(json.get(member.getKey()))
                        .as(member.getKey())
                        .isEqualTo(member.getValue()));
        return json;
    }

    protected static JsonNode parse(String json) throws IOException {
        return new ObjectMapper().readTree(json.replace('\'', '"'));
    }

    /** For a test that cannot extend this class. Messages are dropped. */
    public static int run(StringWriter results, String... arguments) {
        return BelayCommand.run(
                arguments,
                model -> Optional.of("there is no display"),
                InputStream.nullInputStream(),
                new PrintWriter(results),
                new PrintWriter(new StringWriter()));
    }
}
