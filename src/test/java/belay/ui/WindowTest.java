package belay.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import belay.ui.common.Background;
import belay.ui.common.Chooser;
import belay.ui.common.Hover;
import belay.ui.common.ProseView;
import belay.ui.files.ConfigFolder;
import belay.ui.files.Preferences;
import belay.ui.shell.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.kordamp.ikonli.javafx.FontIcon;
import org.testfx.api.FxToolkit;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real workbench with no display, and drives it with mouse and keyboard. */
public abstract class WindowTest extends PromptRobot {
    @TempDir
    protected Path folder;

    protected Stage stage;

    /** Whether the window opens as on a first start. */
    protected boolean touring;

    /** Whether a picture of the whole window will be taken. */
    protected boolean painted;

    /** What the next file dialog answers. */
    protected Path chosen;

    protected void open(Path model) {
        open(Optional.of(model));
    }

    protected void open(Optional<Path> model) {
        Chooser chooser = new Chooser() {
            @Override
            public Optional<Path> toOpen(String title) {
                return Optional.ofNullable(chosen);
            }

            @Override
            public Optional<Path> toSave(String title, String suggestedName) {
                return Optional.ofNullable(chosen);
            }
        };
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException e) {
            throw new IllegalStateException(e);
        }
        if (!touring) {
            Preferences preferences = new Preferences(new ConfigFolder(folder.resolve("home")));
            interact(() -> {
                preferences.remember("toured", 1);
                preferences.flush();
            });
        }
        interact(() -> {
            stage = new Stage();
            stage.setX(0);
            stage.setY(0);
            new Workbench(stage, new ConfigFolder(folder.resolve("home")), chooser).show(model);
            // Painting in software would take more time than all else. A clear window is still styled, laid out and
            // clicked.
            stage.getScene().getRoot().setOpacity(painted ? 1 : 0);
            stage.requestFocus();
        });
        targetWindow(stage);
        settle();
    }

    protected void resize(int width, int height) {
        interact(() -> {
            stage.setMinWidth(0);
            stage.setMinHeight(0);
            stage.setWidth(width);
            stage.setHeight(height);
        });
        await(() -> stage.getScene().getWidth() <= width && stage.getScene().getWidth() > width - 20);
        settle();
    }

    @AfterEach
    void closeTheWindow() {
        if (stage != null) {
            String notice = text(".notice");
            release(new KeyCode[0]).release(new MouseButton[0]);
            interact(stage::hide);
            assertThat(notice).doesNotContain("fault in Belay");
        }
    }

    /** Waits until all background work has been delivered and laid out. */
    protected void settle() {
        do {
            await(Background::allIdle);
            interact(() -> {
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
            });
        } while (!Background.allIdle());
    }

    /** The limit only keeps a broken test from hanging. */
    protected void await(Callable<Boolean> condition) {
        awaitEvents();
        try {
            WaitForAsyncUtils.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS, condition);
        } catch (TimeoutException e) {
            throw new AssertionError("It never happened", e);
        }
    }

    protected void keys(KeyCode... together) {
        push(together);
        settle();
    }

    protected void times(int count, KeyCode... together) {
        IntStream.range(0, count).forEach(unused -> keys(together));
    }

    protected void click(String query) {
        Bounds place = place(query);
        clickOn(new Point2D(place.getCenterX(), place.getCenterY()), Motion.DIRECT);
        settle();
    }

    /** The toolkit counts clicks by the clock, which a busy machine outruns, so the second is sent with its count. */
    protected void doubleClick(String query, Point2D onScreen) {
        Node target = node(query);
        clickOn(onScreen, Motion.DIRECT);
        settle();
        Point2D inScene = target.localToScene(target.screenToLocal(onScreen));
        for (EventType<MouseEvent> type : List.of(MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
            interact(() -> target.fireEvent(new MouseEvent(
                    type,
                    inScene.getX(),
                    inScene.getY(),
                    onScreen.getX(),
                    onScreen.getY(),
                    MouseButton.PRIMARY,
                    2,
                    false,
                    false,
                    false,
                    false,
                    type == MouseEvent.MOUSE_PRESSED,
                    false,
                    false,
                    false,
                    false,
                    true,
                    null)));
        }
        settle();
    }

    /** Replaces the text of a field, and presses Enter. */
    protected void fill(String query, String text) {
        click(query);
        push(KeyCode.CONTROL, KeyCode.A);
        write(text);
        keys(KeyCode.ENTER);
    }

    protected Node node(String query) {
        return all(query).stream().findFirst().orElseThrow(() -> new AssertionError("Nothing visible is " + query));
    }

    protected List<Node> all(String query) {
        return WaitForAsyncUtils.waitForAsyncFx(
                60_000,
                () -> from(stage.getScene().getRoot()).lookup(query).queryAll().stream()
                        .filter(WindowTest::isShown)
                        .toList());
    }

    private static boolean isShown(Node node) {
        return node.isVisible() && (node.getParent() == null || isShown(node.getParent()));
    }

    /** All the words in sight under the first node that matches, or nothing if none does. */
    protected String text(String query) {
        return all(query).stream()
                .findFirst()
                .map(WindowTest::words)
                .orElse("")
                .replace('\u00A0', ' ')
                .strip();
    }

    private static String words(Node node) {
        if (!node.isVisible()) {
            return "";
        }
        if (node instanceof ProseView) {
            return node.getAccessibleText();
        }
        if (node instanceof Labeled labeled
                && (labeled.getGraphic() == null
                        || !String.valueOf(labeled.getText()).isEmpty())) {
            return Objects.toString(labeled.getText(), "");
        }
        if (node instanceof Text text) {
            return node instanceof FontIcon ? "" : text.getText();
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .map(WindowTest::words)
                        .filter(part -> !part.isEmpty())
                        .collect(joining(" "))
                : "";
    }

    /** The labels and buttons under a node that do not show their whole text. */
    protected List<String> cutOff(String query) {
        return all(query + " *").stream()
                .filter(Hover::isCutOff)
                .map(node -> ((Labeled) node).getText())
                .toList();
    }

    protected Bounds place(String query) {
        Node node = node(query);
        return node.localToScreen(node.getLayoutBounds());
    }

    protected boolean isMarked(String query, String mark) {
        return node(query).getPseudoClassStates().contains(PseudoClass.getPseudoClass(mark));
    }

    protected void formula(String text) {
        keys(KeyCode.CONTROL, KeyCode.L);
        push(KeyCode.CONTROL, KeyCode.A);
        write(text);
        keys(KeyCode.ENTER);
    }

    /** Fires the item of the menu bar that has this text. */
    protected void menu(String text) {
        interact(menuItem(text)::fire);
        settle();
    }

    protected MenuItem menuItem(String text) {
        MenuBar bar = (MenuBar) node(".menu-bar");
        return bar.getMenus().stream()
                .flatMap(WindowTest::items)
                .filter(found -> text.equals(found.getText()))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<MenuItem> items(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(WindowTest::items) : Stream.of(item);
    }
}
