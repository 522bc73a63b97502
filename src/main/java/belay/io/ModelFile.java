package belay.io;

import belay.model.Pomdp;
import belay.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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

    /** The warnings about the file and the problems of the model, in order. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> all = new ArrayList<>(source.warnings());
        problems.forEach((problem, place) ->
                all.add(new Diagnostic(problem.severity(), source.name(), Optional.of(place), problem.message())));
        return List.copyOf(all);
    }

    public boolean hasErrors() {
        return problems.keySet().stream().anyMatch(Problem::isError);
    }
}
