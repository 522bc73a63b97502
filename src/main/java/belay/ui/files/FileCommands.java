package belay.ui.files;

import belay.analysis.WrittenOut;
import belay.io.FileException;
import belay.io.ModelFile;
import belay.io.Notes;
import belay.io.TextEncoding;
import belay.io.TextFile;
import belay.io.cassandra.Criterion;
import belay.io.formats.ModelFormat;
import belay.io.formats.ModelText;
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
import belay.ui.document.ConstantsDialog;
import belay.ui.document.Contents;
import belay.ui.document.Document;
import belay.ui.edit.Layouts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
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
    private final SaveCommands saving;
    private final Runnable finishTyping;
    private final Background reader = new Background();
    private final Background gallery = new Background();
    private final Banner banner = new Banner();
    private final StringBinding title;

    private Optional<Command> solving = Optional.empty();
    private Consumer<ModelFile> onOpened = model -> {};
    private BiPredicate<Path, String> otherReader = (path, text) -> false;

    /** {@code source} is a file that has been read as a model. A text is built once it is the document's. */
    private record Loaded(Contents contents, ModelFile source, TextEncoding encoding) {
        static Loaded of(ModelFile read) {
            return new Loaded(
                    Contents.of(Layouts.completed(read.model()), read.supervisor()), read, TextEncoding.PLAIN);
        }

        static Loaded of(ModelText text, TextFile file, TextEncoding encoding) {
            Pomdp unbuilt = Pomdp.BLANK.withName(text.name());
            return new Loaded(
                    Contents.of(unbuilt, Optional.empty()).withText(text),
                    new ModelFile(file, unbuilt, Map.of(), List.of()),
                    encoding);
        }
    }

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
        saving = new SaveCommands(context, document, file, preferences, finishTyping);
        autosave = new Autosave(home, document, file, dialogs);
        title = Bindings.createStringBinding(
                () -> (file.unsaved.get() ? "● " : "") + file.name(),
                file.unsaved,
                file.path,
                document.currentProperty(),
                document.textProperty());
        Observe.changes(this::noticeChange, file.changedOnDisk);
    }

    /** The document's name, with a dot before it while it has unsaved changes. */
    public StringBinding titleProperty() {
        return title;
    }

    /** Says that the file has changed on disk. */
    public Node banner() {
        return banner;
    }

    /** {@code opened} is told of each model that is opened. {@code other} is offered a file that is no model, with its text, and says if it takes it. */
    public void setReaders(Consumer<ModelFile> opened, BiPredicate<Path, String> other) {
        onOpened = opened;
        otherReader = other;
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
            saving.afterSaving(() -> load(path, Map.of()));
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
        Supplier<Loaded> read = () -> {
            TextEncoding encoding = TextFile.encodingOf(path);
            TextFile text = TextFile.of(path, encoding);
            return ModelFormat.of(text) == ModelFormat.PRISM && text.text().length() <= ModelText.LONGEST
                    ? Loaded.of(ModelText.of(path, text, constants), text, encoding)
                    : Loaded.of(ModelFormat.read(
                            text,
                            constants,
                            ModelFormat.propertiesBeside(path, text).map(TextFile::read)));
        };
        load(read, Optional.of(path));
    }

    private void loadSample(String name) {
        Supplier<Loaded> read = () -> Samples.isText(name)
                ? Loaded.of(Samples.source(name), Samples.text(name), TextEncoding.PLAIN)
                : Loaded.of(Samples.read(name));
        load(read, Optional.empty());
    }

    private void load(Supplier<Loaded> source, Optional<Path> path) {
        Contents before = document.contents();
        // The stamp is taken first, so that a change during the reading is noticed.
        Supplier<Map.Entry<String, Loaded>> read =
                () -> Map.entry(path.map(OpenFile::stampOf).orElse(""), source.get());
        Consumer<Map.Entry<String, Loaded>> show = stamped -> {
            Runnable open = () -> show(stamped.getValue(), path, stamped.getKey());
            if (document.contents().isSameWork(before)) {
                open.run();
            } else {
                saving.afterSaving(open);
            }
        };
        reader.run(read, show, failure -> {
            if (failure instanceof FileException fault
                    && !fault.missingConstants().isEmpty()) {
                ConstantsDialog.show(context, fault.missingConstants(), values -> load(path.orElseThrow(), values));
            } else if (!(failure instanceof FileException fault
                    && path.isPresent()
                    && otherReader.test(path.get(), fault.text()))) {
                refuse(failure);
            }
        });
    }

    /** What is offered when an imported file asks for the best value of its rewards. */
    public void setSolving(Command command) {
        solving = Optional.of(command);
    }

    /** Says why a file cannot be opened. */
    public void refuse(Throwable failure) {
        context.inform("The file cannot be opened", ImportDialogs.failure(failure));
    }

    private void show(Loaded loaded, Optional<Path> path, String stamp) {
        // An imported file is never saved over: the model is Belay's from here on, and has no file yet.
        List<String> notes = loaded.source().notes();
        Pomdp model = loaded.contents().model();
        file.open(loaded.contents(), notes.isEmpty() ? path : Optional.empty(), stamp, loaded.encoding());
        if (!notes.isEmpty()) {
            List<Command> choices = new ArrayList<>(List.of(Dialogs.dismiss("Close")));
            if (model.labels().isEmpty()) {
                choices.add(marking());
            }
            solving.filter(unused -> model.discount().isPresent()
                            && !model.specifications().isEmpty())
                    .ifPresent(choices::add);
            dialogs.show("Imported " + model.name(), ImportDialogs.notes(notes), choices.toArray(Command[]::new));
        }
        if (!notes.isEmpty() && loaded.source().source().text().length() > ModelText.LONGEST) {
            context.tell("A file of more than 2,000,000 characters is imported, and is not edited as text.");
        }
        path.ifPresent(preferences::addRecent);
        loaded.source().source().warnings().forEach(warning -> context.tell(Widgets.sentence(warning.message())));
        if (loaded.source().hasErrors()
                || Criterion.statedFormulas(model).isEmpty()
                || model.map().isPresent()) {
            context.page().set(Page.MODEL);
        }
        onOpened.accept(loaded.source());
    }

    private void reload(Path path) {
        Map<String, Value> given = document.text().map(ModelText::given).orElse(Map.of());
        saving.afterSaving(() -> load(path, given));
    }

    private void noticeChange() {
        if (file.changedOnDisk.get()) {
            banner.show(
                    file.name() + " has been changed or removed on disk.",
                    new Command("Keep Mine", file::keepMine),
                    new Command("Reload", () -> file.path.get().ifPresent(this::reload)));
        } else {
            banner.hide();
        }
    }

    public void close(Runnable then) {
        saving.afterSaving(() -> {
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

    /** The name to suggest for files made from this model, with no extension. */
    public String baseName() {
        return file.baseName();
    }

    public List<MenuItem> menuItems() {
        Runnable choose = () -> context.chooser().toOpen("Open a Model").ifPresent(this::open);
        List<MenuItem> exports = Stream.of(ModelFormat.CASSANDRA, ModelFormat.PRISM, ModelFormat.DRN)
                .map(format ->
                        new Command("In " + format.title() + "…", () -> exportModel(format, model -> Optional.empty())))
                .map(Command::menuItem)
                .toList();
        return List.of(
                Command.item("New Drawing", "Shortcut+N", () -> begin(Pomdp.BLANK, Page.MODEL)),
                Command.item("New Text Model", "Shortcut+Shift+T", this::beginText),
                Command.item("New Grid World", "Shortcut+Shift+G", () -> begin(GridWorld.fresh(), Page.MODEL)),
                Command.item("Open…", "Shortcut+O", choose),
                preferences.recentMenu(this::open),
                samples().menuItem(),
                new SeparatorMenuItem(),
                Command.item("Save", "Shortcut+S", () -> saving.save(() -> {})),
                Command.item("Save As…", "Shortcut+Shift+S", () -> saving.saveAs(() -> {})),
                Widgets.menu("Export the Model", exports));
    }

    /** Opens a model that has no file, once unsaved work is saved or discarded. */
    public void begin(Pomdp model, Page page) {
        begin(model, page, () -> {});
    }

    public void begin(Pomdp model, Page page, Runnable then) {
        begin(Contents.of(model, Optional.empty()), page, then);
    }

    private void beginText() {
        begin(Contents.of(Pomdp.BLANK, Optional.empty()).withText(Samples.starter()), Page.MODEL, () -> {});
    }

    private void begin(Contents contents, Page page, Runnable then) {
        saving.afterSaving(() -> {
            reader.cancel();
            file.open(contents, Optional.empty(), "", TextEncoding.PLAIN);
            context.page().set(page);
            then.run();
        });
    }

    public Command marking() {
        return new Command("Mark Goal and Bad States…", () -> LabelStatesDialog.show(context, document))
                .enabledWhen(Bindings.createBooleanBinding(() -> document.text().isEmpty(), document.textProperty()));
    }

    public Command samples() {
        Runnable show = () -> Gallery.show(gallery, dialogs, name -> saving.afterSaving(() -> loadSample(name)));
        return new Command("Samples…", show).icon(Feather.BOOK_OPEN).keys("Shortcut+G");
    }

    /** {@code supervisor} gives the supervisor for the model, if the supervised system is wanted. It runs in the background. */
    public void exportModel(ModelFormat format, Function<Dynamics, Optional<WrittenOut>> supervisor) {
        finishTyping.run();
        if (document.isBehindItsText()) {
            context.tell("The text has not given its model yet. Mend it, or wait until it is built.");
            return;
        }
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
