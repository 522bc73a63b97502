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

    /** The writer spends nearly all its time with a temporary file, so that is when the signal comes. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aWriteThatASignalEndsLeavesAWholeFileAndNoOther(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path file = folder.resolve("model.json");
        Process process = Jvm.start(EndlessWriter.class, file.toString()).start();
        try {
            while (process.isAlive() && folder.toFile().list().length < 2) {
                Thread.sleep(1);
            }
        } finally {
            process.destroy();
        }
        assertThat(process.waitFor()).as("ended by SIGTERM").isEqualTo(128 + 15);
        assertThat(folder.toFile().list()).containsExactly("model.json");
        assertThat(file).hasSize(EndlessWriter.BYTES);
    }

    static final class EndlessWriter {
        static final int BYTES = 5_000_000;

        private EndlessWriter() {}

        public static void main(String[] arguments) {
            byte[] content = new byte[BYTES];
            while (true) {
                TextFile.write(Path.of(arguments[0]), content);
            }
        }
    }

    static final class LongWriter {
        private LongWriter() {}

        public static void main(String[] arguments) {
            TextFile.write(Path.of(arguments[0]), "new".repeat(100_000));
        }
    }
}
