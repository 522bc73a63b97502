package belay.ui.common;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Something that the user can do. Its menu item and its buttons share one name, shortcut and enabled state. */
public final class Command {
    private final String name;
    private final Runnable action;
    private final BooleanProperty disabled = new SimpleBooleanProperty();
    private @Nullable Ikon icon;
    private @Nullable KeyCombination keys;

    public Command(String name, Runnable action) {
        this.name = name;
        this.action = action;
    }

    /** An {@link #iconButton} for an action that has no menu item. */
    public static Button tool(String name, Ikon icon, Runnable action) {
        return new Command(name, action).icon(icon).iconButton();
    }

    public Command icon(Ikon picture) {
        icon = picture;
        return this;
    }

    /** As {@link KeyCombination#valueOf} reads them: {@code Shortcut+S}. */
    public Command keys(String combination) {
        keys = KeyCombination.valueOf(combination);
        return this;
    }

    public Command enabledWhen(BooleanExpression condition) {
        disabled.bind(condition.not());
        return this;
    }

    public BooleanExpression enabled() {
        return disabled.not();
    }

    public void run() {
        if (!disabled.get()) {
            action.run();
        }
    }

    /** Runs the command and consumes the event if these are its keys. */
    public void runOn(KeyEvent event) {
        if (keys != null && keys.match(event) && !event.isConsumed()) {
            event.consume();
            run();
        }
    }

    public MenuItem menuItem() {
        MenuItem item = new MenuItem(name);
        item.setMnemonicParsing(false);
        item.setAccelerator(keys);
        item.disableProperty().bind(disabled);
        item.setOnAction(event -> run());
        return item;
    }

    /** With these {@linkplain #keys keys}, for an action that has no button. */
    public static MenuItem item(String name, String keys, Runnable action) {
        return new Command(name, action).keys(keys).menuItem();
    }

    public static List<MenuItem> menuItems(Command... commands) {
        return Stream.of(commands).map(Command::menuItem).toList();
    }

    /** With its name, and its icon if it has one. */
    public Button button(String... styles) {
        return wired(new Button(name, icon == null ? null : new FontIcon(icon)), styles);
    }

    private <T extends ButtonBase> T wired(T button, String... styles) {
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getStyleClass().addAll(styles);
        button.setId(Widgets.id(name));
        button.disableProperty().bind(disabled);
        button.setOnAction(event -> run());
        return button;
    }

    /** A button with a menu of other ways to do the same. Their shortcuts are left to the menu bar. */
    public SplitMenuButton splitButton(List<Command> others, String... styles) {
        SplitMenuButton button =
                new SplitMenuButton(others.stream().map(Command::menuItem).toArray(MenuItem[]::new));
        button.getItems().forEach(item -> item.setAccelerator(null));
        button.setText(name);
        button.setGraphic(icon == null ? null : new FontIcon(icon));
        return wired(button, styles);
    }

    /** With its icon alone; the name and the shortcut are in the tooltip. */
    public Button iconButton(String... styles) {
        Button button = button(styles);
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.getStyleClass().add("tool");
        return Widgets.described(button, keys == null ? name : name + "  (" + keys.getDisplayText() + ")");
    }
}
