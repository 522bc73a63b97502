package belay.cli;

import belay.api.MarkSheet;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "mark", description = "Marks a folder of practices, and lists what the class most often got wrong.")
final class MarkCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FOLDER",
            description = "The practices that the students saved, in it or in its subfolders.")
    private Path folder = Path.of("");

    @Option(names = "--out", paramLabel = "FILE", description = "Writes the marks as CSV.")
    private @Nullable Path out;

    @Mixin
    private Timeout timeout;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        MarkSheet marks = timeout.insist(() -> MarkSheet.of(folder));
        Optional.ofNullable(out).ifPresent(marks::saveCsv);
        terminal.print(marks);
        return ExitStatus.SUCCESS;
    }
}
