package belay.cli;

import belay.check.Supervisor;
import belay.io.TextFile;
import belay.io.json.SupervisorFile;
import belay.io.text.Prose;
import belay.pctl.Formula;
import belay.synthesis.Supervision;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The supervisor under which a command works: an automaton or a shield. */
final class SupervisorOption {
    @Option(
            names = "--supervisor",
            paramLabel = "FILE",
            description = "An automaton or a shield that the controller must obey.")
    private @Nullable Path path;

    private @Nullable SupervisorFile file;

    Optional<SupervisorFile> file(Terminal terminal) {
        if (path != null && file == null) {
            TextFile text = TextFile.read(path);
            text.warnings().forEach(warning -> terminal.warn(warning.toString()));
            file = new SupervisorFile(text);
        }
        return Optional.ofNullable(file);
    }

    /** The formula that a shield was made for. */
    Supplier<Optional<String>> formula(Terminal terminal) {
        return () -> file(terminal).flatMap(SupervisorFile::formula);
    }

    void warnIfOutlasted(Supervision supervision, Formula formula, Terminal terminal) {
        if (formula.operators().stream()
                .anyMatch(operator ->
                        (operator.isUnbounded() ? Supervisor.FOREVER : operator.horizon()) > supervision.horizon())) {
            terminal.warn(path + ": warning: the supervisor governs only the first "
                    + Prose.count(supervision.horizon(), "decision")
                    + ", and the formula looks further; after that, every action is allowed");
        }
    }

    Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    boolean isGiven() {
        return path != null;
    }
}
