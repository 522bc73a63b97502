package belay.ui.model;

import belay.diagram.Lettering;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import java.util.List;
import javafx.scene.control.Label;

/** A line of tips under an editor. It shows as many as fit whole, and all of them in its tooltip. */
final class Tips extends Label {
    private static final String BETWEEN = "  ·  ";

    /** That of the style class {@code small}. */
    private static final double SIZE = 12;

    private final List<String> tips;

    Tips(String... tips) {
        this.tips = List.of(tips);
        getStyleClass().addAll("muted", "small");
        setMinWidth(0);
        setPrefWidth(0);
        setMaxWidth(Double.MAX_VALUE);
        Widgets.growing(this);
        Widgets.described(this, first(tips.length));
        Observe.now(this::fit, widthProperty());
    }

    private String first(int count) {
        return String.join(BETWEEN, tips.subList(0, count));
    }

    private void fit() {
        int count = tips.size();
        while (count > 1 && Lettering.width(first(count), SIZE) > getWidth()) {
            count--;
        }
        setText(first(count));
    }
}
