package belay.api;

import belay.io.KeptSupervisor;
import belay.io.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Where a model came from.
 *
 * @param files that were read, the model's own first
 * @param imported what was read, if it was another tool's format
 * @param supervisor the one that the window saved with it
 */
record Provenance(
        List<Path> files, Optional<String> imported, List<String> warnings, Optional<KeptSupervisor> supervisor) {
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
