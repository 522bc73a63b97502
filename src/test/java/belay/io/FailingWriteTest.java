package belay.io;

import static org.assertj.core.api.Assertions.assertThat;

import belay.testing.Jvm;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FailingWriteTest {
    /** The shell's limit on the size of a file makes the write fail half way, as a full disk does. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aWriteThatFailsHalfWayLeavesTheOldFileAndNoOther(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("model.json"), "old");
        ProcessBuilder writer = Jvm.start(LongWriter.class, file.toString());
        writer.command().addAll(0, List.of("sh", "-c", "ulimit -f 8; exec \"$@\"", "sh"));
        Process process = writer.redirectErrorStream(true).start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("model.json: error: cannot write it");
        process.waitFor();
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("model.json");
    }

    static final class LongWriter {
        private LongWriter() {}

        public static void main(String[] arguments) {
            TextFile.write(Path.of(arguments[0]), "new".repeat(100_000));
        }
    }
}
