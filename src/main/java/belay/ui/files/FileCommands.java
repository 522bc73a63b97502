package belay.ui.files;

import belay.analysis.WrittenOut;
import belay.io.FileException;
import belay.io.ModelFile;
import belay.io.Notes;
import belay.io.TextFile;
import belay.io.formats.ModelFormat;
import belay.io.json.ModelJson;
import belay.io.prism.PropertiesReader;
import belay.io.text.Prose;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Problem;
import belay.model.Validation;
import belay.model.Value;
import belay.model.parameter.GridWorld;
import belay.ui.common.Background;
import belay.ui.common.Banner;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Progress;
import belay.ui.common.RefusedException;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.Contents;
import belay.ui.document.Document;
import belay.ui.edit.Layouts;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;

/** The File menu. Nothing here discards unsaved work without asking. */
public final class FileCommands {
    private final WindowContext context;
    private final Dialogs dialogs;
    private final Document document;
    private final Preferences preferences;
    private final OpenFile file;
    private final Autosave autosave;
    private final Runnable finishTyping;
    private final Background reader = new Background();
    private final Background gallery = new Background();
    private final Banner banner = new Banner();
    private final StringBinding title;

    private record Loaded(Pomdp model, ModelFile source, String stamp) {}

    /** {@code finishTyping} applies the text that is still being typed in a field. */
    public FileCommands(
            WindowContext context,
            Document document,
            ConfigFolder home,
            Preferences preferences,
            Runnable finishTyping) {
        this.context = context;
        dialogs = context.dialogs();
        this.document = document;
        this.preferences = preferences;
        this.finishTyping = finishTyping;
        file = new OpenFile(document);
        autosave = new Autosave(home, document, file, dialogs);
        title = Bindings.createStringBinding(
                () -> (file.unsaved.get() ? "● " : "") + name(), file.unsaved, file.path, document.currentProperty());
        Observe.changes(this::noticeChange, file.changedOnDisk);
    }

    private String name() {
        String name = document.model().name();
        return file.path.get().map(Path::getFileName).map(Path::toString).orElse(name.isBlank() ? "Untitled" : name);
    }

    /** The document's name, with a dot before it while it has unsaved changes. */
    public StringBinding titleProperty() {
        return title;
    }

    /** Says that the file has changed on disk. */
    public Node banner() {
        return banner;
    }

    public Node progress() {
        return new Progress(reader, "Opening…");
    }

    /** Opens the given model, or the worked example, and then offers what a crash left. */
    public void start(Optional<Path> model) {
        model.ifPresentOrElse(path -> load(path, Map.of()), () -> loadSample(Samples.NAMES.get(0)));
        autosave.offerRecovery(() -> {
            reader.cancel();
            context.page().set(Page.MODEL);
        });
    }

    public void open(Path path) {
        if (ModelFormat.isProperties(path)) {
            addProperties(path);
        } else {
            afterSaving(() -> load(path, Map.of()));
        }
    }

    private void addProperties(Path path) {
        Notes notes = new Notes();
        Pomdp before = document.model();
        Consumer<Pomdp> add = read -> {
            List<String> formulas = read.specifications();
            int known = before.specifications().size();
            document.edit(
                    "Add formulas", now -> now.withConstants(read.constants()).withSpecifications(formulas));
            document.chooseFormula(Math.max(0, Math.min(known, formulas.size() - 1)));
            notes.add(Prose.count(formulas.size() - known, "formula") + " added to the model");
            context.inform("Properties", ImportDialogs.notes(notes.list()));
        };
        reader.run(() -> PropertiesReader.readInto(before, TextFile.read(path), notes), add, this::refuse);
    }

    private void load(Path path, Map<String, Value> constants) {
        load(() -> ModelFormat.read(path, constants), Optional.of(path));
    }

    private void loadSample(String name) {
        load(() -> ModelJson.read(Samples.text(name)), Optional.empty());
    }

    private void load(Supplier<ModelFile> source, Optional<Path> path) {
        Contents before = document.contents();
        Supplier<Loaded> read = () -> {
            String stamp = path.map(OpenFile::stampOf).orElse("");
            ModelFile found = source.get();
            return new Loaded(Layouts.completed(found.model()), found, stamp);
        };
        Consumer<Loaded> show = loaded -> {
            if (document.contents().equals(before)) {
                show(loaded, path);
            } else {
                afterSaving(() -> show(loaded, path));
            }
        };
        reader.run(read, show, failure -> {
            if (failure instanceof FileException fault
                    && !fault.missingConstants().isEmpty()) {
                ImportDialogs.askConstants(
                        context, fault.missingConstants(), values -> load(path.orElseThrow(), values));
            } else {
                refuse(failure);
            }
        });
    }

    /** Says why a file cannot be opened. */
    public void refuse(Throwable failure) {
        context.inform("The file cannot be opened", ImportDialogs.failure(failure));
    }

    private void show(Loaded loaded, Optional<Path> path) {
        // Another tool's file is never saved over: the model is Belay's from here on, and has no file yet.
        List<String> notes = loaded.source().notes();
        Contents contents = Contents.of(loaded.model(), loaded.source().supervisor());
        file.open(contents, notes.isEmpty() ? path : Optional.empty(), loaded.stamp());
        if (!notes.isEmpty()) {
            Command close = Dialogs.dismiss("Close");
            boolean unlabelled = loaded.model().labels().isEmpty();
            Command[] choices = unlabelled ? new Command[] {close, marking()} : new Command[] {close};
            dialogs.show("Imported " + loaded.model().name(), ImportDialogs.notes(notes), choices);
        }
        path.ifPresent(preferences::addRecent);
        loaded.source().source().warnings().forEach(warning -> context.tell(Widgets.sentence(warning.message())));
        if (loaded.source().hasErrors() || loaded.model().specifications().isEmpty()) {
            context.page().set(Page.MODEL);
        }
    }

    private void noticeChange() {
        if (file.changedOnDisk.get()) {
            banner.show(
                    name() + " has been changed or removed on disk.",
                    new Command("Keep Mine", file::keepMine),
                    new Command("Reload", () -> file.path.get().ifPresent(this::open)));
        } else {
            banner.hide();
        }
    }

    /** Continues once the work is saved or discarded. */
    private void afterSaving(Runnable then) {

        finishTyping.run();
        if (!file.unsaved.get()) {
            then.run();
            return;
        }
        String question = (file.isModelSaved() ? "Save the supervisor with " : "Save the changes to ") + name() + "?";
        String text = (file.isModelSaved() ? "It is" : "They are") + " lost otherwise.";
        Command save = new Command("Save", () -> save(then));
        dialogs.show(question, text, new Command("Don't Save", then), Dialogs.dismiss("Cancel"), save);
    }

    public void close(Runnable then) {
        afterSaving(() -> {
            autosave.close();
            then.run();
        });
    }

    /** Waits for what is being written, and writes nothing more. */
    public void stop() {
        reader.cancel();
        file.close();
        autosave.stop();
    }

    private void save(Runnable then) {
        finishTyping.run();
        file.path.get().ifPresentOrElse(path -> saveTo(path, false, then), () -> saveAs(then));
    }

    private void saveAs(Runnable then) {
        finishTyping.run();
        context.chooser().toSave("Save the Model", baseName() + ".json").ifPresent(path -> saveTo(path, true, then));
    }

    /** The name to suggest for files made from this model, with no extension. */
    public String baseName() {
        return file.path.get().isPresent()
                ? name().replaceFirst("\\.[^.]*$", "")
                : name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
    }

    private void saveTo(Path path, boolean overwrite, Runnable then) {
        Command elsewhere = new Command("Save As…", () -> saveAs(then));
        Command replace = new Command("Replace It", () -> saveTo(path, true, then));
        String why = path + " may have been changed since it was opened here.";
        Runnable conflict =
                () -> dialogs.show("Replace the file on disk?", why, replace, Dialogs.dismiss("Cancel"), elsewhere);
        Runnable saved = () -> {
            preferences.addRecent(path);
            then.run();
        };
        file.save(path, overwrite, saved, conflict, failure -> {
            String text = Background.describe(failure)
                    + "\nA file that was there is untouched, and your work is still in this window.";
            dialogs.show("The model was not saved", text, Dialogs.dismiss("Close"), elsewhere);
        });
    }

    public List<MenuItem> menuItems() {
        Runnable choose = () -> context.chooser().toOpen("Open a Model").ifPresent(this::open);
        List<MenuItem> exports = Stream.of(ModelFormat.CASSANDRA, ModelFormat.PRISM, ModelFormat.DRN)
                .map(format ->
                        new Command("In " + format.title() + "…", () -> exportModel(format, model -> Optional.empty())))
                .map(Command::menuItem)
                .toList();
        return List.of(
                Command.item("New", "Shortcut+N", () -> begin(Pomdp.BLANK, Page.MODEL)),
                Command.item("New Grid World", "Shortcut+Shift+G", () -> begin(GridWorld.fresh(), Page.MODEL)),
                Command.item("Open…", "Shortcut+O", choose),
                preferences.recentMenu(this::open),
                samples().menuItem(),
                new SeparatorMenuItem(),
                Command.item("Save", "Shortcut+S", () -> save(() -> {})),
                Command.item("Save As…", "Shortcut+Shift+S", () -> saveAs(() -> {})),
                Widgets.menu("Export the Model", exports));
    }

    /** Opens a model that has no file, once unsaved work is saved or discarded. */
    public void begin(Pomdp model, Page page) {
        afterSaving(() -> {
            reader.cancel();
            file.open(Contents.of(model, Optional.empty()), Optional.empty(), "");
            context.page().set(page);
        });
    }

    public Command marking() {
        return new Command("Mark Goal and Bad States…", () -> LabelStatesDialog.show(context, document));
    }

    public Command samples() {
        Runnable show = () -> Gallery.show(gallery, dialogs, name -> afterSaving(() -> loadSample(name)));
        return new Command("Samples…", show).icon(Feather.BOOK_OPEN).keys("Shortcut+G");
    }

    /** {@code supervisor} gives the supervisor for the model, if the supervised system is wanted. It runs in the background. */
    public void exportModel(ModelFormat format, Function<Dynamics, Optional<WrittenOut>> supervisor) {
        finishTyping.run();
        Pomdp model = document.model();
        exportWith("Model", baseName() + "." + format.extension(), path -> {
            if (Validation.problems(model).stream().anyMatch(Problem::isError)) {
                throw new RefusedException("Fix the model's errors first. Only Belay's own format can hold them.");
            }
            Optional<WrittenOut> automaton = supervisor.apply(new Dynamics(model));
            ModelFormat.Written written = format.write(model, automaton.map(WrittenOut::supervisor));
            TextFile.write(path, written.text());
            return Stream.concat(automaton.stream().flatMap(found -> found.notes().stream()), written.notes().stream())
                    .toList();
        });
    }

    /** Asks where to write a text, which is made in the background. */
    public void export(String what, String suggestedName, Supplier<String> text) {
        exportWith(what, suggestedName, path -> {
            TextFile.write(path, text.get());
            return List.of();
        });
    }

    /** {@code write} runs in the background, and returns any warnings for the user. */
    public void exportWith(String what, String suggestedName, Function<Path, List<String>> write) {
        context.chooser().toSave("Save the " + what, suggestedName).ifPresent(path -> {
            Background writer = new Background();
            dialogs.showProgress(writer, "Writing " + path.getFileName() + "…");
            Consumer<List<String>> saved = warnings -> {
                context.tell("Saved " + path + ".");
                if (!warnings.isEmpty()) {
                    context.inform(
                            "Saved, with " + Prose.count(warnings.size(), "note"), ImportDialogs.notes(warnings));
                }
            };
            String title = "The " + what.toLowerCase(Locale.ROOT) + " was not saved";
            writer.run(() -> write.apply(path), saved, failure -> context.inform(title, Background.describe(failure)));
        });
    }
}
