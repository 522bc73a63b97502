package belay.ui.model;

import belay.model.Pomdp;
import belay.ui.common.Banner;
import belay.ui.common.Command;
import belay.ui.common.Lazy;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.Analysis;
import belay.ui.document.ConstantsDialog;
import belay.ui.document.Document;
import belay.ui.document.Rebuilder;
import belay.ui.edit.Layouts;
import belay.ui.model.text.TextPane;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.feather.Feather;

/** What the menus offer of the Model view. The view itself is built when it is first shown. */
public final class ModelCommands {
    private final EditorViewModel editor;
    private final BooleanExpression here;
    private final Lazy<ModelView> view;
    private final Command addState;
    private final Command layered;
    private final Command forced;
    private final Command find;
    private final Conversions conversions;
    private final Banner staleness = new Banner();

    /** {@code goToFormula} puts the caret on the chosen formula's fault. */
    public ModelCommands(
            Document document, Analysis analysis, WindowContext context, Runnable goToFormula, Command sweep) {
        editor = new EditorViewModel(document, context);
        here = context.isAt(Page.MODEL);
        conversions = new Conversions(document, context);

        find = inText("Find", TextPane::find).icon(Feather.SEARCH).keys("Shortcut+F");
        view = new Lazy<>(() -> {
            ModelView built = new ModelView(editor, toolbarButtons(), analysis, goToFormula, sweep, conversions);
            // The Learn menu has the same keys, and a scene keeps one action for each.
            built.addEventHandler(KeyEvent.KEY_PRESSED, find::runOn);
            return built;
        });
        Rebuilder rebuilder = analysis.rebuilder();
        Observe.changes(
                () -> warnOfStaleness(rebuilder), rebuilder.faultProperty(), rebuilder.staleProperty(), context.page());
        rebuilder
                .faultProperty()
                .subscribe(fault -> fault.map(Rebuilder.Fault::missing)
                        .filter(names -> !names.isEmpty() && document.isFresh())
                        .ifPresent(names -> ConstantsDialog.askFor(document, context, names)));
        addState = command("Add a State", () -> view.get().shownGraph().addState())
                .enabledWhen(here.and(editor.fromText.not()))
                .icon(Feather.PLUS_CIRCLE)
                .keys("Shortcut+K");
        layered = layout("Lay Out in Layers", Layouts::layered).icon(Feather.GIT_MERGE);
        forced = layout("Lay Out by Forces", Layouts::forced).icon(Feather.SHARE_2);
    }

    private Command inText(String name, Consumer<TextPane> action) {
        return new Command(name, () -> action.accept(view.get().shownText())).enabledWhen(here.and(editor.fromText));
    }

    private void warnOfStaleness(Rebuilder rebuilder) {
        if (!rebuilder.staleProperty().get() || editor.context.page().get() == Page.MODEL) {
            staleness.hide();
            return;
        }
        String cause = rebuilder
                .faultProperty()
                .get()
                .map(fault -> Widgets.sentence(fault.remark().located(fault.text())))
                .orElse("It is being built.");
        staleness.show(
                (editor.stateCount() == 0
                                ? "The text has given no model yet. "
                                : "Stale: this is for the last good model. ")
                        + cause,
                new Command("Go to the Text", () -> {
                    editor.context.page().set(Page.MODEL);
                    view.get().shownText().goToFault();
                }));
    }

    /** Says in the other views that the model is stale. */
    public Node banner() {
        return staleness;
    }

    public List<MenuItem> textItems() {
        return Command.menuItems(
                find,
                inText("Complete the Word", TextPane::complete).keys("Ctrl+Space"),
                inText("Comment or Uncomment", TextPane::toggleComment).keys("Shortcut+Slash"),
                inText("Go to the Error", TextPane::goToFault).keys("F8"),
                new Command("Turn into Text…", conversions::toText).enabledWhen(here.and(editor.fromText.not())),
                toDrawing());
    }

    private Command toDrawing() {
        return new Command("Turn into a Drawing…", conversions::toDrawing)
                .icon(Feather.EDIT_3)
                .enabledWhen(here.and(editor.fromText));
    }

    private Command layout(String name, UnaryOperator<Pomdp> layout) {
        BooleanBinding whole =
                Bindings.createBooleanBinding(() -> editor.picture().whole(), editor.pictureProperty());
        return new Command(name, () -> editor.layOut(layout, view.get().graph.viewport()::fit))
                .enabledWhen(here.and(whole));
    }

    private Command command(String name, Runnable action) {
        return new Command(name, action).enabledWhen(here);
    }

    private List<Node> toolbarButtons() {
        Node snap = Widgets.toggle("Snap to the grid", Feather.GRID, editor.snap);
        Node drawing = Widgets.shownWhen(Widgets.row(6, addState.iconButton(), snap), editor.fromText.not());
        Node writing =
                Widgets.shownWhen(Widgets.row(6, find.iconButton(), toDrawing().iconButton()), editor.fromText);
        return List.of(drawing, writing, layered.iconButton(), forced.iconButton());
    }

    public Node view() {
        return view.get();
    }

    /** Applies what is half typed, before the model is saved or left. */
    public void finishTyping() {
        view.ifBuilt().ifPresent(built -> built.graph.finish());
    }

    public void cancel() {
        editor.arranger.cancel();
        editor.pick(ModelSelection.NOTHING);
    }

    public List<MenuItem> clipboardItems() {
        return Command.menuItems(
                command("Cut", () -> view.get().cut()).keys("Shortcut+X"),
                command("Copy", () -> view.get().copy()).keys("Shortcut+C"),
                command("Paste", () -> view.get().paste()).keys("Shortcut+V"),
                command("Delete", () -> view.get().delete()).keys("Delete"),
                command("Select All", () -> view.get().selectAll()).keys("Shortcut+A"));
    }

    public List<MenuItem> graphItems() {
        Command edit = command("Rename or Edit", () -> view.get().graph.editSelection());
        Command toggle = command("Graph or Matrix", () -> view.get().toggleMatrix());
        return List.of(
                addState.menuItem(),
                edit.keys("F2").menuItem(),
                command("Align in a Row", () -> editor.align(true)).menuItem(),
                command("Align in a Column", () -> editor.align(false)).menuItem(),
                Widgets.checkItem("Snap to the Grid", "", editor.snap),
                layered.menuItem(),
                forced.menuItem(),
                toggle.keys("Shortcut+Shift+M").menuItem());
    }
}
