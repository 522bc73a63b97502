package belay.ui.shell;

import static java.util.Objects.requireNonNull;

import belay.ui.common.Chooser;
import belay.ui.common.Dialogs;
import belay.ui.common.Hover;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.files.ConfigFolder;
import belay.ui.files.Preferences;
import belay.ui.help.Tour;
import java.io.File;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/** One window: its scene, and the keys and files that come to it. */
public final class Workbench {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 720;

    /** Room for the borders and the title bar, whose size is not known until the window shows. */
    private static final double FRAME_WIDTH = 16;

    private static final double FRAME_HEIGHT = 48;

    private final Stage stage;
    private final WindowContext context;
    private final Preferences preferences;
    private final Features features;
    private final Tour tour;
    private final BooleanBinding showsLanguage;
    private final BooleanProperty presenting = new SimpleBooleanProperty();

    public Workbench(Stage stage, ConfigFolder home, Chooser chooser) {
        this.stage = stage;
        Appearance.loadFonts();
        Settings settings = new Settings();
        preferences = new Preferences(home);
        WindowPreferences.restore(preferences, stage, settings);
        Appearance.applyTheme(settings);
        context = new WindowContext(settings, new Dialogs(), chooser, new SimpleObjectProperty<>(Page.LEARN));
        features = new Features(context, home, preferences);

        BorderPane frame = new BorderPane();
        tour = new Tour(frame, () -> preferences.remember("toured", 1));
        Observe.changes(tour::end, context.page());
        // Out of sight, the bar still keeps the shortcuts of its menus alive.
        Node bar = Widgets.shownWhen(new TopBar(features, tour, presenting, this::quit), presenting.not());
        VBox top = new VBox(bar, features.formula, features.files.banner(), features.model.banner());
        frame.setTop(top);
        showsLanguage = features.teaching.showsLanguage();
        showsLanguage.subscribe((before, shown) -> {
            tour.end();
            top.getChildren().set(1, shown ? features.teaching.bar() : features.formula);
        });
        context.page().subscribe(page -> {
            features.model.finishTyping();
            frame.setCenter(features.view());
            features.view().requestFocus();
        });
        StackPane layers = Widgets.styled(new StackPane(frame, tour, context.dialogs()), "workbench");
        ScaledPane root = new ScaledPane(layers, settings.scalePercentProperty(), presenting);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(WIDTH, screen.getWidth() - FRAME_WIDTH);
        Scene scene = new Scene(root, width, Math.min(HEIGHT, screen.getHeight() - FRAME_HEIGHT));
        Appearance.apply(scene, root, context.settings());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        Hover.install(scene, features::alphabet);
        acceptFiles(scene);
        stage.setScene(scene);
        configureStage();
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> context.tellFailure(failure));
    }

    private void configureStage() {
        stage.titleProperty().bind(features.files.titleProperty().concat(" – Belay"));
        URL icon = requireNonNull(Workbench.class.getResource("/belay/icons/belay.png"));
        stage.getIcons().add(new Image(icon.toExternalForm(), true));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            features.files.stop();
            preferences.flush();
        });
        stage.setFullScreenExitHint("→ and ← step, 1 to 4 enlarge a pane, and Esc ends the presentation.");
        Observe.changes(() -> presenting.set(stage.isFullScreen()), stage.fullScreenProperty());
        presenting.subscribe((before, on) -> {
            stage.setFullScreen(on);
            features.learn.algorithmShownProperty().set(presenting.get());
            if (presenting.get()) {
                context.page().set(Page.LEARN);
                tour.end();
            }
        });
    }

    private void acceptFiles(Scene scene) {
        scene.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles() ? new TransferMode[] {TransferMode.COPY} : TransferMode.NONE));
        scene.setOnDragDropped(event -> {
            List<File> dropped =
                    event.getDragboard().hasFiles() ? event.getDragboard().getFiles() : List.of();
            event.setDropCompleted(!dropped.isEmpty());
            dropped.stream().findFirst().ifPresent(file -> features.files.open(file.toPath()));
        });
    }

    /** Shows the window on a model, or on the worked example. */
    public void show(Optional<Path> file) {
        features.files.start(file);
        OpeningSize.show(stage);
        features.view().requestFocus();
        if (file.isEmpty() && preferences.number("toured", 1, 1).isEmpty()) {
            tour.start();
        }
    }

    private void quit() {
        if (!context.dialogs().showingProperty().get()) {
            features.practices.beforeClosing(() -> features.files.close(() -> {
                WindowPreferences.store(preferences, stage);
                stage.close();
            }));
        }
    }

    /** Buttons and panes would take the arrow keys for themselves, so the run gets them first. */
    private void onKey(KeyEvent event) {
        Node focused = stage.getScene().getFocusOwner();
        boolean typingFormula = features.formula.isTyping();
        boolean keepsArrows = focused != null && focused.getStyleClass().contains("keeps-arrows");
        boolean kept = focused instanceof TextInputControl
                || typingFormula
                || (keepsArrows && event.getCode().isArrowKey());
        if (context.dialogs().showingProperty().get()
                || Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance)) {
            return;
        }
        if (typingFormula && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE)) {
            features.view().requestFocus();
            event.consume();
        } else if (!kept && context.page().get() == Page.LEARN) {
            features.learn.onKey(event, presenting.get());
        }
    }
}
