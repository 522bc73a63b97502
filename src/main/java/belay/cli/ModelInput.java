package belay.cli;

import belay.io.Diagnostic;
import belay.io.KeptSupervisor;
import belay.io.ModelFile;
import belay.io.Notes;
import belay.io.TextFile;
import belay.io.formats.ModelFormat;
import belay.io.prism.PropertiesReader;
import belay.io.text.Prose;
import belay.model.Pomdp;
import belay.model.Spelling;
import belay.model.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model that a command is given, with its constants and its properties file. */
final class ModelInput {
    private static final int MOST_DIAGNOSTICS = 20;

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

    private volatile Optional<KeptSupervisor> kept = Optional.empty();
    private Optional<Path> output = Optional.empty();

    /** Names the file that the command will write, so that reading it is refused. */
    void willWrite(Path out) {
        output = Optional.of(out);
    }

    void refuseToOverwrite(Path read) {
        output.filter(out -> TextFile.isSame(out, read)).ifPresent(out -> {
            throw new Refusal(
                    ExitStatus.BAD_INPUT,
                    out + ": error: this command reads " + (out.equals(read) ? "that file" : "that file, as " + read)
                            + ", and will not write over it; choose another name");
        });
    }

    /** The supervisor that the window saved with the model, once that has been read. */
    Optional<KeptSupervisor> kept() {
        return kept;
    }

    boolean hasProperties() {
        return properties != null;
    }

    Path path() {
        return model;
    }

    /** Tells what there is to tell, and refuses a model with errors. {@code formula} may use constants of its own. */
    Pomdp read(Terminal terminal, String formula) {
        Map<String, Value> given = given();
        TextFile text = TextFile.read(model);
        // With --props, the file beside the model is left alone, constants and all.
        Optional<Path> beside = properties == null ? ModelFormat.propertiesBeside(model, text) : Optional.empty();
        Stream.of(Stream.of(model), beside.stream(), Stream.ofNullable(properties))
                .flatMap(Function.identity())
                .forEach(this::refuseToOverwrite);
        ModelFile file = ModelFormat.read(text, given, beside.map(TextFile::read));

        kept = file.supervisor();
        List<Diagnostic> diagnostics = file.diagnostics().stream()
                .sorted(Comparator.comparing(Diagnostic::isError).reversed())
                .toList();
        diagnostics.stream().limit(MOST_DIAGNOSTICS).forEach(diagnostic -> terminal.warn(diagnostic.toString()));
        if (diagnostics.size() > MOST_DIAGNOSTICS) {
            terminal.warn("… and " + (diagnostics.size() - MOST_DIAGNOSTICS) + " more");
        }
        if (file.hasErrors()) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT,
                    "The model has "
                            + Prose.count(
                                    diagnostics.stream()
                                            .filter(Diagnostic::isError)
                                            .count(),
                                    "error") + ".");
        }
        Notes notes = new Notes();
        // The first note only sums up what was read.
        file.notes().stream().limit(1).forEach(summary -> terminal.message(model + ": note: " + summary));
        file.notes().stream().skip(1).forEach(notes::add);
        Pomdp read = properties == null
                ? file.model()
                : PropertiesReader.readInto(
                        file.model().withSpecifications(List.of()), TextFile.read(properties), notes);
        notes.list().forEach(note -> terminal.warn(model + ": " + Notes.labelled(note)));
        return withConstants(read, given, formula + " " + String.join(" ", read.specifications()));
    }

    private Map<String, Value> given() {
        Map<String, Value> values = new LinkedHashMap<>();
        for (String setting : constants) {
            String[] sides = setting.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                throw badConstant(setting, "write it as NAME=VALUE, with a point in decimals");
            }
            try {
                values.put(sides[0].strip(), Value.parse(sides[1]));
            } catch (NumberFormatException e) {
                throw badConstant(setting, String.valueOf(e.getMessage()));
            }
        }
        return values;
    }

    private static Pomdp withConstants(Pomdp pomdp, Map<String, Value> given, String formulas) {
        Map<String, Value> values = new LinkedHashMap<>(pomdp.constants());
        given.forEach((name, value) -> {
            String setting = name + "=" + value.written();
            if (pomdp.states().stream().anyMatch(state -> state.values().containsKey(name))) {
                throw badConstant(setting, "\"" + name + "\" is a variable of the model");
            }
            if (!values.containsKey(name)
                    && !Pattern.compile("(?U)\\b" + Pattern.quote(name) + "\\b")
                            .matcher(formulas)
                            .find()) {
                throw badConstant(
                        setting,
                        "neither the model nor the formula has a constant \"" + name + "\""
                                + Spelling.hint(name, values.keySet()));
            }
            values.put(name, value);
        });
        return pomdp.withConstants(values);
    }

    private static Refusal badConstant(String setting, String cause) {
        return new Refusal(ExitStatus.BAD_INPUT, "error: --const " + setting + ": " + cause);
    }
}
