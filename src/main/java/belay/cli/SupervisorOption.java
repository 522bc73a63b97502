package belay.cli;

import belay.api.SavedSupervisor;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The supervisor under which a command works: an automaton or a shield. */
final class SupervisorOption {
    @Option(
            names = "--supervisor",
            paramLabel = "FILE",
            description = "An automaton or a shield that the controller must obey.")
    private @Nullable Path path;

    Optional<SavedSupervisor> read(Terminal terminal) {
        Optional<SavedSupervisor> saved = Optional.ofNullable(path).map(SavedSupervisor::read);
        saved.ifPresent(file -> file.warnings().forEach(terminal::warn));
        return saved;
    }

    /** Passes on what an audit of the supervisor has found. */
    void warn(List<String> findings, Terminal terminal) {
        findings.forEach(finding -> terminal.warn(path + ": warning: " + finding));
    }

    boolean isGiven() {
        return path != null;
    }
}
