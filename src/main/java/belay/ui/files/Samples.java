package belay.ui.files;

import static java.util.Objects.requireNonNull;

import belay.io.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The models that come with Belay. */
final class Samples {
    /** In the order of a course. The first is what Belay opens on. */
    static final List<String> NAMES = List.of(
            "worked-example",
            "crossing",
            "thin-ice",
            "t-maze",
            "tiger",
            "delivery",
            "spare-pump",
            "fog-landing",
            "machine",
            "grid-3",
            "night-passage");

    private Samples() {}

    static TextFile text(String name) {
        try (InputStream in = requireNonNull(Samples.class.getResourceAsStream("/belay/samples/" + name + ".json"))) {
            return TextFile.of(name + ".json", new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
