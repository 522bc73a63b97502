package belay.ui.model;

import belay.diagram.Link;
import belay.io.text.Prose;
import belay.ui.common.Card;
import belay.ui.common.Command;
import belay.ui.common.Field;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The fields for whatever is selected. They are made anew after each edit, and the focus keeps its place. */
final class Inspector extends StackPane {
    private final EditorViewModel editor;

    private final Command sweep;
    private final VBox parts = Widgets.styled(new VBox(), "inspector");
    private final ScrollPane scroll = Widgets.scrolling(parts);
    private final Card card = new Card("Inspector", scroll);
    private ModelSelection shown = ModelSelection.NOTHING;
    private boolean due;
    private boolean pressed;

    Inspector(EditorViewModel editor, Command sweep) {
        this.sweep = sweep;
        this.editor = editor;

        scroll.setFitToHeight(false);
        getChildren().add(card);
        Button back = Command.tool("Back to the whole model", Feather.X, () -> editor.pick(ModelSelection.NOTHING));
        back.visibleProperty().bind(editor.selection.isNotEqualTo(ModelSelection.NOTHING));
        card.addTools(back);
        // Leaving a field edits the model, and a button that was replaced between press and release would not fire.
        waitWhilePressed(this);
        Runnable refresh = () -> {
            due = true;
            Platform.runLater(this::rebuild);
        };
        editor.follow(
                refresh,
                editor.selection,
                editor.action,
                editor.constants.offers,
                editor.command,
                editor.document.buildProperty(),
                editor.fromText);
    }

    /** The fields stay as they are while the mouse is held down in this node. */
    void waitWhilePressed(Node node) {
        node.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> pressed = true);
        node.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            pressed = false;
            Platform.runLater(this::rebuild);
        });
    }

    private void rebuild() {
        if (!due || pressed) {
            return;
        }
        due = false;
        ModelSelection picked = editor.picked();
        Optional<Node> focused = Optional.ofNullable(getScene())
                .map(Scene::getFocusOwner)
                .filter(owner -> parts.isFocusWithin() && picked.equals(shown));
        List<Node> before = stops();
        Form form = fill(picked);
        if (parts.isFocusWithin()) {
            // The focus must not wander to a field and commit it while the fields are swapped.
            requestFocus();
        }
        parts.getChildren().setAll(form.parts);
        focused.ifPresent(old -> refocus(old, before.indexOf(old)));
        if (!picked.equals(shown)) {
            scroll.setVvalue(0);
        }
        shown = picked;
    }

    private void refocus(Node old, int index) {
        List<Node> stops = stops();
        if (stops.isEmpty()) {
            return;
        }
        Node next = stops.stream()
                .filter(node -> node.getAccessibleText() != null
                        && node.getAccessibleText().equals(old.getAccessibleText()))
                .findFirst()
                .orElse(stops.get(Math.max(0, Math.min(index, stops.size() - 1))));
        next.requestFocus();
        if (old instanceof Field was && next instanceof Field field) {
            if (was.isEdited()) {
                field.setText(was.getText());
            }
            field.selectRange(was.getAnchor(), was.getCaretPosition());
        }
    }

    private List<Node> stops() {
        return parts.getChildren().stream()
                .flatMap(part -> part instanceof Pane pane ? pane.getChildren().stream() : Stream.of(part))
                .filter(Node::isFocusTraversable)
                .toList();
    }

    private Form fill(ModelSelection picked) {
        Form form = new Form(editor);

        if (editor.fromText.get()) {
            TextForm.fill(form, card, sweep);
        } else if (picked.edge().isPresent()) {
            Link.Ends edge = picked.edge().get();
            List<String> names = form.model().stateNames();
            card.setTitle("Edge", names.get(edge.from()) + " → " + names.get(edge.to()));
            SelectionForm.edge(form, edge);
        } else if (picked.onlyState().isPresent()) {
            card.setTitle("State", "");
            SelectionForm.state(form, picked.onlyState().get());
        } else if (picked.states().isEmpty()) {
            card.setTitle("Model", "select a state to edit it");
            ModelForm.fill(form, sweep);
        } else {
            card.setTitle(Prose.count(picked.states().size(), "state"), "");
            SelectionForm.several(form);
        }
        return form;
    }
}
