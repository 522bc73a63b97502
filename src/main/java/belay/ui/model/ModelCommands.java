package belay.ui.model;

import belay.model.Pomdp;
import belay.ui.common.Command;
import belay.ui.common.Lazy;
import belay.ui.common.Page;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.edit.Layouts;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.feather.Feather;

/** What the menus offer of the Model view. The view itself is built when it is first shown. */
public final class ModelCommands {
    private final EditorViewModel editor;
    private final BooleanExpression here;
    private final Lazy<ModelView> view;
    private final Command addState;
    private final Command layered;
    private final Command forced;

    /** {@code goToFormula} puts the caret on the chosen formula's fault. */
    public ModelCommands(
            Document document, Analysis analysis, WindowContext context, Runnable goToFormula, Command sweep) {
        editor = new EditorViewModel(document, context);
        here = context.isAt(Page.MODEL);
        view = new Lazy<>(() -> new ModelView(editor, toolbarButtons(), analysis, goToFormula, sweep));
        addState = command("Add a State", () -> view.get().shownGraph().addState())
                .icon(Feather.PLUS_CIRCLE)
                .keys("Shortcut+K");
        layered = layout("Lay Out in Layers", Layouts::layered).icon(Feather.GIT_MERGE);
        forced = layout("Lay Out by Forces", Layouts::forced).icon(Feather.SHARE_2);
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
        return List.of(addState.iconButton(), snap, layered.iconButton(), forced.iconButton());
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
                command("Select All States", editor::selectAll).keys("Shortcut+A"));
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
