package belay.api;

import belay.io.Diagnostic;
import belay.io.ModelFile;
import belay.io.Notes;
import belay.io.TextFile;
import belay.io.formats.ModelFormat;
import belay.io.formats.ModelInstantiator;
import belay.io.prism.FileConstants;
import belay.io.prism.PropertiesReader;
import belay.io.text.Prose;
import belay.model.Dynamics;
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
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A model's file, and what is needed to read it. {@link Model#from} gives one. */
public final class ModelLoader {
    private static final int MOST_DIAGNOSTICS = 20;

    private final Path file;
    private final Map<String, Value> constants = new LinkedHashMap<>();
    private final List<String> expected = new ArrayList<>();
    private Optional<Path> properties = Optional.empty();

    ModelLoader(Path file) {
        this.file = file;
    }

    /** Sets a constant of the model or of a formula to a number, such as {@code 4}, {@code 0.1} or {@code 1/3}, or to a truth value. */
    public ModelLoader constant(String name, String value) {
        constants.put(name, parseValue(name, value));
        return this;
    }

    static Value parseValue(String name, String value) {
        try {
            return Value.parse(value);
        } catch (NumberFormatException e) {
            throw new BadConstantException(name, value, String.valueOf(e.getMessage()));
        }
    }

    static void requireSettable(FileConstants declared, String name, Value value) {
        declared.refusal(name, value).ifPresent(cause -> {
            throw new BadConstantException(name, value.written(), cause);
        });
    }

    /** Takes the formulas from a PRISM properties file, in place of the model's own and of any in a file beside it. */
    public ModelLoader properties(Path propertiesFile) {
        properties = Optional.of(propertiesFile);
        return this;
    }

    /** Names a formula that will be asked. A constant that neither the model nor any formula has is refused as a slip. */
    public ModelLoader expecting(String formula) {
        expected.add(formula);
        return this;
    }

    /**
     * Reads the file, which is known by its content.
     *
     * @throws BadInputException if it cannot be read, or the model has errors
     */
    public Model load() {
        return Worker.call(this::read);
    }

    private Model read() {
        TextFile text = TextFile.read(file);
        Optional<Path> beside = properties.isEmpty() ? ModelFormat.propertiesBeside(file, text) : Optional.empty();
        ModelFile read = ModelFormat.read(text, constants, Optional.empty());
        List<String> warnings = new ArrayList<>(warningsOf(read.diagnostics()));
        Notes notes = new Notes();
        // The first note only sums up what was read.
        read.notes().stream().skip(1).forEach(notes::add);
        Optional<Path> source = properties.or(() -> beside);
        PropertiesReader.Reading reading = source.isPresent()
                ? PropertiesReader.read(
                        beside.isPresent() ? read.model() : read.model().withSpecifications(List.of()),
                        TextFile.read(source.get()),
                        notes)
                : new PropertiesReader.Reading(read.model(), List.of(), FileConstants.NONE);
        constants.forEach((name, value) -> requireSettable(reading.constants(), name, value));
        beside.ifPresent(path -> notes.add("the formulas are from " + path));
        notes.list().forEach(note -> warnings.add(file + ": " + Notes.labelled(note)));
        List<Path> files = Stream.concat(Stream.of(file), source.stream()).toList();
        Optional<String> imported = read.notes().stream().findFirst();
        return new Model(
                new Dynamics(withConstants(reading.model())),
                new Provenance(files, imported, List.copyOf(warnings), read.supervisor(), reading.properties()));
    }

    /** Throws, with all of them as its message, if any is an error. */
    static List<String> warningsOf(List<Diagnostic> diagnostics) {
        List<String> lines = new ArrayList<>(diagnostics.stream()
                .sorted(Comparator.comparing(Diagnostic::isError).reversed())
                .limit(MOST_DIAGNOSTICS)
                .map(Diagnostic::toString)
                .toList());
        if (diagnostics.size() > MOST_DIAGNOSTICS) {
            lines.add("… and " + (diagnostics.size() - MOST_DIAGNOSTICS) + " more");
        }
        long errors = diagnostics.stream().filter(Diagnostic::isError).count();
        if (errors > 0) {
            throw new BadInputException(
                    String.join("\n", lines) + "\nThe model has " + Prose.count(errors, "error") + ".");
        }
        return lines;
    }

    private Pomdp withConstants(Pomdp model) {
        String formulas = String.join(" ", expected) + " " + String.join(" ", model.specifications());
        Map<String, Value> values = new LinkedHashMap<>(model.constants());
        constants.forEach((name, value) -> {
            if (model.states().stream().anyMatch(state -> state.values().containsKey(name))) {
                throw new BadConstantException(name, value.written(), "\"" + name + "\" is a variable of the model");
            }
            Pattern word = Pattern.compile("(?U)\\b" + Pattern.quote(name) + "\\b");
            if (!values.containsKey(name) && !word.matcher(formulas).find()) {
                String cause = "neither the model nor the formula has a constant \"" + name + "\"";
                throw new BadConstantException(name, value.written(), cause + Spelling.hint(name, values.keySet()));
            }
            values.put(name, value);
        });
        try {
            return ModelInstantiator.of(model, values);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file + ": error: " + e.getMessage());
        }
    }
}
