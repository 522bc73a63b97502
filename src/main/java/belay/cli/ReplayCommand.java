package belay.cli;

import belay.api.Replay;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code belay replay}. */
@Command(
        name = "replay",
        mixinStandardHelpOptions = true,
        versionProvider = BelayCommand.Version.class,
        sortOptions = false,
        description = "Lists and marks each answer of a saved practice.")
final class ReplayCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "As the workbench saved it.")
    private Path file = Path.of("");

    @Mixin
    private Timeout timeout;

    @Mixin
    private JsonOption json;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        terminal.print(timeout.insist(() -> Replay.load(file)), json.isSet());
        return ExitStatus.SUCCESS;
    }
}
