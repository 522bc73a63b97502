package belay.ui.graph;

import belay.diagram.Box;
import belay.diagram.Lettering;
import belay.diagram.PlacedState;
import belay.diagram.Point;
import belay.diagram.Vertex;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.shape.Arc;
import javafx.scene.shape.ArcType;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;

/** One state: its rings, its name, and how full it is of belief. */
final class StateShape extends Group {
    private static final double HALO = 5;

    private final Circle halo = Widgets.styled(new Circle(), "halo");
    private final Circle disc = Widgets.styled(new Circle(), "disc");
    private final Circle ring = Widgets.styled(new Circle(), "ring");
    private final Circle innerRing = Widgets.styled(new Circle(), "ring", "inner");
    private final Arc level = Widgets.styled(new Arc(), "level");
    private final CentredText name = new CentredText("name");
    private final CentredText share = new CentredText("share");
    private final CentredText caption = new CentredText("caption");
    private @Nullable PlacedState shown;
    private String shareText = "";

    StateShape() {
        getStyleClass().add("state");
        setAccessibleRole(AccessibleRole.TEXT);
        level.setType(ArcType.CHORD);
        getChildren().addAll(halo, disc, level, ring, innerRing, name, share, caption);
    }

    void show(PlacedState state) {
        if (state.equals(shown)) {
            return;
        }
        shown = state;
        Vertex vertex = state.vertex();
        setTranslateX(vertex.centre().x());
        setTranslateY(vertex.centre().y());
        halo.setRadius(vertex.radius() + HALO);
        disc.setRadius(vertex.radius());
        ring.setRadius(vertex.radius());
        innerRing.setRadius(vertex.radius() - Vertex.RING_GAP);
        Widgets.mark(this, "double", vertex.doubleRing());
        level.setRadiusX(vertex.radius());
        level.setRadiusY(vertex.radius());
        caption.show(vertex.caption(), state.at(Point.ORIGIN).captionBox());
        setAccessibleText(String.join("", vertex.name()));
        placeWords();
    }

    /** Fills the state from the bottom to a height of this share, and writes the text under its name. */
    void fill(double height, String text) {
        double half = Math.toDegrees(Math.acos(1 - 2 * height));
        level.setStartAngle(-90 - half);
        level.setLength(2 * half);
        shareText = text;
        placeWords();
    }

    void magnifyName(double factor) {
        name.setScaleX(factor);
        name.setScaleY(factor);
    }

    private void placeWords() {
        if (shown == null) {
            return;
        }
        List<String> lines = shown.vertex().name();
        double lift = shareText.isEmpty() ? 0 : 7;
        name.show(lines, Optional.of(Box.around(new Point(0, -lift), 0, 0)));
        Point below = new Point(0, lines.size() * Lettering.NAME_SIZE * Lettering.LEADING / 2);
        share.show(List.of(shareText), Optional.of(Box.around(below, 0, 0)));
    }
}
