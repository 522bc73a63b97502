package belay.ui.teaching;

import belay.analysis.HandlerTrial;
import belay.io.ModelFile;
import belay.io.TextFile;
import belay.io.figure.TextTable;
import belay.io.json.ExerciseJson;
import belay.io.json.TranscriptJson;
import belay.io.practice.Marks;
import belay.io.report.ClassMarks;
import belay.learn.CounterexampleHandler;
import belay.learn.Handlers;
import belay.learn.language.Target;
import belay.synthesis.Run;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Lazy;
import belay.ui.common.Page;
import belay.ui.common.TextGrid;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.Document;
import belay.ui.export.FigureExportDialog;
import belay.ui.files.FileCommands;
import belay.ui.learn.practice.Practices;
import belay.ui.session.LearnSession;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;

/** The commands for plain L*, counterexample handlers, exercises and saved practice. */
public final class TeachingCommands {
    private final LearnSession session;
    private final WindowContext context;
    private final FileCommands files;
    private final Document document;
    private final Practices practices;
    private final ObjectProperty<Optional<MarksDialog>> marked = new SimpleObjectProperty<>(Optional.empty());
    private final Lazy<LanguageBar> bar;
    private final ObjectProperty<Optional<ReplayDialog>> replayed = new SimpleObjectProperty<>(Optional.empty());
    private final Background background = new Background();

    public TeachingCommands(
            LearnSession session, Document document, WindowContext context, FileCommands files, Practices practices) {
        this.practices = practices;
        this.document = document;
        files.setReaders(this::noticeExercise, this::openPractice);
        this.session = session;
        this.context = context;
        this.files = files;
        bar = new Lazy<>(() -> new LanguageBar(session, document, context, files));
    }

    /** Whether the bar stands in place of the formula. */
    public BooleanBinding showsLanguage() {
        return context.page()
                .isEqualTo(Page.LEARN)
                .and(Bindings.createBooleanBinding(
                        session.source()::isPlain, session.source().guestProperty()));
    }

    public LanguageBar bar() {
        return bar.get();
    }

    private void noticeExercise(ModelFile model) {
        background.run(() -> ExerciseJson.read(model), found -> found.ifPresent(this::begin), files::refuse);
    }

    /** The model is parted from its file, since saving it there would lose whose exercise it is. */
    private void begin(ExerciseJson.Opened opened) {
        files.begin(document.model(), Page.LEARN, () -> practices.begin(opened.exercise(), opened.assignment()));
    }

    /** Returns false if the text of the file is no practice. */
    private boolean openPractice(Path path, String text) {
        boolean practice = TranscriptJson.isPractice(text);
        if (practice) {
            replay(path);
        }
        return practice;
    }

    public List<MenuItem> menuItems() {
        List<MenuItem> handlers = new ArrayList<>(Widgets.radioItems(
                Handlers.ALL, CounterexampleHandler::title, session.source().handlerProperty()));
        handlers.addAll(List.of(new SeparatorMenuItem(), Widgets.item("Compare the Handlers…", this::compare)));
        Command plain = new Command("Plain L*", this::showPlain).keys("Shortcut+Shift+L");
        Command back =
                new Command("Back to the Replayed Answers", () -> replayed.get().ifPresent(ReplayDialog::show));
        List<MenuItem> exercises = Command.menuItems(
                new Command("New Exercise…", () -> new ExerciseDialog(practices, context, files).show()),
                new Command("Mark a Folder…", this::mark),
                new Command("Back to the Marks", () -> marked.get().ifPresent(MarksDialog::show))
                        .enabledWhen(marked.isNotEqualTo(Optional.empty())),
                new Command(
                        "Replay a Practice…",
                        () -> context.chooser().toOpen("Open a Practice").ifPresent(this::replay)),
                back.keys("Shortcut+Shift+R").enabledWhen(replayed.isNotEqualTo(Optional.empty())));
        return List.of(
                plain.menuItem(), Widgets.menu("Counterexamples", handlers), Widgets.menu("Exercises", exercises));
    }

    private void showPlain() {
        if (session.source().resumePlain()) {
            context.page().set(Page.LEARN);
        } else {
            bar().learn(Target.SAMPLES.get(0).regex());
        }
    }

    private void compare() {
        Optional<Run> run = session.run();
        if (run.isEmpty() || session.humanTeacher().isPresent()) {
            String teaching = "Handlers cannot be compared while you are the teacher.";
            context.tell(run.isEmpty() ? session.obstacleProperty().get() : teaching);
            return;
        }
        background.run(
                () -> TextTable.ofHandlers(HandlerTrial.allLike(run.get())), this::showHandlers, context::tellFailure);
        context.dialogs().showProgress(background, "Running L* with each handler…");
    }

    private void showHandlers(TextTable table) {
        TextGrid grid = new TextGrid("Handlers", table.rows());
        Button export = Widgets.smallButton("Export…", () -> new FigureExportDialog(context, files).offer(grid));
        context.inform("The counterexample handlers on this problem", new VBox(12, grid, export));
    }

    private void replay(Path path) {
        background.run(() -> TranscriptJson.replay(TextFile.read(path)), this::showAnswers, files::refuse);
    }

    private void showAnswers(Marks marks) {
        replayed.set(Optional.of(new ReplayDialog(session, context, marks, practices::resume)));
        replayed.get().ifPresent(ReplayDialog::show);
    }

    private void mark() {
        context.chooser().folder("Choose the Folder of Practices").ifPresent(folder -> {
            context.dialogs().showProgress(background, "Marking…");
            background.run(
                    () -> ClassMarks.of(folder),
                    marks -> {
                        marked.set(Optional.of(new MarksDialog(context, files, folder, marks, this::showAnswers)));
                        marked.get().ifPresent(MarksDialog::show);
                    },
                    failure -> context.inform("Nothing was marked", Background.describe(failure)));
        });
    }
}
