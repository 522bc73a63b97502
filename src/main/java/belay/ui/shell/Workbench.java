package belay.ui.shell;

import javafx.beans.property.BooleanProperty;
import belay.ui.export.Exports;
import javafx.scene.image.Image;
import javafx.scene.control.Menu;
import belay.ui.help.Reference;
import javafx.beans.property.SimpleBooleanProperty;
import belay.ui.help.Tour;

import static java.util.Objects.requireNonNull;

import belay.ui.common.Background;
import belay.ui.common.Chooser;
import belay.ui.common.Command;
import belay.ui.common.Desk;
import belay.ui.common.Dialogs;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.diagnose.DiagnoseView;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.files.FileCommands;
import belay.ui.files.Home;
import belay.ui.files.Memory;
import belay.ui.formula.FormulaPanel;
import belay.ui.learn.LearnSession;
import belay.ui.learn.LearnView;
import belay.ui.model.ModelView;
import belay.ui.pomcp.PomcpDialog;
import belay.ui.supervisor.SupervisorView;
import java.io.File;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;

/** One window: it makes the features and joins them to each other and to the menus. */
public final class Workbench {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 720;

    private final Stage stage;
    private final Desk desk;
    private final Document document = new Document();
    private final Analysis analysis = new Analysis(document);
    private final LearnSession session = new LearnSession(analysis);
    private final FormulaPanel formula;
    private final Map<Page, Node> views = new EnumMap<>(Page.class);
    private final Memory memory;
    private final FileCommands files;
    private final LearnView learn;
    private final ModelView model;
    private final SupervisorView supervisor;
    private final DiagnoseView diagnose;
    private final Tour tour;
private final Exports exports;
private final BooleanProperty presenting = new SimpleBooleanProperty();
private final BorderPane frame = new BorderPane();

    public Workbench(Stage stage, Home home, Chooser chooser) {
        this.stage = stage;
        Appearance.loadFonts();
        desk = new Desk(new Settings(), new Dialogs(), chooser, new SimpleObjectProperty<>(Page.LEARN));
        memory = new Memory(home);
        WindowMemory.restore(memory, stage, desk.settings());
        formula = new FormulaPanel(document, analysis, desk);
        model = new ModelView(document, analysis, desk, formula::goToFault);
        files = new FileCommands(desk, document, home, memory, this::finishTyping);
        supervisor = new SupervisorView(document, analysis, session, files, desk);
        diagnose = new DiagnoseView(document, analysis, desk);
        learn = new LearnView(
                session,
                desk,
                List.of(
                        new Command("Explore It", () -> desk.page().set(Page.SUPERVISOR))
                                .icon(Feather.ARROW_RIGHT)
                                .enabledWhen(session.hasSupervisor()),
                        new Command("Widen", supervisor.methods().widen()::run)
                                .enabledWhen(session.hasSupervisor()
                                        .and(session.isMaximal().not())),
                        new Command("Save Supervisor…", supervisor.save()::run).enabledWhen(session.hasSupervisor()),
                        new Command("Find Out Why", () -> desk.page().set(Page.DIAGNOSE))
                                .icon(Feather.ARROW_RIGHT)
                                .enabledWhen(session.hasSupervisor()
                                        .not()
                                        .and(session.staleProperty().not()))),
                supervisor.methods().direct());
        views.put(Page.SUPERVISOR, supervisor);
        views.put(Page.DIAGNOSE, diagnose);
        views.put(Page.LEARN, learn);
        views.put(Page.MODEL, model);
        session.activeProperty().bind(desk.page().isEqualTo(Page.LEARN));
        Observe.now(
                () -> {
                    model.finishTyping();
                    frame.setCenter(view());
                    view().requestFocus();
                },
                desk.page());
        tour = new Tour(frame, () -> memory.remember("toured", 1));
exports = new Exports(desk, files, session, analysis);
Node header = header();
// The bar keeps its menus' shortcuts alive while it is out of sight.
Observe.changes(() -> { Widgets.show(header, !presenting.get()); stage.setFullScreen(presenting.get()); learn.algorithmShownProperty().set(presenting.get()); desk.page().set(Page.LEARN); tour.end(); }, presenting);
Observe.changes(() -> presenting.set(stage.isFullScreen()), stage.fullScreenProperty());
stage.setFullScreenExitHint("→ and ← step, 1 to 4 enlarge a pane, and Esc ends the presentation.");
stage.getIcons().add(new Image(requireNonNull(Workbench.class.getResource("/belay/icons/belay.png")).toExternalForm(), true));
frame.setTop(new VBox(header, formula, files.banner()));
        ScaledPane root = new ScaledPane(
                Widgets.styled(new StackPane(frame, tour, desk.dialogs()), "workbench"),
                desk.settings().scalePercentProperty(), presenting);
        Scene scene = new Scene(root, WIDTH, HEIGHT);
        Appearance.apply(scene, root, desk.settings());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        stage.setScene(scene);
        stage.setMinWidth(800);
        stage.setMinHeight(520);
        stage.titleProperty().bind(files.titleProperty().concat(" – Belay"));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        scene.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        scene.setOnDragDropped(event -> {
            List<File> dropped =
                    event.getDragboard().hasFiles() ? event.getDragboard().getFiles() : List.of();
            event.setDropCompleted(!dropped.isEmpty());
            dropped.stream().findFirst().ifPresent(file -> files.open(file.toPath()));
        });
        Thread.currentThread()
                .setUncaughtExceptionHandler((thread, failure) -> desk.dialogs().tell(Background.describe(failure)));
    }

    /** Shows the window on a model, or on the worked example. */
    public void show(Optional<Path> file) {
        files.start(file);
        stage.show(); view().requestFocus();
if (file.isEmpty() && memory.number("toured", 1, 1).isEmpty()) { tour.start(); }
    }

    /** A field takes effect when it loses the focus. */
    private void finishTyping() {
        model.finishTyping();
        view().requestFocus();
    }

    private void quit() {
        if (!desk.dialogs().showingProperty().get()) {
            files.close(() -> {
                WindowMemory.store(memory, stage);
                stage.close();
            });
        }
    }

    /** In the Supervisor view these act on the supervisor, unless the formula is being typed. */
    private List<MenuItem> undoItems() {
        BiFunction<Command, Command, Runnable> either = (onDocument, onSupervisor) ->
                () -> (desk.page().get() == Page.SUPERVISOR && !formula.isTyping() ? onSupervisor : onDocument).run();
        Command undo = new Command("Undo", document::undo).enabledWhen(document.canUndo());
        Command redo = new Command("Redo", document::redo).enabledWhen(document.canRedo());
        Command back = supervisor.undo();
        Command again = supervisor.redo();
        return Menus.items(
                new Command("Undo", either.apply(undo, back))
                        .keys("Shortcut+Z")
                        .enabledWhen(
                                undo.enabled().or(desk.isAt(Page.SUPERVISOR).and(back.enabled()))),
                new Command("Redo", either.apply(redo, again))
                        .keys("Shortcut+Shift+Z")
                        .enabledWhen(
                                redo.enabled().or(desk.isAt(Page.SUPERVISOR).and(again.enabled()))));
    }

    private Node view() {
        return requireNonNull(views.get(desk.page().get()));
    }

    private Node header() {
        MenuBar menus = new MenuBar(
                Menus.of(
                        "_File",
                        files.menuItems(),
                        Menus.items(supervisor.open(), supervisor.save(), supervisor.exportSystem()), Menus.items(new Command("Export a Figure or Table…", () -> exports.figure(view())).keys("Shortcut+E"), new Command("Write a Handout…", exports::handout)),
                        Menus.items(new Command("Quit", this::quit).keys("Shortcut+Q"))),
                Menus.of(
                        "_Edit",
                        undoItems(),
                        model.clipboardItems(),
                        model.graphItems(),
                        List.of(
                                new Command("Edit the Formula", formula::goToFault)
                                        .keys("Shortcut+L")
                                        .menuItem(),
                                formula.menu(),
                                files.marking().menuItem())),
                Menus.of(
                        "_View",
                        Menus.pages(desk), List.of(Widgets.checkItem("Present", "F11", presenting)),
                        Menus.notation(desk.settings()),
                        learn.viewItems(desk),
                        Menus.items(supervisor.product().enabledWhen(desk.isAt(Page.SUPERVISOR))),
                        Menus.zoom(this::view),
                        Menus.appearance(desk.settings())),
                Menus.of(
                        "_Learn",
                        learn.learnItems(),
                        Menus.items(
                                supervisor.methods().direct(),
                                supervisor.methods().widen(),
                                supervisor.methods().compare()),
                        new PomcpDialog(analysis, desk, session.samplingProperty()).menuItems(),
                        Menus.items(new Command("Cancel", this::cancel).keys("Esc"))),
                new Menu("_Help"));
menus.getMenus().get(menus.getMenus().size() - 1).getItems().addAll(Menus.items(
  new Command("Terms", () -> Reference.showTerms(desk.dialogs())).keys("F1"), new Command("Shortcuts", () -> Reference.showShortcuts(desk.dialogs(), menus)),
  new Command("Tour", () -> { desk.page().set(Page.LEARN); tour.start(); }), new Command("About Belay", this::about)));
        menus.setMinWidth(Region.USE_PREF_SIZE);
        Settings settings = desk.settings();
        Label name = Widgets.named(Widgets.label("", "document-name"), "document-name");
        name.textProperty().bind(files.titleProperty());
        HBox sides = Widgets.row(
                2,
                menus,
                Widgets.spacer(),
                files.progress(),
                name,
                files.samples().iconButton(),
                Widgets.toggle("Show numbers as fractions", Feather.DIVIDE, settings.fractionsProperty()),
                Widgets.toggle("Show symbols by name", Feather.TYPE, settings.symbolNamesProperty()),
                Widgets.toggle("Dark theme", Feather.MOON, settings.darkProperty()));
        return Widgets.styled(
                new StackPane(
                        sides,
                        Widgets.styled(Widgets.segments(List.of(Page.values()), Page::title, desk.page()), "pages")),
                "top-bar");
    }

    /** Buttons and panes would take the arrow keys for themselves, so the run gets them first. */
    private void onKey(KeyEvent event) {
        Node focused = stage.getScene().getFocusOwner();
        boolean kept = focused instanceof TextInputControl
                || formula.isTyping()
                || (focused != null
                        && focused.getStyleClass().contains("keeps-arrows")
                        && event.getCode().isArrowKey());
        if (desk.dialogs().showingProperty().get()
                || Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance)) {
            return;
        }
        if (formula.isTyping() && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE)) {
            view().requestFocus();
            event.consume();
        } else if (!kept && desk.page().get() == Page.LEARN) {
            learn.onKey(event, presenting.get());
        }
    }

    private void cancel() {
tour.end();
        analysis.cancel();
        switch (desk.page().get()) {
            case MODEL -> model.cancel();
            case LEARN -> learn.cancel();
            case SUPERVISOR -> {
                session.cancel();
                supervisor.cancel();
            }
            case DIAGNOSE -> diagnose.cancel();
        }
        view().requestFocus();
    }

    private void about() {
        desk.dialogs()
                .show(
                        "Belay",
                        "Belay learns supervisors for POMDPs with L* and three oracles. The algorithm is from X. Zhang, B. Wu and H. Lin,"
                                + " “Supervisor Synthesis of POMDP based on Automata Learning”, arXiv 1703.08262.",
                        Dialogs.dismiss("Close"));
    }
}
