package belay.cli;

import belay.api.SavedSupervisor;
import java.nio.file.Path;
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

    boolean isGiven() {
        return path != null;
    }
}
