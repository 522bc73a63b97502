package belay.ui.shell;

import belay.io.text.Notation;
import belay.synthesis.Run;
import belay.ui.common.Command;
import belay.ui.common.Page;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.Document;
import belay.ui.document.Reading;
import belay.ui.export.FigureExportDialog;
import belay.ui.export.HandoutDialog;
import belay.ui.graph.Viewport;
import belay.ui.help.HelpDialogs;
import belay.ui.help.Tour;
import belay.ui.pomcp.PomcpDialog;
import belay.ui.session.LearnSession;
import belay.ui.supervisor.SynthesisCommands;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The menus, the choice of view, the document's name and the switches that are used most. */
final class TopBar extends StackPane {
    /** In a narrower window, only the title bar has the document's name. */
    private static final double ROOM_FOR_THE_NAME = 1040;

    private static final List<Integer> SCALES = List.of(Settings.AUTOMATIC, 85, 100, 115, 125, 150, 175, 200);

    private final Features features;
    private final WindowContext context;

    TopBar(Features features, Tour tour, BooleanProperty presenting, Runnable quit) {
        this.features = features;
        context = features.context;
        MenuBar menus = new MenuBar(file(quit), edit(), view(presenting), learn(tour));
        menus.getMenus().add(help(menus, tour));
        menus.setMinWidth(USE_PREF_SIZE);
        Settings settings = context.settings();
        Label name = Widgets.named(Widgets.label("", "document-name"), "document-name");
        name.textProperty().bind(features.files.titleProperty());
        Widgets.shownWhen(name, widthProperty().greaterThan(ROOM_FOR_THE_NAME));
        HBox sides = Widgets.row(
                2,
                menus,
                Widgets.spacer(),
                features.files.progress(),
                name,
                features.files.samples().iconButton(),
                Widgets.toggle("Show numbers as fractions", Feather.DIVIDE, settings.fractionsProperty()),
                Widgets.toggle("Show symbols by name", Feather.TYPE, settings.namesOn(context.page())),
                Widgets.toggle("Dark theme", Feather.MOON, settings.darkProperty()));
        HBox pages = Widgets.styled(Widgets.segments(List.of(Page.values()), Page::title, context.page()), "pages");
        // In a narrow window the middle would cover the last menu.
        pages.translateXProperty()
                .bind(Bindings.max(0, menus.widthProperty().add(12).subtract(pages.layoutXProperty())));
        getStyleClass().add("top-bar");
        getChildren().addAll(sides, pages);
    }

    /** A menu of groups, with a line between each two. */
    @SafeVarargs
    private static Menu menu(String name, List<? extends MenuItem>... groups) {
        Menu menu = new Menu(name);
        for (List<? extends MenuItem> group : groups) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().addAll(group);
        }
        return menu;
    }

    private Menu file(Runnable quit) {
        Runnable export = () -> new FigureExportDialog(context, features.files).offer(features.view());
        return menu(
                "_File",
                features.files.menuItems(),
                List.of(Widgets.menu("Supervisor", features.supervisor.fileItems())),
                List.of(
                        Command.item("Export a Figure or Table…", "Shortcut+E", export),
                        new Command("Write a Handout…", this::handout).menuItem()),
                List.of(Command.item("Quit", "Shortcut+Q", quit)));
    }

    private void handout() {
        LearnSession session = features.session;
        Optional<Run> guest =
                session.runProperty().get().filter(run -> session.source().hasGuest());
        if (session.humanTeacher().isPresent() && !guest.orElseThrow().isOver()) {
            context.tell("Answer the learner’s questions to the end first.");
        } else if (guest.isPresent()) {
            HandoutDialog.show(context, features.files, guest.get(), Notation.of(guest.get()));
        } else {
            features.analysis.withFormula(Reading::learnable, context::tell, formula -> {
                Notation notation = context.settings().notation(formula).unabbreviated();
                HandoutDialog.show(context, features.files, session.source().newRun(formula), notation);
            });
        }
    }

    private Menu edit() {
        Document document = features.document;
        Command undo = either("Undo", document::undo, document.canUndo(), features.supervisor.undo());
        Command redo = either("Redo", document::redo, document.canRedo(), features.supervisor.redo());
        MenuItem formula = Command.item("Edit the Formula", "Shortcut+L", () -> {
            if (features.teaching.showsLanguage().get()) {
                features.teaching.bar().edit();
            } else {
                features.formula.goToFault();
            }
        });
        MenuItem marking = features.files.marking().menuItem();
        return menu(
                "_Edit",
                Command.menuItems(undo.keys("Shortcut+Z"), redo.keys("Shortcut+Shift+Z")),
                features.model.clipboardItems(),
                List.of(
                        Widgets.menu("Graph", features.model.graphItems()),
                        Widgets.menu("Text", features.model.textItems())),
                List.of(formula, features.formula.menu(), features.sweep.menuItem(), marking));
    }

    /** In the Supervisor view it acts on the supervisor, unless the formula is being typed. */
    private Command either(String name, Runnable action, BooleanExpression possible, Command onSupervisor) {
        Command onDocument = new Command(name, action).enabledWhen(possible);
        Command either = new Command(name, () -> {
            boolean inSupervisor = context.page().get() == Page.SUPERVISOR && !features.formula.isTyping();
            (inSupervisor ? onSupervisor : onDocument).run();
        });
        return either.enabledWhen(possible.or(context.isAt(Page.SUPERVISOR).and(onSupervisor.enabled())));
    }

    private Menu view(BooleanProperty presenting) {
        Settings settings = context.settings();
        Function<Integer, String> scale = percent -> percent == Settings.AUTOMATIC ? "Automatic" : percent + "%";
        Menu scales = Widgets.menu("Scale", Widgets.radioItems(SCALES, scale, settings.scalePercentProperty()));
        List<MenuItem> pages = Widgets.radioItems(List.of(Page.values()), Page::title, context.page());
        for (int index = 0; index < pages.size(); index++) {
            pages.get(index).setAccelerator(KeyCombination.valueOf("Shortcut+" + (index + 1)));
        }
        List<MenuItem> zoom = List.of(
                Command.item("Zoom Diagrams In", "Shortcut+Equals", onDiagrams(Viewport::zoomIn)),
                Command.item("Zoom Diagrams Out", "Shortcut+Minus", onDiagrams(Viewport::zoomOut)),
                Command.item("Fit Diagrams", "Shortcut+0", onDiagrams(Viewport::fit)));
        return menu(
                "_View",
                List.of(Widgets.checkItem("Dark Theme", "Shortcut+Shift+D", settings.darkProperty()), scales),
                List.of(Widgets.menu("Go To", pages)),
                List.of(Widgets.checkItem("Present", "F11", presenting)),
                List.of(
                        Widgets.checkItem("Numbers as Fractions", "Shortcut+Shift+F", settings.fractionsProperty()),
                        Widgets.checkItem("Symbols by Name", "Shortcut+Shift+N", settings.namesOn(context.page())),
                        Widgets.checkItem("Group Equal Rows", "", settings.foldRowsProperty())),
                features.learn.viewItems(context),
                Command.menuItems(features.supervisor.product()),
                List.of(Widgets.menu("Zoom", zoom)));
    }

    /** Acts on every diagram in the view that is in front. */
    private Runnable onDiagrams(Consumer<Viewport> action) {
        return () -> features.view().lookupAll(".viewport-pane").forEach(node -> action.accept((Viewport) node));
    }

    private Menu learn(Tour tour) {
        SynthesisCommands methods = features.supervisor.methods();
        Runnable cancel = () -> {
            tour.end();
            features.cancel();
        };
        Menu byMethod = Widgets.menu(
                "Find by Method", Command.menuItems(methods.byMethod().toArray(Command[]::new)));
        PomcpDialog pomcp = new PomcpDialog(
                features.analysis, context, features.session.source().samplingProperty());
        return menu(
                "_Learn",
                features.learn.learnItems(),
                features.teaching.menuItems(),
                List.of(methods.find().menuItem(), byMethod, methods.update().menuItem()),
                Command.menuItems(methods.widen(), methods.simplify(), methods.compare(), pomcp.command()),
                Command.menuItems(new Command("Cancel", cancel).keys("Esc")));
    }

    private Menu help(MenuBar menus, Tour tour) {
        Runnable startTour = () -> {
            context.page().set(Page.LEARN);
            tour.start();
        };
        Command terms = new Command("Terms", () -> HelpDialogs.showTerms(context.dialogs())).keys("F1");
        Command shortcuts = new Command("Shortcuts", () -> HelpDialogs.showShortcuts(context.dialogs(), menus));
        Command about = new Command("About Belay", () -> HelpDialogs.showAbout(context.dialogs()));
        return menu("_Help", Command.menuItems(terms, shortcuts, new Command("Tour", startTour), about));
    }
}
