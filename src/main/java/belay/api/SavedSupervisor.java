package belay.api;

import belay.io.Diagnostic;
import belay.io.TextFile;
import belay.io.json.SupervisorFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A supervisor's file that has been read, but not yet held against a model. {@link Model#loadSupervisor} does both at once. */
public final class SavedSupervisor {
    private final Path path;
    private final SupervisorFile file;
    private final Optional<String> formula;
    private final List<String> warnings;

    private SavedSupervisor(Path path) {
        this.path = path;
        TextFile text = TextFile.read(path);
        warnings = text.warnings().stream().map(Diagnostic::toString).toList();
        file = new SupervisorFile(text);
        formula = file.formula();
    }

    /**
     * Reads an automaton, a shield, or the supervisor that the window saved in a model's file.
     *
     * @throws BadInputException if it cannot be read
     */
    public static SavedSupervisor read(Path file) {
        return Worker.call(() -> new SavedSupervisor(file));
    }

    /** The formula that it was made for, if it names one. A shield always does. */
    public Optional<String> formula() {
        return formula;
    }

    /** What had to be guessed to decode the file. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * The supervisor for a model. A shield's proof is checked again, which needs no search.
     *
     * @throws BadInputException if it is damaged, or was made for another model
     */
    public Supervisor fit(Model model) {
        return Worker.call(() -> Supervisor.read(model, file, path));
    }
}
