package belay.ui.model;

import belay.ui.common.Lazy;
import belay.ui.common.Observe;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** The Map tab: the painter for a painted model, and otherwise a map over two variables. */
final class MapPane extends StackPane {
    MapPane(EditorViewModel editor, Inspector inspector, Runnable toText, ObservableValue<Boolean> stale) {
        Lazy<Node> painter = new Lazy<>(() -> {
            MapEditor made = new MapEditor(editor.document, editor.context.dialogs(), toText);
            inspector.waitWhilePressed(made.getCenter());
            return made;
        });
        Lazy<Node> viewer = new Lazy<>(() -> new MapViewer(editor, stale));
        setMinSize(0, 0);
        Observe.now(
                () -> getChildren()
                        .setAll((editor.model().map().isPresent() && !editor.fromText.get() ? painter : viewer).get()),
                editor.fromText,
                editor.document
                        .currentProperty()
                        .map(version -> version.model().map().isPresent()));
    }

    @Override
    public void requestFocus() {
        getChildren().get(0).requestFocus();
    }
}
