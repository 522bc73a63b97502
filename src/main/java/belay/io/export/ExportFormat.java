package belay.io.export;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a supervisor can be written as. */
public enum ExportFormat {
    RULES("Rules", "txt"),
    PYTHON("Python", "py"),
    C("C", "c"),
    JAVA("Java", "java"),
    CSV("CSV", "csv"),
    DOT("DOT", "dot"),
    SVG("SVG", "svg"),
    TIKZ("TikZ", "tex");

    private final String title;
    private final String extension;

    ExportFormat(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    /** By the file's extension. */
    public static Optional<ExportFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst();
    }

    public String title() {
        return title;
    }

    public String extension() {
        return extension;
    }

    /** Whether it can hold a shield that is too large to be written out as an automaton. */
    public boolean takesAnyShield() {
        return this == RULES || this == PYTHON;
    }
}
