package belay.cli;

import belay.api.Model;
import belay.api.SavedSupervisor;
import belay.api.Supervisor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description =
                "Writes a model in another format; with a supervisor, the supervised system in the PRISM language.")
final class ConvertCommand implements Callable<Integer> {

    @Mixin
    private ModelInput input;

    @Parameters(index = "1", paramLabel = "OUT", description = "Ends in .json, .pomdp, .prism, .nm, .pm or .drn.")
    private Path out;

    @Mixin
    private SupervisorOption supervisor;

    @Option(names = "--spec", paramLabel = "FORMULA", description = "Becomes the model's first formula.")
    private @Nullable String specification;

    @Option(
            names = "--map-as-text",
            description = "Writes a painted map as a short PRISM program, and not state by state.")
    private boolean mapAsText;

    @Mixin
    private Timeout timeout;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        return terminal.written(out, timeout.writing("the conversion", this::convert));
    }

    private List<String> convert() {
        Optional<SavedSupervisor> saved = supervisor.read(terminal);
        Model read = input.read(terminal, specification, saved, Map.of());
        Model model = specification == null ? read : read.withFormula(specification);
        if (mapAsText) {
            if (saved.isPresent() || specification != null) {
                throw Refusal.error("--map-as-text writes the map alone, with no supervisor and no formula");
            }
            model.saveMapAsText(out);
            return List.of();
        }
        if (saved.isEmpty()) {
            return model.save(out);
        }
        Supervisor given = saved.get().fit(model);
        List<String> warnings = new ArrayList<>(given.saveSupervisedSystem(out));
        if (specification != null && !given.formula().equals(Optional.of(specification))) {
            FormulaSource other = new FormulaSource(specification, "--spec", OptionalInt.empty());
            if (!other.isQuery()) {
                warnings.addAll(other.workOn(model, terminal, given::audit));
            }
        }
        return warnings.stream().distinct().toList();
    }
}
