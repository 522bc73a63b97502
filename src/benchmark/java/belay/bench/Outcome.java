package belay.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** What came of a process, and how long it took from its start to its exit. */
record Outcome(List<String> command, int status, String output, String errors, double millis) {
    /** The status of one whose time was up. */
    static final int STOPPED = -1;

    static Outcome of(List<String> command, Path folder, Duration timeout) {
        try {
            Path output = Files.createTempFile("belay", ".out");
            Path errors = Files.createTempFile("belay", ".err");
            long began = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(output.toFile())
                    .redirectError(errors.toFile())
                    .start();
            int status = process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS) ? process.exitValue() : STOPPED;
            double millis = Times.since(began);
            end(process);
            return new Outcome(command, status, consume(output), consume(errors), millis);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static void end(Process process) throws InterruptedException {
        if (process.isAlive()) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
    }

    private static String consume(Path log) throws IOException {
        String text = Files.readString(log);
        Files.delete(log);
        return text;
    }

    /** Keeps a failure from being printed as a time. */
    Outcome expecting(int... statuses) {
        if (IntStream.of(statuses).noneMatch(expected -> expected == status)) {
            throw new IllegalStateException(String.join(" ", command) + " ended with " + status + ":\n" + errors);
        }
        return this;
    }

    static JsonNode json(String output) {
        try {
            return new ObjectMapper().readTree(output);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(output, e);
        }
    }
}
