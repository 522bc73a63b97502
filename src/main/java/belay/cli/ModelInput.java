package belay.cli;

import belay.api.BadConstantException;
import belay.api.Model;
import belay.api.ModelLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model that a command is given, with its constants and its properties file. */
final class ModelInput {

    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A model in Belay's JSON, .pomdp, the PRISM language or DRN.")
    private Path model;

    @Option(
            names = "--const",
            paramLabel = "NAME=VALUE",
            split = ",",
            description = "Sets constants of the model or the formula.")
    private List<String> constants = new ArrayList<>();

    @Option(names = "--props", paramLabel = "FILE", description = "Takes the formulas from a PRISM properties file.")
    private @Nullable Path properties;

    boolean hasProperties() {
        return properties != null;
    }

    Path path() {
        return model;
    }

    /** Tells what there is to tell. The {@code expected} formulas may use constants of their own. */
    Model read(Terminal terminal, List<String> expected) {
        try {
            ModelLoader loader = Model.from(model);
            for (String setting : constants) {
                String[] sides = setting.split("=", 2);
                if (sides.length < 2 || sides[0].isBlank()) {
                    throw badConstant(setting + ": write it as NAME=VALUE, with a point in decimals");
                }
                loader.constant(sides[0].strip(), sides[1]);
            }
            Optional.ofNullable(properties).ifPresent(loader::properties);
            expected.forEach(loader::expecting);
            Model read = loader.load();
            read.importSummary().ifPresent(summary -> terminal.message(model + ": note: " + summary));
            read.warnings().forEach(terminal::warn);
            return read;
        } catch (BadConstantException e) {
            throw e.missing().isEmpty()
                    ? badConstant(e.getMessage())
                    : new Refusal(
                            ExitStatus.BAD_INPUT,
                            e.getMessage() + "; use --const " + String.join("=…,", e.missing()) + "=…");
        }
    }

    private static Refusal badConstant(String fault) {
        return new Refusal(ExitStatus.BAD_INPUT, "error: --const " + fault);
    }
}
