package belay.cli;

import belay.check.Supervisor;
import belay.io.TextFile;
import belay.io.json.SupervisorJson;
import belay.io.text.Prose;
import belay.pctl.Formula;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The supervisor under which a command works. */
final class SupervisorOption {
    @Option(
            names = "--supervisor",
            paramLabel = "FILE",
            description = "Considers only the controllers that this allows.")
    private @Nullable Path path;

    Optional<Supervisor> read(Formula formula, Terminal terminal) {
        if (path == null) {
            return Optional.empty();
        }
        TextFile file = TextFile.read(path);
        file.warnings().forEach(warning -> terminal.message(warning.toString()));
        Supervisor supervisor = SupervisorJson.read(file, formula.dynamics().alphabet());
        if (formula.operators().stream().anyMatch(operator -> operator.horizon() > supervisor.horizon())) {
            terminal.message(path + ": warning: the supervisor governs only the first "
                    + Prose.count(supervisor.horizon(), "decision")
                    + ", and the formula looks further; after that, every action is allowed");
        }
        return Optional.of(supervisor);
    }

    boolean isGiven() {
        return path != null;
    }
}
