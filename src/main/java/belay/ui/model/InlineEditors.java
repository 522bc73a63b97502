package belay.ui.model;

import belay.diagram.Link;
import belay.diagram.Point;
import belay.model.Pomdp;
import belay.model.RowKey;
import belay.model.State;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.edit.EdgeText;
import belay.ui.edit.ModelMatrix;
import belay.ui.edit.RowText;
import belay.ui.edit.Rows;
import belay.ui.edit.StateEdits;
import belay.ui.graph.DiagramView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** The small forms that open on the graph itself: a state's name and observations, and an edge's probabilities. */
final class InlineEditors extends Pane {
    /** How far under its subject the middle of a form lies, so that it does not hide it. */
    private static final double BELOW = 100;

    private final DiagramView diagram;
    private final EditorViewModel editor;

    private Optional<Runnable> commit = Optional.empty();

    InlineEditors(DiagramView diagram, EditorViewModel editor) {
        this.diagram = diagram;
        this.editor = editor;

        setPickOnBounds(false);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                if (event.getCode() == KeyCode.ESCAPE || finish()) {
                    close();
                    diagram.requestFocus();
                }
            }
        });
        Runnable leave = () -> {
            if (!isFocusWithin() && getScene() != null && getScene().getWindow().isFocused()) {
                finish();
            }
        };
        Observe.changes(() -> Platform.runLater(leave), focusWithinProperty());
        // A click elsewhere takes effect on the model as the form leaves it.
        diagram.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (!finish()) {
                event.consume();
            }
        });
    }

    /** Applies the open form, if there is one. Returns false if it was refused, in which case it stays open. */
    boolean finish() {
        Optional<Runnable> pending = commit;
        commit = Optional.empty();
        try {
            pending.ifPresent(Runnable::run);
        } catch (IllegalArgumentException e) {
            commit = pending;
            editor.context.tell(Background.describeInput(e));
            return false;
        }
        close();
        return true;
    }

    void close() {
        commit = Optional.empty();
        if (!getChildren().isEmpty()) {
            getChildren().clear();
            diagram.show(editor.picture().drawing());
        }
    }

    /** A state's name, and what is seen there. */
    void editState(int index, Point place) {
        State state = editor.model().states().get(index);
        String written = RowText.write(state.row(RowKey.OBSERVE), editor::written);
        TextField name = Widgets.input("State name", state.name(), "");
        TextField seen = Widgets.named(Widgets.input("Seen here", written, "such as near = 0.9, far"), "seen-here");
        seen.setPrefWidth(320);
        GridPane form = Widgets.styled(new GridPane(), "floating", "form");
        form.addRow(0, Widgets.label("Name"), name);
        form.addRow(1, Widgets.label("Seen here"), seen);
        form.add(Widgets.label("Tab goes on, Enter applies, Esc cancels", "muted", "small"), 0, 2, 2, 1);
        UnaryOperator<Pomdp> change = model -> {
            Pomdp renamed = StateEdits.rename(model, index, name.getText().strip());
            return seen.getText().equals(written) ? renamed : StateEdits.observe(renamed, index, seen.getText());
        };
        open(form, name, place, () -> editor.edit("Edit a state", change));
    }

    /** A probability for each action, and a line for naming actions, known or new. Any field takes an {@link EdgeText}. */
    void editEdge(Link.Ends edge, Point place) {
        Pomdp model = editor.model();
        State source = model.states().get(edge.from());
        String target = model.states().get(edge.to()).name();
        GridPane form = Widgets.styled(new GridPane(), "floating", "form");
        form.add(Widgets.label(source.name() + "  →  " + target, "card-title"), 0, 0, 2, 1);
        Map<String, TextField> fields = new LinkedHashMap<>();
        for (String action : editor.shownActions()) {
            String written = editor.written(ModelMatrix.next(action).row(source).get(target));
            String prompt = edge.from() == edge.to() && !source.next().containsKey(action) ? "1, as it stays" : "0";
            TextField field =
                    Widgets.styled(Widgets.input("Probability under " + action, written, prompt), "probability");
            fields.put(action, field);
            form.addRow(form.getRowCount(), Widgets.label(action), field);
        }
        TextField named = Widgets.input("Action", "", "an action, or go: 0.6");
        TextField share = Widgets.styled(Widgets.input("Its probability", "", "the rest"), "probability");
        named.setPrefWidth(200);
        form.addRow(form.getRowCount(), named, share);
        form.add(Widgets.label("Enter applies, Esc cancels", "muted", "small"), 0, form.getRowCount(), 2, 1);
        TextField first = fields.values().stream()
                .filter(field ->
                        !field.getText().isEmpty() || editor.action.get().isPresent())
                .findFirst()
                .orElse(named);
        UnaryOperator<Pomdp> change =
                before -> connected(before, edge, fields, named.getText().strip(), share.getText());
        open(form, first, place, () -> editor.edit("Edit an edge", change));
    }

    private static Pomdp connected(
            Pomdp before, Link.Ends edge, Map<String, TextField> fields, String action, String share) {
        Pomdp model = before;
        List<String> labels = new ArrayList<>();
        for (Map.Entry<String, TextField> field : fields.entrySet()) {
            String text = field.getValue().getText();
            if (EdgeText.namesActions(text)) {
                labels.add(text);
            } else {
                model = StateEdits.connect(model, edge, field.getKey(), Rows.typed(text, model));
            }
        }
        for (String label : labels) {
            model = EdgeText.applied(model, edge, label, "");
        }
        return EdgeText.namesActions(share) && action.isEmpty()
                ? EdgeText.applied(model, edge, share, "")
                : EdgeText.applied(model, edge, action, share);
    }

    private void open(Region form, TextField first, Point place, Runnable apply) {
        getChildren().setAll(form);
        commit = Optional.of(apply);
        form.applyCss();
        form.autosize();
        Point centre = diagram.viewport().placeOf(place).plus(new Point(0, BELOW));
        form.relocate(
                Math.max(4, Math.min(getWidth() - form.getWidth() - 4, centre.x() - form.getWidth() / 2)),
                Math.max(4, Math.min(getHeight() - form.getHeight() - 4, centre.y() - form.getHeight() / 2)));
        first.requestFocus();
        first.selectAll();
    }
}
