package belay.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Short ways to make the controls that every view needs. Their looks are in the style sheets. */
public final class Widgets {
    private Widgets() {}

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    public static Label label(String text, String... styles) {
        return styled(new Label(text), styles);
    }

    /** A label that is never cut short. */
    public static Label rigid(String text, String... styles) {
        Label label = label(text, styles);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** A label that takes as many lines as it needs. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A paragraph in small, muted type. */
    public static Label footnote(String text) {
        return paragraph(text, "muted", "small");
    }

    /** The strip at the top of a pane. */
    public static HBox header(Node... children) {
        return styled(row(8, children), "card-header");
    }

    public static HBox row(double spacing, Node... children) {
        HBox row = new HBox(spacing, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Takes the room that is left in a row or a column. */
    public static <T extends Node> T growing(T node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static TextField input(String name, String text, String prompt) {
        TextField field = new TextField(text);
        field.setAccessibleText(name);
        field.setPromptText(prompt);
        return field;
    }

    public static MenuButton menuButton(String text, List<? extends MenuItem> items) {
        MenuButton button = styled(new MenuButton(text), "quiet");
        button.setMnemonicParsing(false);
        button.getItems().addAll(items);
        return button;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Scrolls up and down only, and gives its content at least its own height. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setFitToHeight(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** For a long list in a dialog. */
    public static ScrollPane scrollingList(Node content) {
        ScrollPane pane = styled(scrolling(content), "reference");
        pane.setFitToHeight(false);
        return pane;
    }

    /** With a {@linkplain Hover tooltip}, which is its accessible name too. */
    public static <T extends Node> T described(T node, String description) {
        node.getProperties().put(Hover.class, description);
        node.setAccessibleText(description);
        return node;
    }

    public static ToggleButton toggle(String name, Ikon icon, BooleanProperty selected) {
        ToggleButton button = styled(new ToggleButton("", new FontIcon(icon)), "tool");
        button.setId(id(name));
        button.selectedProperty().bindBidirectional(selected);
        return described(button, name);
    }

    public static CheckMenuItem checkItem(String name, String keys, BooleanProperty selected) {
        CheckMenuItem item = new CheckMenuItem(name);
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.valueOf(keys));
        item.selectedProperty().bindBidirectional(selected);
        return item;
    }

    /** Menu items of which one is chosen, and which follow the property. */
    public static <T> List<MenuItem> radioItems(List<T> choices, Function<T, String> name, Property<T> chosen) {
        ToggleGroup group = new ToggleGroup();
        List<MenuItem> items = new ArrayList<>();
        for (T choice : choices) {
            RadioMenuItem item = new RadioMenuItem(name.apply(choice));
            item.setMnemonicParsing(false);
            item.setToggleGroup(group);
            item.setOnAction(event -> chosen.setValue(choice));
            Observe.now(() -> item.setSelected(choice.equals(chosen.getValue())), chosen);
            items.add(item);
        }
        return items;
    }

    public static Menu menu(String name, List<? extends MenuItem> items) {
        Menu menu = new Menu(name);
        menu.getItems().addAll(items);
        return menu;
    }

    /** Buttons side by side, of which exactly one is down. */
    public static <T> HBox segments(List<T> choices, Function<T, String> name, Property<T> chosen) {
        HBox row = styled(row(2), "segments");
        for (T choice : choices) {
            ToggleButton button = new ToggleButton(name.apply(choice));
            button.setMnemonicParsing(false);
            button.setId(id(name.apply(choice)));
            Runnable follow = () -> button.setSelected(choice.equals(chosen.getValue()));
            button.setOnAction(event -> {
                chosen.setValue(choice);
                follow.run();
            });
            Observe.now(follow, chosen);
            row.getChildren().add(button);
        }
        row.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        return row;
    }

    /** A line of a list that can be clicked, and is marked while it is the current one. */
    public static Button traceRow(String id, Node content, boolean current, Runnable action) {
        Button button = named(styled(new Button("", content), "trace-row"), id);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setMinWidth(0);
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setAccessibleText(content instanceof Label label ? label.getText() : null);
        button.setOnAction(event -> action.run());
        mark(button, "current", current);
        return button;
    }

    /** Rebuilds a pane, and gives the focus back to the node of the same id, so that a repeated key does the same or nothing. */
    public static void keepingFocus(Node pane, Runnable rebuild) {
        boolean focused = pane.isFocusWithin();
        String id = focused ? pane.getScene().getFocusOwner().getId() : null;
        rebuild.run();
        if (focused) {
            pane.applyCss();
            Node same = id == null ? null : pane.lookup("#" + id);
            (same == null || same.isDisabled() ? pane : same).requestFocus();
        }
    }

    /** A hidden node takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static <T extends Node> T shownWhen(T node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
        return node;
    }

    /** The nodes under a root that match a CSS selector and are not hidden. */
    public static Stream<Node> inSight(Node root, String selector) {
        return root.lookupAll(selector).stream()
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible));
    }

    /** Sets a pseudo-class. */
    public static void mark(Node node, String state, boolean on) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass(state), on);
    }

    /** A clause, with a capital and a full stop. */
    public static String sentence(String clause) {
        if (clause.isEmpty()) {
            return clause;
        }
        boolean ended = ".?!".indexOf(clause.charAt(clause.length() - 1)) >= 0;
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + (ended ? "" : ".");
    }

    static String id(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    }

    /** Sets the id by which a node is found again, by tests and after its view has been rebuilt. */
    public static <T extends Node> T named(T node, String id) {
        node.setId(id);
        return node;
    }

    /** A line in small, muted type. */
    public static Label caption(String text) {
        return label(text, "muted", "small");
    }

    public static Button smallButton(String name, Runnable action) {
        return new Command(name, action).button("small");
    }

    public static MenuItem item(String name, Runnable action) {
        return new Command(name, action).menuItem();
    }
}
