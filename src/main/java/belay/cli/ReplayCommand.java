package belay.cli;

import belay.api.Replay;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "replay", description = "Lists and marks each answer of a saved practice.")
final class ReplayCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE", description = "As the workbench saved it.")
    private Path file = Path.of("");

    @Mixin
    private Timeout timeout;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        terminal.print(timeout.insist(() -> Replay.load(file)));
        return ExitStatus.SUCCESS;
    }
}
