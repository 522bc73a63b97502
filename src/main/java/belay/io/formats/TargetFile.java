package belay.io.formats;

import belay.io.TextFile;
import belay.io.json.TargetJson;
import belay.learn.language.Target;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A DFA for plain L*, from a file. */
public final class TargetFile {
    private TargetFile() {}

    /** It is an automaton as {@code belay lstar} writes it, or any model that is one. Throws a {@link FileException}. */
    public static Target read(Path path) {
        TextFile file = TextFile.read(path);
        return TargetJson.read(file, String.valueOf(path.getFileName())).orElseGet(() -> {
            try {
                return Target.ofModel(
                        ModelFormat.read(file, Map.of(), Optional.empty()).model());
            } catch (IllegalArgumentException e) {
                throw file.error(String.valueOf(e.getMessage()));
            }
        });
    }
}
