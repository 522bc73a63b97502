package belay.ui.files;

import belay.io.FileException;
import belay.io.ModelFile;
import belay.io.TextEncoding;
import belay.io.TextFile;
import belay.io.formats.ModelFormat;
import belay.io.formats.ModelText;
import belay.io.json.ModelJson;
import belay.io.prism.PrismText;
import belay.model.Pomdp;
import belay.model.Value;
import belay.ui.document.Contents;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Copies of unsaved work. Each running Belay holds a lock beside its copy, and the system lets go of that lock when the
 * process dies. So a copy whose lock is free was left by a crash, and two windows never take each other's.
 */
final class Recovery {
    private static final int MOST_STATES_BESIDE_A_TEXT = 500;
    private static final String PREFIX = "unsaved-";
    private static final String COPY = ".json";
    private static final String TEXT = ".prism";
    private static final String LOCK = ".lock";
    private static final String ORIGIN = ".origin";

    private final ConfigFolder home;
    private final String name = PREFIX + UUID.randomUUID();
    private @Nullable FileChannel lock;

    /** Work that a crash left, and the file that it belongs to, if it had one. */
    record Left(Path copy, Contents contents, Optional<Path> origin, TextEncoding encoding, FileTime time) {}

    /** Work to keep, the file that it belongs to, and how that writes a text. */
    record Copy(Contents contents, Optional<Path> origin, TextEncoding encoding) {}

    Recovery(ConfigFolder home) {
        this.home = home;
    }

    /** A text is kept as it would be saved, beside the last model that it gave. */
    synchronized void keep(Copy work) throws IOException {
        if (lock == null || !lock.isOpen()) {
            lock = FileChannel.open(home.file(name + LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock.tryLock();
        }
        TextFile.write(
                home.file(name + ORIGIN),
                work.origin().map(file -> file.toAbsolutePath().toString()).orElse(""));
        Optional<ModelText> text = work.contents().text();
        if (text.isPresent()) {
            TextFile.write(
                    home.file(name + TEXT), work.encoding().bytesOf(text.get().text()));
        }
        TextFile.write(home.file(name + COPY), lean(work.contents()).json());
        if (text.isEmpty()) {
            Files.deleteIfExists(home.file(name + TEXT));
        }
    }

    /** To write a large model after each pause in typing would slow the next build, and its text gives it again. */
    private static Contents lean(Contents work) {
        Pomdp model = work.model();
        return work.text().isPresent()
                        && work.supervisor().isEmpty()
                        && model.states().size() > MOST_STATES_BESIDE_A_TEXT
                ? Contents.of(Pomdp.BLANK.withName(model.name()).withConstants(model.constants()), Optional.empty())
                : work;
    }

    /** For when there is nothing unsaved. */
    synchronized void drop() throws IOException {
        if (lock != null) {
            lock.close();
            lock = null;
            discard(home.folder().resolve(name + COPY));
        }
    }

    static void discard(Path copy) throws IOException {
        for (String ending : List.of(COPY, TEXT, ORIGIN, LOCK)) {
            Files.deleteIfExists(sibling(copy, ending));
        }
    }

    /** The newest first. A copy that cannot be read stays where it is, and {@code unreadable} is told why. */
    List<Left> findLeft(Consumer<String> unreadable) {
        List<Left> found = new ArrayList<>();
        if (Files.isDirectory(home.folder())) {
            try (DirectoryStream<Path> copies = Files.newDirectoryStream(home.folder(), PREFIX + "*" + COPY)) {
                for (Path copy : copies) {
                    try {
                        if (!copy.endsWith(name + COPY) && isAbandoned(copy)) {
                            found.add(read(copy));
                        }
                    } catch (FileException | IOException e) {
                        unreadable.accept(String.valueOf(e.getMessage()));
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        found.sort(Comparator.comparing(Left::time).reversed());
        return found;
    }

    private static Left read(Path copy) throws IOException {
        ModelFile file = ModelJson.read(TextFile.read(copy));
        Contents contents = Contents.of(file.model(), file.supervisor());
        Optional<Path> origin = origin(sibling(copy, ORIGIN));
        TextEncoding encoding = TextEncoding.PLAIN;
        if (Files.exists(sibling(copy, TEXT))) {
            encoding = TextFile.encodingOf(sibling(copy, TEXT));
            Optional<TextFile> properties = origin.map(ModelFormat::propertiesPath)
                    .filter(Files::isRegularFile)
                    .map(TextFile::read);
            Map<String, Value> given = new HashMap<>(file.model().constants());
            PrismText.constants(encoding.text())
                    .forEach((constant, value) -> value.ifPresent(unused -> given.remove(constant)));
            contents = contents.withText(new ModelText(file.model().name(), encoding.text(), given, properties));
        }
        return new Left(copy, contents, origin, encoding, Files.getLastModifiedTime(copy));
    }

    /** The work is worth having back even if it is not known where it belongs. */
    private static Optional<Path> origin(Path note) {
        try {
            return Optional.of(Files.readString(note))
                    .filter(path -> !path.isEmpty())
                    .map(Path::of);
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static boolean isAbandoned(Path copy) throws IOException {
        try (FileChannel channel =
                FileChannel.open(sibling(copy, LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private static Path sibling(Path copy, String ending) {
        String file = String.valueOf(copy.getFileName());
        return copy.resolveSibling(file.substring(0, file.length() - COPY.length()) + ending);
    }
}
