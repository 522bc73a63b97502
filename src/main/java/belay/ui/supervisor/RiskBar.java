package belay.ui.supervisor;

import belay.ui.common.Widgets;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** A risk as a bar, with a mark for the budget. The part beyond what is allowed is striped. */
final class RiskBar extends Pane {
    private final Region track = Widgets.styled(new Region(), "track");
    private final Region kept = Widgets.styled(new Region(), "kept");
    private final Region broken = Widgets.styled(new Region(), "broken");
    private final Region marker = Widgets.styled(new Region(), "marker");
    private final double mass;
    private final double granted;
    private final double mark;

    /** {@code granted} is where the stripes begin, and {@code scale} the mass that fills the bar. */
    RiskBar(double mass, double granted, double mark, double scale) {
        DoubleUnaryOperator share = value -> value == 0 ? 0 : Math.min(1, value / scale);
        this.mass = share.applyAsDouble(mass);
        this.granted = share.applyAsDouble(Math.min(mass, granted));
        this.mark = share.applyAsDouble(mark);
        getStyleClass().add("risk-bar");
        getChildren().addAll(track, kept, broken, marker);
    }

    @Override
    protected void layoutChildren() {
        double width = getWidth() - 2;
        double thickness = getHeight() - 6;
        track.resizeRelocate(0, 3, getWidth(), thickness);
        kept.resizeRelocate(0, 3, granted * width, thickness);
        broken.resizeRelocate(granted * width, 3, (mass - granted) * width, thickness);
        marker.resizeRelocate(mark * width, 0, 2, getHeight());
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }
}
