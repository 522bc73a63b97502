package belay.cli;

import belay.api.BadConstantException;
import belay.api.Model;
import belay.api.ModelLoader;
import belay.api.SavedSupervisor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model that a command is given, with its constants and its properties file. */
final class ModelInput {
    private static final String NAME_AND_VALUE = "write it as NAME=VALUE, with a point in decimals";

    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "A model in Belay's JSON, .pomdp, the PRISM language or DRN.")
    private Path model;

    @Option(
            names = "--const",
            paramLabel = "NAME=VALUE",
            // A comma that no NAME= follows belongs to a list of values.
            split = ",(?=[^,]*=)|,+$",
            splitSynopsisLabel = ",",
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

    /** By name, the constants that are given as {@code from:step:to} or as a list. */
    Map<String, String> ranges() {
        Map<String, String> ranges = new LinkedHashMap<>();
        for (String setting : constants) {
            String[] sides = setting.split("=", 2);
            if (sides.length == 2 && isRange(sides[1]) && ranges.put(sides[0].strip(), sides[1]) != null) {
                throw badConstant(sides[0].strip() + " is given twice");
            }
        }
        return ranges;
    }

    private static boolean isRange(String value) {
        return value.contains(":") || value.contains(",");
    }

    /** With the {@code chosen} values in place of the ranges. The given formula and the supervisor's may use constants of their own. */
    Model read(
            Terminal terminal, @Nullable String formula, Optional<SavedSupervisor> saved, Map<String, String> chosen) {
        try {
            ModelLoader loader = Model.from(model);
            for (String setting : constants) {
                String[] sides = setting.split("=", 2);
                if (sides.length < 2 || sides[0].isBlank()) {
                    throw badConstant(setting + ": " + NAME_AND_VALUE);
                }
                if (isRange(sides[1]) && !chosen.containsKey(sides[0].strip())) {
                    String form = sides[1].contains(":") ? "a range" : NAME_AND_VALUE + "; a list";
                    throw badConstant(setting + ": " + form + " is for belay sweep");
                }
                loader.constant(sides[0].strip(), chosen.getOrDefault(sides[0].strip(), sides[1]));
            }
            Optional.ofNullable(properties).ifPresent(loader::properties);
            Optional.ofNullable(formula).ifPresent(loader::expecting);
            saved.flatMap(SavedSupervisor::formula).ifPresent(loader::expecting);
            Model read = loader.load();
            read.importSummary().ifPresent(summary -> terminal.message(model + ": note: " + summary));
            read.warnings().forEach(terminal::warn);
            return read;
        } catch (BadConstantException e) {
            throw e.missing().isEmpty()
                    ? badConstant(e.getMessage())
                    : Refusal.badInput(e.getMessage() + "; use --const " + String.join("=…,", e.missing()) + "=…");
        }
    }

    private static Refusal badConstant(String fault) {
        return Refusal.error("--const " + fault);
    }
}
