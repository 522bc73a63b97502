package belay.ui.files;

import belay.io.text.Prose;
import belay.model.Pomdp;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.Observe;
import belay.ui.document.Document;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.util.Duration;

/** Keeps a copy of unsaved work, at most about a second old, and offers what an earlier crash left. */
final class Autosave {
    private static final Duration SAVE_DELAY = Duration.seconds(1);

    private final Recovery recovery;
    private final OpenFile file;
    private final Document document;
    private final Dialogs dialogs;
    private final Background writer = new Background();
    private final PauseTransition timer = new PauseTransition(SAVE_DELAY);
    private Optional<Path> adopted = Optional.empty();
    private boolean warned;
    private boolean closed;

    Autosave(ConfigFolder home, Document document, OpenFile file, Dialogs dialogs) {
        recovery = new Recovery(home);
        this.file = file;
        this.document = document;
        this.dialogs = dialogs;
        timer.setOnFinished(event -> write());
        // The timer is not restarted, so that steady work is saved too.
        Observe.changes(
                timer::play,
                document.currentProperty(),
                document.textProperty(),
                document.supervisorProperty(),
                file.unsaved);
    }

    private void write() {
        if (closed) {
            return;
        }
        if (writer.busyProperty().get()) {
            timer.playFromStart();
            return;
        }
        Optional<Recovery.Copy> unsaved = Optional.of(
                        new Recovery.Copy(document.contents(), file.target(), file.encoding()))
                .filter(model -> file.unsaved.get());
        Optional<Path> old = adopted;
        writer.run(() -> store(unsaved, old), done -> warned = false, failure -> {
            if (!warned) {
                dialogs.tell("Autosave is not working, so save often. " + failure.getMessage());
            }
            warned = true;
        });
    }

    /** A recovered copy is deleted only once this window has its own. */
    private boolean store(Optional<Recovery.Copy> unsaved, Optional<Path> old) {
        try {
            if (unsaved.isPresent()) {
                recovery.keep(unsaved.get());
            } else {
                recovery.drop();
            }
            if (old.isPresent()) {
                Recovery.discard(old.get());
            }
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Nothing is written after this returns. A copy that is there stays. */
    void stop() {
        closed = true;
        timer.stop();
        writer.drain();
    }

    /** For when the user has saved or discarded the work, and the window closes. */
    void close() {
        stop();
        try {
            store(Optional.empty(), adopted);
        } catch (UncheckedIOException e) {
            dialogs.tell("The autosave could not be removed. " + e.getMessage());
        }
    }

    void offerRecovery(Runnable recovered) {
        List<String> unreadable = new CopyOnWriteArrayList<>();
        Consumer<String> warn = why -> dialogs.tell("An autosave cannot be read. " + why);
        Consumer<List<Recovery.Left>> offer = found -> {
            unreadable.stream().findFirst().ifPresent(warn);
            found.stream().findFirst().ifPresent(left -> offer(left, recovered));
        };
        new Background()
                .run(() -> recovery.findLeft(unreadable::add), offer, failure -> warn.accept(failure.getMessage()));
    }

    private void offer(Recovery.Left left, Runnable recovered) {
        String when = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT)
                .format(left.time().toInstant().atZone(ZoneId.systemDefault()));
        Pomdp model = left.contents().model();
        String name =
                left.origin().map(Path::toString).orElse(model.name().isEmpty() ? "an untitled model" : model.name());
        dialogs.show(
                "Recover unsaved work?",
                "Belay ended without saving " + name + ". A copy from " + when + " has "
                        + left.contents()
                                .text()
                                .map(text -> Prose.count(text.text().lines().count(), "line") + " of text")
                                .orElse(Prose.count(model.states().size(), "state"))
                        + (left.contents().supervisor().isPresent() ? " and a supervisor." : "."),
                new Command("Discard It", () -> {
                    adopted = Optional.of(left.copy());
                    write();
                }),
                Dialogs.dismiss("Later"),
                new Command("Recover", () -> {
                    adopted = Optional.of(left.copy());
                    file.recover(left);
                    recovered.run();
                }));
    }
}
