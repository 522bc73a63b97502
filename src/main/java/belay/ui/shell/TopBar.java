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
import belay.ui.help.HelpDialogs;
import belay.ui.help.Tour;
import belay.ui.pomcp.PomcpDialog;
import belay.ui.session.LearnSession;
import belay.ui.supervisor.SynthesisCommands;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The menus, the choice of view, the document's name and the switches that are used most. */
final class TopBar extends StackPane {
    /** In a narrower window, only the title bar has the document's name. */
    private static final double ROOM_FOR_THE_NAME = 1040;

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

    private Menu file(Runnable quit) {

        return Menus.of(
                "_File",
                features.files.menuItems(),
                List.of(Widgets.menu("Supervisor", features.supervisor.fileItems())),
                Command.menuItems(
                        new Command(
                                        "Export a Figure or Table…",
                                        () -> new FigureExportDialog(context, features.files).offer(features.view()))
                                .keys("Shortcut+E"),
                        new Command("Write a Handout…", this::handout)),
                Command.menuItems(new Command("Quit", quit).keys("Shortcut+Q")));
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
            features.analysis.withFormula(
                    Reading::learnable,
                    context::tell,
                    formula -> HandoutDialog.show(
                            context,
                            features.files,
                            session.source().newRun(formula),
                            context.settings().notation(formula).unabbreviated()));
        }
    }

    private Menu edit() {
        Document document = features.document;
        return Menus.of(
                "_Edit",
                Command.menuItems(
                        either(
                                        "Undo",
                                        new Command("Undo", document::undo).enabledWhen(document.canUndo()),
                                        features.supervisor.undo())
                                .keys("Shortcut+Z"),
                        either(
                                        "Redo",
                                        new Command("Redo", document::redo).enabledWhen(document.canRedo()),
                                        features.supervisor.redo())
                                .keys("Shortcut+Shift+Z")),
                features.model.clipboardItems(),
                List.of(Widgets.menu("Graph", features.model.graphItems())),
                List.of(
                        new Command("Edit the Formula", () -> {
                                    if (features.teaching.showsLanguage().get()) {
                                        features.teaching.bar().edit();
                                    } else {
                                        features.formula.goToFault();
                                    }
                                })
                                .keys("Shortcut+L")
                                .menuItem(),
                        features.formula.menu(),
                        features.sweep.menuItem(),
                        features.files.marking().menuItem()));
    }

    /** In the Supervisor view it acts on the supervisor, unless the formula is being typed. */
    private Command either(String name, Command onDocument, Command onSupervisor) {
        return new Command(
                        name,
                        () -> (context.page().get() == Page.SUPERVISOR && !features.formula.isTyping()
                                        ? onSupervisor
                                        : onDocument)
                                .run())
                .enabledWhen(
                        onDocument.enabled().or(context.isAt(Page.SUPERVISOR).and(onSupervisor.enabled())));
    }

    private Menu view(BooleanProperty presenting) {
        return Menus.of(
                "_View",
                Menus.appearance(context.settings()),
                List.of(Widgets.menu("Go To", Menus.pages(context))),
                List.of(Widgets.checkItem("Present", "F11", presenting)),
                Menus.notation(context),
                features.learn.viewItems(context),
                Command.menuItems(features.supervisor
                        .product()
                        .enabledWhen(context.isAt(Page.SUPERVISOR).and(features.supervisor.hasAnAutomaton()))),
                List.of(Widgets.menu("Zoom", Menus.zoom(features::view))));
    }

    private Menu learn(Tour tour) {
        SynthesisCommands methods = features.supervisor.methods();
        Runnable cancel = () -> {
            tour.end();
            features.cancel();
        };
        return Menus.of(
                "_Learn",
                features.learn.learnItems(),
                features.teaching.menuItems(),
                List.of(
                        methods.find().menuItem(),
                        Widgets.menu(
                                "Find by Method",
                                methods.byMethod().stream()
                                        .map(Command::menuItem)
                                        .toList()),
                        methods.update().menuItem()),
                Command.menuItems(
                        methods.widen(),
                        methods.simplify(),
                        methods.compare(),
                        new PomcpDialog(
                                        features.analysis,
                                        context,
                                        features.session.source().samplingProperty())
                                .command()),
                Command.menuItems(new Command("Cancel", cancel).keys("Esc")));
    }

    private Menu help(MenuBar menus, Tour tour) {
        Runnable startTour = () -> {
            context.page().set(Page.LEARN);
            tour.start();
        };
        return Menus.of(
                "_Help",
                Command.menuItems(
                        new Command("Terms", () -> HelpDialogs.showTerms(context.dialogs())).keys("F1"),
                        new Command("Shortcuts", () -> HelpDialogs.showShortcuts(context.dialogs(), menus)),
                        new Command("Tour", startTour),
                        new Command("About Belay", () -> HelpDialogs.showAbout(context.dialogs()))));
    }
}
