package belay.ui.files;

import belay.io.TextEncoding;
import belay.io.TextFile;
import belay.io.formats.ModelText;
import belay.model.Pomdp;
import belay.ui.common.Background;
import belay.ui.document.Contents;
import belay.ui.document.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Duration;

/** The file behind the document: what it held when last read or written, and whether either side has changed since. */
final class OpenFile {
    private static final Duration WATCH_INTERVAL = Duration.seconds(2);

    private final Document document;
    final ObjectProperty<Optional<Path>> path = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Contents>> saved =
            new SimpleObjectProperty<>(Optional.of(Contents.of(Pomdp.BLANK, Optional.empty())));
    final BooleanBinding unsaved;
    final BooleanProperty changedOnDisk = new SimpleBooleanProperty();
    private final Background writer = new Background();
    private final Background watcher = new Background();
    private final Timeline watch = new Timeline(new KeyFrame(WATCH_INTERVAL, event -> look()));
    private String stamp = "";
    /** Whether the file holds a text, as opposed to a drawing. */
    private boolean holdsText;

    private TextEncoding encoding = TextEncoding.PLAIN;
    /** The supervisor that was last saved with a copy of a text's model. */
    private Optional<Contents.Attachment> copied = Optional.empty();

    /** For the writer's thread alone. A save that a second one overtakes is never reported, yet has changed the file. */
    private String lastWritten = "";

    OpenFile(Document document) {
        this.document = document;
        Callable<Boolean> differs =
                () -> saved.get().filter(document.contents()::isSameWork).isEmpty();
        unsaved = Bindings.createBooleanBinding(
                differs, saved, document.currentProperty(), document.textProperty(), document.supervisorProperty());
        watch.setCycleCount(Animation.INDEFINITE);
        watch.play();
    }

    /** Changes whenever a file is written. It is empty if there is no such file. */
    static String stampOf(Path file) {
        try {
            BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
            return found.lastModifiedTime() + " " + found.size() + " " + found.fileKey();
        } catch (IOException e) {
            return "";
        }
    }

    /** Where the document is saved. A text is never saved over a drawing's file, nor a drawing over a text's. */
    Optional<Path> target() {
        return path.get().filter(unused -> holdsText == document.text().isPresent());
    }

    String name() {
        String name =
                document.text().map(ModelText::name).orElse(document.model().name());
        return target().map(Path::getFileName).map(Path::toString).orElse(name.isBlank() ? "Untitled" : name);
    }

    String baseName() {
        return target().isPresent()
                ? name().replaceFirst("\\.[^.]*$", "")
                : name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
    }

    /** How the document's text is to be written. */
    TextEncoding encoding() {
        return encoding;
    }

    void open(Contents contents, Optional<Path> file, String fileStamp, TextEncoding written) {
        holdsText = contents.text().isPresent();
        encoding = written;
        adopt(Optional.of(contents), file, fileStamp);
        document.open(contents);
    }

    /** What the file holds now is not known, so saving over it asks first. */
    void recover(Recovery.Left left) {
        open(left.contents(), left.origin(), "", left.encoding());
        saved.set(Optional.empty());
    }

    private void adopt(Optional<Contents> contents, Optional<Path> file, String fileStamp) {
        watcher.cancel();
        stamp = fileStamp;
        path.set(file);
        saved.set(contents);
        changedOnDisk.set(false);
    }

    /** Writes the model as it is now. Unless {@code overwrite} is set, a file that has changed on disk is left alone. */
    void save(Path file, boolean overwrite, Runnable done, Runnable conflict, Consumer<Throwable> failed) {
        Contents contents = document.contents();
        int opening = document.openingsProperty().get();
        String known = stamp;
        TextEncoding style = encoding;
        Supplier<Optional<String>> write = () -> {
            if (!overwrite && !List.of("", known, lastWritten).contains(stampOf(file))) {
                return Optional.empty();
            }
            contents.text()
                    .ifPresentOrElse(
                            text -> TextFile.write(file, style.bytesOf(text.text())),
                            () -> TextFile.write(file, contents.json()));
            lastWritten = stampOf(file);
            return Optional.of(lastWritten);
        };
        Consumer<String> written = fresh -> {
            if (opening == document.openingsProperty().get()) {
                holdsText = contents.text().isPresent();
                encoding =
                        contents.text().map(text -> style.fitting(text.text())).orElse(style);
                boolean whole = !holdsText || contents.supervisor().equals(copied);
                adopt(
                        Optional.of(whole ? contents : contents.withSupervisor(Optional.empty())),
                        Optional.of(file),
                        fresh);
            }
            done.run();
        };
        writer.run(write, fresh -> fresh.ifPresentOrElse(written, conflict), failed);
    }

    /** Writes the model of a text as JSON, with the supervisor, which then counts as saved. */
    void saveCopy(Path file, Runnable done, Consumer<Throwable> failed) {
        Contents contents = document.contents();
        int opening = document.openingsProperty().get();
        Supplier<Path> write = () -> {
            TextFile.write(file, contents.json());
            return file;
        };
        writer.run(
                write,
                unused -> {
                    if (opening == document.openingsProperty().get()) {
                        copied = contents.supervisor();
                        saved.set(saved.get().map(earlier -> earlier.withSupervisor(copied)));
                    }
                    done.run();
                },
                failed);
    }

    private void look() {
        if (!writer.busyProperty().get() && !watcher.busyProperty().get() && !stamp.isEmpty()) {
            Consumer<String> compare = found -> changedOnDisk.set(
                    !found.equals(stamp) && !writer.busyProperty().get());
            target().ifPresent(file -> watcher.run(() -> stampOf(file), compare));
        }
    }

    /** Keeps the window's version, which then counts as unsaved. */
    void keepMine() {
        adopt(Optional.empty(), path.get(), "");
    }

    /** Waits for a save that is under way. */
    void close() {
        watch.stop();
        writer.drain();
    }

    /** Whether the supervisor is all that has changed. */
    boolean isModelSaved() {
        return saved.get().filter(document.contents()::hasSourceOf).isPresent();
    }
}
