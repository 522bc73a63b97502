package belay.ui.common;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.NumberBinding;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** Dialogs and short notices. They are drawn inside the window, so that they share its theme and its scale. */
public final class Dialogs extends StackPane {
    private static final Duration NOTICE_TIMEOUT = Duration.seconds(5);
    private static final double WIDEST_NOTICE = 600;

    private final Deque<Open> open = new ArrayDeque<>();
    private final Label notice = Widgets.paragraph("", "notice");
    private final PauseTransition noticeTimer = new PauseTransition(NOTICE_TIMEOUT);
    private final ReadOnlyBooleanWrapper showing = new ReadOnlyBooleanWrapper();

    private record Open(String title, Node scrim, Optional<Node> formerFocus) {}

    public Dialogs() {
        setPickOnBounds(false);
        notice.setVisible(false);
        StackPane column = new StackPane(notice);
        column.setMouseTransparent(true);
        column.setMaxWidth(WIDEST_NOTICE);
        setAlignment(notice, Pos.BOTTOM_CENTER);
        setMargin(column, new Insets(0, 200, 104, 200));
        noticeTimer.setOnFinished(event -> notice.setVisible(false));
        getChildren().add(column);
    }

    /** Says something that needs no answer. */
    public void tell(String text) {
        notice.setText(text);
        notice.setVisible(true);
        noticeTimer.playFromStart();
    }

    /** Says why an edit was not made. */
    public void refuse(Throwable failure) {
        tell("Nothing was changed. " + Background.describeInput(failure));
    }

    /** Shows the progress of the next job of a background that no view owns. */
    public void showProgress(Background work, String status) {
        Progress progress = Progress.floating(work.busyProperty(), new SimpleStringProperty(status), work::cancel);
        getChildren().add(progress);
        work.busyProperty().addListener((observed, before, busy) -> {
            if (!busy) {
                getChildren().remove(progress);
            }
        });
    }

    public void show(String title, String text, Command... choices) {
        show(title, Widgets.paragraph(text, "dialog-text"), choices);
    }

    /** Each choice closes the dialog and then runs. The last is the default. Escape closes it and does nothing. */
    public void show(String title, Node body, Command... choices) {
        // A dialog that is made in the background can be asked for again before it shows.
        if (!open.isEmpty() && open.peek().title().equals(title)) {
            close();
        }
        HBox buttons = Widgets.row(8, Widgets.spacer());
        for (Command choice : choices) {
            Button button = choice.button();
            button.setOnAction(event -> {
                close();
                choice.run();
            });
            buttons.getChildren().add(button);
        }
        Button last = Widgets.styled((Button) buttons.getChildren().get(choices.length), "accent");
        VBox sheet = Widgets.styled(
                new VBox(14, Widgets.paragraph(title, "dialog-title"), Widgets.growing(body), buttons), "dialog-sheet");
        sheet.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        sheet.setAccessibleText(title);
        sheet.setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        // A dialog that is too large for the window shrinks as a whole, so that none of it is out of reach.
        NumberBinding across = widthProperty().subtract(12).divide(sheet.widthProperty());
        NumberBinding down = heightProperty().subtract(12).divide(sheet.heightProperty());
        sheet.scaleXProperty().bind(Bindings.min(1, Bindings.min(across, down)));
        sheet.scaleYProperty().bind(sheet.scaleXProperty());
        StackPane scrim = Widgets.styled(new StackPane(sheet), "scrim");
        scrim.setMinSize(0, 0);
        scrim.addEventHandler(KeyEvent.KEY_PRESSED, event -> onKey(event, last));
        // A button with a menu would keep Escape even while its menu is closed.
        scrim.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    && event.getTarget() instanceof MenuButton button
                    && !button.isShowing()) {
                onKey(event, last);
            }
        });
        // Tabbing out of the dialog leads back into it.
        Runnable keepFocus = () -> {
            if (!sheet.isFocusWithin() && !open.isEmpty() && open.peek().scrim() == scrim && isInFocusedWindow()) {
                firstStop(sheet).orElse(last).requestFocus();
            }
        };
        Observe.changes(() -> Platform.runLater(keepFocus), sheet.focusWithinProperty());
        open.push(new Open(title, scrim, Optional.ofNullable(getScene()).map(Scene::getFocusOwner)));
        getChildren().add(getChildren().size() - 1, scrim);
        showing.set(true);
        firstStop(body).filter(TextInputControl.class::isInstance).orElse(last).requestFocus();
    }

    private boolean isInFocusedWindow() {
        return getScene() != null
                && getScene().getWindow() != null
                && getScene().getWindow().isFocused();
    }

    private static Optional<Node> firstStop(Node node) {
        if (node.isFocusTraversable() && !node.isDisabled()) {
            return Optional.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> firstStop(child).stream())
                        .findFirst()
                : Optional.empty();
    }

    private void onKey(KeyEvent event, Button byDefault) {
        if (event.getCode() == KeyCode.ESCAPE) {
            close();
        } else if (event.getCode() == KeyCode.ENTER) {
            (event.getTarget() instanceof Button focused ? focused : byDefault).fire();
        }
        // No shortcut may reach the window behind.
        if (event.getCode() != KeyCode.TAB) {
            event.consume();
        }
    }

    /** The choice that only closes a dialog. */
    public static Command dismiss(String name) {
        return new Command(name, () -> {});
    }

    /** Closes the dialog on top, if there is one. */
    public void close() {
        Open top = open.poll();
        if (top != null) {
            getChildren().remove(top.scrim());
            showing.set(!open.isEmpty());
            top.formerFocus().ifPresent(Node::requestFocus);
        }
    }

    public ReadOnlyBooleanProperty showingProperty() {
        return showing.getReadOnlyProperty();
    }
}
