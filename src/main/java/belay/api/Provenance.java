package belay.api;

import belay.io.EmbeddedSupervisor;
import belay.io.TextFile;
import belay.io.prism.Property;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Where a model came from.
 *
 * @param files that were read, the model's own first
 * @param imported what was read, if it was another tool's format
 * @param supervisor the one that the window saved with it
 * @param properties the formulas that came from a properties file
 */
record Provenance(
        List<Path> files,
        Optional<String> imported,
        List<String> warnings,
        Optional<EmbeddedSupervisor> supervisor,
        List<Property> properties) {
    /** Of a model that came from no file. */
    static Provenance made(List<String> warnings) {
        return new Provenance(List.of(), Optional.empty(), List.copyOf(warnings), Optional.empty(), List.of());
    }

    Optional<Property> property(String formula) {
        return properties.stream()
                .filter(property -> property.text().equals(formula))
                .findFirst();
    }

    /** Whether writing Belay's own JSON there only rewrites the model, with no loss. */
    boolean isOwnJson(Path file) {
        return imported.isEmpty() && !files.isEmpty() && TextFile.isSame(file, files.get(0));
    }

    static void refuseToOverwrite(Path out, List<Path> inputs) {
        inputs.stream().filter(read -> TextFile.isSame(out, read)).findFirst().ifPresent(read -> {
            throw new BadInputException(
                    out + ": error: Belay has read " + (out.equals(read) ? "that file" : "that file, as " + read)
                            + ", and will not write over it; choose another name");
        });
    }
}
