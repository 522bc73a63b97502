package belay.ui.files;

import belay.io.TextFile;
import belay.io.formats.ModelFormat;
import belay.io.formats.ModelText;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.WindowContext;
import belay.ui.document.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Saves the document, and asks before unsaved work is left. */
final class SaveCommands {
    private final WindowContext context;
    private final Dialogs dialogs;
    private final Document document;
    private final OpenFile file;
    private final Preferences preferences;
    private final Runnable finishTyping;

    SaveCommands(
            WindowContext context, Document document, OpenFile file, Preferences preferences, Runnable finishTyping) {
        this.context = context;
        dialogs = context.dialogs();
        this.document = document;
        this.file = file;
        this.preferences = preferences;
        this.finishTyping = finishTyping;
    }

    /** Continues once the work is saved or discarded. */
    void afterSaving(Runnable then) {
        finishTyping.run();
        if (!file.unsaved.get()) {
            then.run();
            return;
        }
        boolean isText = document.text().isPresent();
        String question =
                (file.isModelSaved() ? "Save the supervisor with " : "Save the changes to ") + file.name() + "?";
        String text = (file.isModelSaved() ? "It is" : "They are") + " lost otherwise.";
        Command save = new Command("Save", () -> save(isText ? () -> afterSaving(then) : then));
        if (isText && file.isModelSaved() && document.contents().supervisor().isPresent()) {
            text += " A text cannot hold it, so it goes into a JSON file, with a copy of the model.";
            save = new Command(
                    "Save…",
                    () -> context.chooser()
                            .toSave("Save the Model and its Supervisor", file.baseName() + ".json")
                            .ifPresent(path -> saveCopy(path, then)));
        }
        dialogs.show(question, text, new Command("Don't Save", then), Dialogs.dismiss("Cancel"), save);
    }

    void save(Runnable then) {
        finishTyping.run();
        file.target().ifPresentOrElse(path -> saveTo(path, false, then), () -> saveAs(then));
    }

    void saveAs(Runnable then) {
        finishTyping.run();
        boolean isText = document.text().isPresent();
        String name =
                isText && file.target().isPresent() ? file.name() : file.baseName() + (isText ? ".prism" : ".json");
        context.chooser().toSave("Save the Model", name).ifPresent(path -> {
            if (isText && ModelFormat.byExtension(path.toString()).equals(Optional.of(ModelFormat.JSON))) {
                saveCopy(path, then);
            } else {
                saveTo(path, true, then);
            }
        });
    }

    private void saveCopy(Path path, Runnable then) {
        if (document.isBehindItsText()) {
            context.inform(
                    "The model was not saved", "JSON holds the model that the text gives, so mend the text first.");
        } else if (file.target().filter(own -> TextFile.isSame(own, path)).isPresent()) {
            context.inform("The model was not saved", "That is the file of the text. Choose another name.");
        } else {
            file.saveCopy(
                    path,
                    () -> {
                        context.tell("Saved a copy as " + path + ". The text is still the source here.");
                        then.run();
                    },
                    failure -> refuse(failure, then));
        }
    }

    private void saveTo(Path path, boolean overwrite, Runnable then) {
        Command replace = new Command("Replace It", () -> saveTo(path, true, then));
        String why = path + " may have been changed since it was opened here.";
        Runnable conflict = () ->
                dialogs.show("Replace the file on disk?", why, replace, Dialogs.dismiss("Cancel"), elsewhere(then));
        List<String> caveats = document.text().map(text -> caveats(text, path)).orElse(List.of());
        Runnable saved = () -> {
            preferences.addRecent(path);
            if (!caveats.isEmpty()) {
                context.tell("The text is saved. " + String.join(" ", caveats));
            }
            then.run();
        };
        file.save(path, overwrite, saved, conflict, failure -> refuse(failure, then));
    }

    private List<String> caveats(ModelText text, Path path) {
        List<String> caveats = new ArrayList<>();
        if (!file.encoding().fitting(text.text()).equals(file.encoding())) {
            caveats.add("It is now in UTF-8, because " + file.encoding().charset() + " lacks some of its characters.");
        }
        text.properties()
                .map(TextFile::name)
                .filter(name -> !ModelFormat.propertiesPath(path)
                        .toAbsolutePath()
                        .equals(Path.of(name).toAbsolutePath()))
                .ifPresent(name -> caveats.add("The formulas of " + name + " stay in that file."));
        if (document.contents().supervisor().isPresent()) {
            caveats.add(
                    "It cannot hold the supervisor: Save As, with a name that ends in .json, keeps that with the model.");
        }
        return caveats;
    }

    private Command elsewhere(Runnable then) {
        return new Command("Save As…", () -> saveAs(then));
    }

    private void refuse(Throwable failure, Runnable then) {
        String text = Background.describe(failure)
                + "\nA file that was there is untouched, and your work is still in this window.";
        dialogs.show("The model was not saved", text, Dialogs.dismiss("Close"), elsewhere(then));
    }
}
