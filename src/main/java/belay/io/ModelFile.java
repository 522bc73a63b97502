package belay.io;

import belay.model.Pomdp;
import belay.model.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A model that has been read, with all that is wrong with it. One with errors can be shown and saved, but not checked.
 *
 * @param problems each of {@link belay.model.Validation}'s findings, with its place in the text
 * @param notes for another tool's format, what was read, normalised or dropped
 */
public record ModelFile(
        TextFile source,
        Pomdp model,
        Map<Problem, Place> problems,
        List<String> notes,
        Optional<EmbeddedSupervisor> supervisor) {
    /** With no supervisor. */
    public ModelFile(TextFile source, Pomdp model, Map<Problem, Place> problems, List<String> notes) {
        this(source, model, problems, notes, Optional.empty());
    }

    public ModelFile withSupervisor(Optional<EmbeddedSupervisor> kept) {
        return new ModelFile(source, model, problems, notes, kept);
    }

    /** The warnings about the file and the problems of the model, in order. */
    public List<Diagnostic> diagnostics() {
        Stream<Diagnostic> located = problems.entrySet().stream()
                .map(entry -> new Diagnostic(
                        entry.getKey().severity(),
                        source.name(),
                        Optional.of(entry.getValue()),
                        entry.getKey().message()));
        return Stream.concat(source.warnings().stream(), located).toList();
    }

    public boolean hasErrors() {
        return problems.keySet().stream().anyMatch(Problem::isError);
    }
}
