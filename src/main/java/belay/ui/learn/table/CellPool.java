package belay.ui.learn.table;

import belay.ui.common.Widgets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.text.Text;

/**
 * The squares of the table that are in sight, used again from one drawing to the next. Each keeps its kind for life,
 * because a change of style class makes JavaFX match the style sheets anew.
 */
final class CellPool extends Group {
    private final Map<Kind, Layer> layers = new EnumMap<>(Kind.class);

    /** Later kinds cover earlier ones, which is what keeps the headings in sight. */
    enum Kind {
        FILLER("filler"),
        VALUE("value"),
        ROW_LABEL("row-label"),
        TAG("tag"),
        SECTION("section"),
        HEADER("corner"),
        HEADING("heading"),
        CORNER("corner");

        private final String style;

        Kind(String style) {
            this.style = style;
        }
    }

    /** One square of the table. A corrected cell shows its old 1 struck out beside the 0. */
    static final class Square extends Label {
        private static final List<String> MARKS =
                List.of("one", "zero", "new", "corrected", "lit", "clash", "selected", "pointed", "outdated");

        private final Text old = Widgets.styled(new Text("1"), "old");
        private final Node correction = Widgets.row(0, old, Widgets.styled(new Text("→"), "arrow"));

        private Square(Kind kind) {
            getStyleClass().setAll("square", kind.style);
            setManaged(false);
            setGraphicTextGap(0);
        }

        void setMarks(Set<String> marks) {
            MARKS.forEach(mark -> Widgets.mark(this, mark, marks.contains(mark)));
            setGraphic(marks.contains("corrected") ? correction : null);
        }
    }

    private static final class Layer extends Group {
        private int used;
    }

    CellPool() {
        setManaged(false);
        for (Kind kind : Kind.values()) {
            getChildren().add(layer(kind));
        }
    }

    /** Shows the squares that the drawing takes, and hides the rest. */
    void redraw(Runnable drawing) {
        layers.values().forEach(layer -> layer.used = 0);
        drawing.run();
        for (Layer layer : layers.values()) {
            for (Node spare :
                    layer.getChildren().subList(layer.used, layer.getChildren().size())) {
                spare.setVisible(false);
            }
        }
    }

    Square take(Kind kind) {
        Layer layer = layer(kind);
        if (layer.used == layer.getChildren().size()) {
            layer.getChildren().add(new Square(kind));
        }
        Square square = (Square) layer.getChildren().get(layer.used++);
        square.setVisible(true);
        return square;
    }

    private Layer layer(Kind kind) {
        return layers.computeIfAbsent(kind, unused -> new Layer());
    }
}
