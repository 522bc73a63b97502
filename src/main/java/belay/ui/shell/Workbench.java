package belay.ui.shell;

import belay.ui.document.Analysis;
import belay.ui.common.Background;
import javafx.scene.layout.BorderPane;
import belay.ui.common.Command;
import javafx.scene.control.ContextMenu;
import belay.ui.common.Desk;
import belay.ui.common.Dialogs;
import belay.ui.document.Document;
import java.util.EnumMap;
import org.kordamp.ikonli.feather.Feather;
import belay.ui.formula.FormulaPanel;
import javafx.scene.layout.HBox;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import belay.ui.learn.LearnSession;
import belay.ui.learn.LearnView;
import java.util.List;
import java.util.Map;
import javafx.scene.control.MenuBar;
import belay.ui.model.ModelView;
import javafx.scene.Node;
import belay.ui.common.Observe;
import java.util.Optional;
import belay.ui.common.Page;
import java.nio.file.Path;
import javafx.scene.layout.Region;
import javafx.scene.Scene;
import belay.ui.common.Settings;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.VBox;
import belay.ui.common.Widgets;
import javafx.stage.Window;
import static java.util.Objects.requireNonNull;

/** One window: it makes the features and joins them to each other and to the menus. */
public final class Workbench {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 720;

    private final Stage stage;
    private final Desk desk = new Desk(new Settings(), new Dialogs(), new SimpleObjectProperty<>(Page.LEARN));
    private final Document document = new Document();
    private final Analysis analysis = new Analysis(document);
    private final LearnSession session = new LearnSession(analysis);
    private final FormulaPanel formula = new FormulaPanel(document, analysis, desk.settings());
    private final Map<Page, Node> views = new EnumMap<>(Page.class);
    private final FileCommands files;
    private final LearnView learn;
    private final BorderPane frame = new BorderPane();

    public Workbench(Stage stage) {
        this.stage = stage;
        Appearance.loadFonts();
        files = new FileCommands(stage, desk, document, session);
        learn = new LearnView(session, desk, List.of(files.saveSupervisor()));
        views.put(Page.LEARN, learn);
        views.put(Page.MODEL, new ModelView(document, analysis, desk.settings()));
        session.activeProperty().bind(desk.page().isEqualTo(Page.LEARN));
        Observe.now(
                () -> {
                    frame.setCenter(view());
                    view().requestFocus();
                },
                desk.page());
        frame.setTop(new VBox(header(), formula));
        ScaledPane root = new ScaledPane(Widgets.styled(new StackPane(frame, desk.dialogs()), "workbench"), desk.settings().scalePercentProperty());
        Scene scene = new Scene(root, WIDTH, HEIGHT);
        Appearance.apply(scene, root, desk.settings());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        stage.setScene(scene);
        stage.setMinWidth(800);
        stage.setMinHeight(520);
        Observe.now(() -> stage.setTitle(document.model().name() + " – Belay"), document.currentProperty());
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> desk.dialogs().tell(Background.describe(failure)));
    }

    /** Shows the window on a model, or on the worked example. */
    public void show(Optional<Path> model) {
        files.start(model);
        stage.show();
        view().requestFocus();
    }

    private Node view() {
        return requireNonNull(views.get(desk.page().get()));
    }

    private Node header() {
        MenuBar menus = new MenuBar(
                Menus.of("_File", files.menuItems(), Menus.items(new Command("Quit", stage::close).keys("Shortcut+Q"))),
                Menus.of(
                        "_Edit",
                        Menus.items(
                                new Command("Undo", document::undo).keys("Shortcut+Z").enabledWhen(document.canUndo()),
                                new Command("Redo", document::redo).keys("Shortcut+Shift+Z").enabledWhen(document.canRedo())),
                        Menus.items(new Command("Edit the Formula", formula::goToFault).keys("Shortcut+L"))),
                Menus.of(
                        "_View",
                        Menus.pages(desk),
                        Menus.notation(desk.settings()),
                        learn.viewItems(desk),
                        Menus.zoom(this::view),
                        Menus.appearance(desk.settings())),
                Menus.of("_Learn", learn.learnItems(), Menus.items(new Command("Cancel", this::cancel).keys("Esc"))),
                Menus.of("_Help", Menus.items(new Command("About Belay", this::about))));
        menus.setMinWidth(Region.USE_PREF_SIZE);
        Settings settings = desk.settings();
        HBox sides = Widgets.row(
                2,
                menus,
                Widgets.spacer(),
                Widgets.toggle("Show numbers as fractions", Feather.DIVIDE, settings.fractionsProperty()),
                Widgets.toggle("Show symbols by name", Feather.TYPE, settings.symbolNamesProperty()),
                Widgets.toggle("Dark theme", Feather.MOON, settings.darkProperty()));
        return Widgets.styled(
                new StackPane(sides, Widgets.styled(Widgets.segments(List.of(Page.values()), Page::title, desk.page()), "pages")), "top-bar");
    }

    /** Buttons and panes would take the arrow keys for themselves, so the run gets them first. */
    private void onKey(KeyEvent event) {
        Node focused = stage.getScene().getFocusOwner();
        boolean kept = focused instanceof TextInputControl
                || formula.isTyping()
                || (focused != null && focused.getStyleClass().contains("keeps-arrows") && event.getCode().isArrowKey());
        if (desk.dialogs().showingProperty().get() || Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance)) {
            return;
        }
        if (formula.isTyping() && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE)) {
            view().requestFocus();
            event.consume();
        } else if (!kept && desk.page().get() == Page.LEARN) {
            learn.onKey(event);
        }
    }

    private void cancel() {
        analysis.cancel();
        learn.cancel();
        view().requestFocus();
    }

    private void about() {
        desk.dialogs().show(
                "Belay",
                "Belay learns supervisors for POMDPs with L* and three oracles. The algorithm is from X. Zhang, B. Wu and H. Lin,"
                        + " “Supervisor Synthesis of POMDP based on Automata Learning”, arXiv 1703.08262.",
                Dialogs.dismiss("Close"));
    }
}
