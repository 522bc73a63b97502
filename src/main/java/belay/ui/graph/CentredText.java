package belay.ui.graph;

import belay.diagram.Box;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.Optional;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** A few lines of text, centred on a point, over a patch of the background. */
final class CentredText extends Group {
    private final Rectangle patch = Widgets.styled(new Rectangle(), "patch");
    private final Text text = Widgets.styled(new Text(), "words");

    CentredText(String style) {
        getStyleClass().add(style);
        text.setTextAlignment(TextAlignment.CENTER);
        text.setTextOrigin(VPos.CENTER);
        text.layoutBoundsProperty()
                .addListener((observed, before, bounds) -> text.setTranslateX(-bounds.getWidth() / 2));
        patch.setArcWidth(8);
        patch.setArcHeight(8);
        getChildren().addAll(patch, text);
    }

    void show(List<String> lines, Optional<Box> place) {
        setVisible(place.isPresent());
        text.setText(String.join("\n", lines));
        place.ifPresent(box -> {
            setTranslateX(box.centre().x());
            setTranslateY(box.centre().y());
            patch.setX(1 - box.width() / 2);
            patch.setY(1 - box.height() / 2);
            patch.setWidth(Math.max(0, box.width() - 2));
            patch.setHeight(Math.max(0, box.height() - 2));
        });
    }
}
