package belay.ui.files;

import static java.util.Objects.requireNonNull;

import belay.io.ModelFile;
import belay.io.TextFile;
import belay.io.formats.ModelText;
import belay.io.formats.TextBuild;
import belay.io.json.ModelJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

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
            "night-passage",
            "vault",
            "rover");

    private static final Set<String> TEXTS = Set.of("rover");

    private Samples() {}

    static boolean isText(String name) {
        return TEXTS.contains(name);
    }

    static String fileName(String name) {
        return name + (isText(name) ? ".prism" : ".json");
    }

    static TextFile text(String name) {
        return resource("/belay/samples/", fileName(name));
    }

    /** The first line of a text is its title. */
    static ModelText source(String name) {
        String text = text(name).text();
        return ModelText.of(text.substring("// ".length(), text.indexOf('\n')), text);
    }

    /** A text has its description in the comment under its title. */
    static ModelFile read(String name) {
        if (!isText(name)) {
            return ModelJson.read(text(name));
        }
        ModelText source = source(name);
        String about = source.text()
                .lines()
                .skip(1)
                .takeWhile(line -> line.startsWith("// "))
                .map(line -> line.substring("// ".length()))
                .collect(Collectors.joining(" "));
        return new ModelFile(
                text(name), TextBuild.of(source, Optional.empty()).model().withDescription(about), Map.of(), List.of());
    }

    /** What File > New Text Model starts from. */
    static ModelText starter() {
        return ModelText.of("", resource("/belay/ui/", "starter.prism").text());
    }

    private static TextFile resource(String folder, String name) {
        try (InputStream in = requireNonNull(Samples.class.getResourceAsStream(folder + name))) {
            return TextFile.of(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
