package belay.io.formats;

import belay.check.Supervisor;
import belay.io.FileException;
import belay.io.ModelFile;
import belay.io.Notes;
import belay.io.Place;
import belay.io.TextFile;
import belay.io.cassandra.CassandraReader;
import belay.io.cassandra.CassandraWriter;
import belay.io.drn.DrnReader;
import belay.io.drn.DrnWriter;
import belay.io.json.ModelJson;
import belay.io.prism.PrismReader;
import belay.io.prism.PrismWriter;
import belay.io.prism.PropertiesReader;
import belay.io.text.Prose;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Value;
import belay.model.parameter.Constants;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The formats of models. A file is known by what is in it, and only failing that by its extension. */
public enum ModelFormat {
    JSON("Belay's JSON", "\\A\\s*\\{", "json"),
    DRN("Storm's DRN", "(?m)^\\s*@(type|nr_states)\\b", "drn"),
    PRISM(
            "the PRISM language",
            "(?m)^(?![ \\t]*(#|//)).*\\bendmodule\\b|^[ \\t]*(module\\s+\\w+|(po)?mdp[ \\t]*$|dtmc[ \\t]*$)",
            "prism",
            "nm",
            "pm"),
    CASSANDRA("the .pomdp format", "(?m)^[^#/\\n]*\\b(states|actions)\\s*:", "pomdp");

    private static final String UNKNOWN =
            "this is none of the formats that Belay reads: its own JSON, .pomdp, the PRISM language and DRN";

    private final String title;
    private final String mark;
    private final String extensions;

    /** A model as text, and what the format could not hold or made different. */
    public record Written(String text, List<String> notes) {}

    ModelFormat(String title, String mark, String... extensions) {
        this.title = title;
        this.mark = mark;
        this.extensions = String.join(" ", extensions);
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extensions.split(" ", 2)[0];
    }

    public static Optional<ModelFormat> byExtension(String file) {
        return Stream.of(values())
                .filter(format -> List.of(format.extensions.split(" ", -1)).contains(extensionOf(file)))
                .findFirst();
    }

    private static String extensionOf(String file) {
        return file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** Whether a file's name is that of a PRISM properties file. */
    public static boolean isProperties(Path file) {
        return Set.of("props", "pctl", "prop", "csl").contains(extensionOf(file.toString()));
    }

    public static ModelFormat of(TextFile file) {
        return Stream.of(values())
                .filter(format ->
                        Pattern.compile(format.mark).matcher(file.text()).find())
                .findFirst()
                .or(() -> byExtension(file.name()))
                .orElseThrow(() -> file.error(new Place(1, 1), file.text().isBlank() ? "the file is empty" : UNKNOWN));
    }

    /**
     * Reads a model. One in the PRISM language gets the formulas of a {@code .props} file of the same name beside it.
     *
     * @throws FileException with the place and the cause, or the constants that are missing
     */
    public static ModelFile read(Path path, Map<String, Value> constants) {
        TextFile file = TextFile.read(path);
        return read(file, constants, propertiesBeside(path, file).map(TextFile::read));
    }

    /** Where the {@code .props} file of a model would be. */
    public static Path propertiesPath(Path model) {
        return model.resolveSibling(String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", "") + ".props");
    }

    /** The {@code .props} file that goes with a model, if it is in the PRISM language and has one. */
    public static Optional<Path> propertiesBeside(Path path, TextFile model) {
        return Optional.of(propertiesPath(path))
                .filter(found -> of(model) == PRISM && !found.equals(path) && Files.isRegularFile(found));
    }

    public static ModelFile read(TextFile file, Map<String, Value> constants, Optional<TextFile> properties) {
        ModelFormat format = of(file);
        if (format == JSON) {
            return ModelJson.read(file, constants);
        }
        Notes notes = new Notes();
        Pomdp model = format == DRN
                ? DrnReader.read(file, notes)
                : format == PRISM ? PrismReader.read(file, constants, notes) : CassandraReader.read(file, notes);
        if (properties.isPresent()) {
            model = PropertiesReader.readInto(model, properties.get(), notes);
            notes.add("the formulas are from " + properties.get().name());
        }

        String summary = "read as " + format.title + ": " + Prose.size(model);

        List<String> told =
                Stream.concat(Stream.of(summary), notes.list().stream()).toList();
        return new ModelFile(
                file,
                (format == PRISM ? model : model.withDividedRows(notes.gaps())).withName(modelName(file)),
                Map.of(),
                told);
    }

    static String modelName(TextFile file) {
        return file.name().replaceFirst(".*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
    }

    /** Only JSON can hold a model with errors, and only the PRISM language a supervisor. */
    public Written write(Pomdp model, Optional<Supervisor> supervisor) {
        if (supervisor.isPresent() && this != PRISM) {
            throw new IllegalArgumentException("A supervised system is written in the PRISM language");
        }
        Notes notes = new Notes();

        model.discount()
                .filter(discount -> (this == DRN || this == PRISM) && !discount.equals(BigFraction.ONE))
                .ifPresent(discount -> notes.add("the format has no discount; ask for it in a formula, with Cdiscount="
                        + Rationals.exact(discount)));
        String text = switch (this) {
            case JSON -> ModelJson.write(model);
            case DRN -> DrnWriter.write(numbered(model, notes), notes);
            case PRISM -> PrismWriter.write(numbered(model, notes), supervisor, notes);
            case CASSANDRA -> CassandraWriter.write(numbered(model, notes), notes);
        };
        return new Written(text, notes.list());
    }

    private static Dynamics numbered(Pomdp model, Notes notes) {
        if (!Constants.inProbabilities(model).isEmpty()) {
            notes.add("expressions over constants are written as the numbers that they are now");
        }
        Dynamics dynamics = new Dynamics(model);
        if (!dynamics.gaps().isEmpty()) {
            notes.warn("rows that missed a sum of 1 are written divided by their sums, so they will pass for exact");
        }
        return dynamics;
    }
}
