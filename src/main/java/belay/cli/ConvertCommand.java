package belay.cli;

import belay.api.Model;
import belay.api.SavedSupervisor;
import belay.api.Supervisor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code belay convert}. */
@Command(
        name = "convert",
        mixinStandardHelpOptions = true,
        versionProvider = BelayCommand.Version.class,
        sortOptions = false,
        description =
                "Writes a model in another format; with a supervisor, the supervised system in the PRISM language.")
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ModelInput input;

    @Parameters(index = "1", paramLabel = "OUT", description = "Ends in .json, .pomdp, .prism, .nm, .pm or .drn.")
    private Path out;

    @Mixin
    private SupervisorOption supervisor;

    @Option(names = "--spec", paramLabel = "FORMULA", description = "Becomes the model's first formula.")
    private @Nullable String specification;

    @Mixin
    private Timeout timeout;

    @Mixin
    private JsonOption json;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        return Writing.of(out, "the conversion", timeout, json.isSet(), terminal, () -> convert(terminal));
    }

    private List<String> convert(Terminal terminal) {
        Optional<SavedSupervisor> saved = supervisor.read(terminal);
        Model read = input.read(
                terminal,
                Stream.concat(Stream.ofNullable(specification), saved.flatMap(SavedSupervisor::formula).stream())
                        .toList());
        Model model = specification == null ? read : read.withFormula(specification);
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
