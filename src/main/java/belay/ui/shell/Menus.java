package belay.ui.shell;

import belay.ui.common.Command;
import belay.ui.common.Page;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.graph.Viewport;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/** The menu bar, which holds every command. */
final class Menus {
    private static final List<Integer> SCALES = List.of(Settings.AUTOMATIC, 85, 100, 115, 125, 150, 175, 200);

    private Menus() {}

    /** A menu of groups, with a line between each two. */
    @SafeVarargs
    static Menu of(String name, List<? extends MenuItem>... groups) {
        Menu menu = new Menu(name);
        for (List<? extends MenuItem> group : groups) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().addAll(group);
        }
        return menu;
    }

    static List<MenuItem> pages(WindowContext context) {
        List<MenuItem> items = Widgets.radioItems(List.of(Page.values()), Page::title, context.page());
        IntStream.range(0, items.size())
                .forEach(index -> items.get(index).setAccelerator(KeyCombination.valueOf("Shortcut+" + (index + 1))));
        return items;
    }

    static List<MenuItem> notation(WindowContext context) {
        Settings settings = context.settings();
        return List.of(
                Widgets.checkItem("Numbers as Fractions", "Shortcut+Shift+F", settings.fractionsProperty()),
                Widgets.checkItem("Symbols by Name", "Shortcut+Shift+N", settings.namesOn(context.page())),
                Widgets.checkItem("Group Equal Rows", "", settings.foldRowsProperty()));
    }

    static List<MenuItem> appearance(Settings settings) {
        return List.of(
                Widgets.checkItem("Dark Theme", "Shortcut+Shift+D", settings.darkProperty()),
                Widgets.menu(
                        "Scale",
                        Widgets.radioItems(
                                SCALES,
                                percent -> percent == Settings.AUTOMATIC ? "Automatic" : percent + "%",
                                settings.scalePercentProperty())));
    }

    /** These act on every diagram in the view that is in front. */
    static List<MenuItem> zoom(Supplier<Node> view) {
        Function<Consumer<Viewport>, Runnable> onAll =
                action -> () -> view.get().lookupAll(".viewport-pane").forEach(node -> action.accept((Viewport) node));
        return Command.menuItems(
                new Command("Zoom Diagrams In", onAll.apply(Viewport::zoomIn)).keys("Shortcut+Equals"),
                new Command("Zoom Diagrams Out", onAll.apply(Viewport::zoomOut)).keys("Shortcut+Minus"),
                new Command("Fit Diagrams", onAll.apply(Viewport::fit)).keys("Shortcut+0"));
    }
}
