package belay.ui.formula;

import belay.io.text.Numbers;
import belay.pctl.Bound;
import belay.pointbased.Interval;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.apache.commons.numbers.fraction.BigFraction;

/** The scale from 0 to 1, with the probabilities that controllers can reach as a band, and the bound as a marker. While the extremes are known only as intervals, the band has pale ends. */
final class Gauge extends Pane {
    private static final double INSET = 14;
    private static final double TRACK_TOP = 21;
    private static final double THICKNESS = 8;
    private static final double GAP = 8;

    private final Region track = Widgets.styled(new Region(), "track");
    private final Region possible = Widgets.styled(new Region(), "possible");
    private final Region kept = Widgets.styled(new Region(), "kept");
    private final Region broken = Widgets.styled(new Region(), "broken");
    private final Region marker = Widgets.styled(new Region(), "marker");
    private final Label least = Widgets.label("", "least");
    private final Label greatest = Widgets.label("", "greatest");
    private final Label limit = Widgets.label("", "limit");
    private double lowest;
    private double highest;

    /** From here to {@link #high}, values are known to be reached. */
    private double low;

    private double high;
    private Optional<Bound> bound = Optional.empty();

    /** Where the least and the greatest probability lie. */
    record Extremes(Interval min, Interval max) {}

    Gauge() {
        getStyleClass().add("gauge");
        setId("gauge");
        setAccessibleRole(AccessibleRole.TEXT);
        getChildren().addAll(track, possible, kept, broken, marker, least, greatest, limit);
    }

    void show(Optional<Extremes> extremes, Optional<Bound> shownBound, Numbers numbers) {
        bound = shownBound;
        lowest = extremes.map(found -> found.min().low().doubleValue()).orElse(0.0);
        highest = extremes.map(found -> found.max().high().doubleValue()).orElse(0.0);
        low = extremes.map(found -> found.min().high().doubleValue()).orElse(0.0);
        high = extremes.map(found -> found.max().low().doubleValue()).orElse(0.0);
        BigFraction[] rivals = bound.stream().map(Bound::threshold).toArray(BigFraction[]::new);
        boolean single = extremes.filter(
                        found -> found.min().low().equals(found.max().high()))
                .isPresent();
        least.setText(extremes.map(found -> (single ? "always " : "least ") + compact(found.min(), numbers, rivals))
                .orElse(""));
        greatest.setText(extremes.filter(found -> !single)
                .map(found -> "greatest " + compact(found.max(), numbers, rivals))
                .orElse(""));
        limit.setText(bound.map(found -> found.comparison().sign() + " " + numbers.typed(found.threshold()))
                .orElse(""));
        marker.setVisible(bound.isPresent());
        possible.setVisible(lowest < low || high < highest);
        kept.setVisible(extremes.isPresent() && low <= high);
        broken.setVisible(kept.isVisible() && bound.isPresent());
        setAccessibleText(String.join(", ", least.getText(), greatest.getText(), "bound " + limit.getText()));
        requestLayout();
    }

    private static String compact(Interval interval, Numbers numbers, BigFraction... rivals) {
        return interval.low().equals(interval.high())
                ? compact(interval.low(), numbers, rivals)
                : Numbers.briefly(interval);
    }

    private static String compact(BigFraction number, Numbers numbers, BigFraction... rivals) {
        String text = numbers.format(number, rivals);
        return text.length() > 15 ? Numbers.DECIMALS.format(number, rivals) : text;
    }

    /** Lets the bound be dragged or moved with the arrow keys, by hundredths, or with Shift by thousandths. */
    void setOnMove(Consumer<BigFraction> move, Runnable done) {
        BiConsumer<Double, Boolean> propose = (value, fine) -> {
            int parts = fine ? 1000 : 100;
            move.accept(BigFraction.of(Math.round(Math.max(0, Math.min(1, value)) * parts), parts));
        };
        getStyleClass().add("keeps-arrows");
        setFocusTraversable(true);
        for (Node handle : List.of(marker, limit)) {
            handle.setOnMouseDragged(event -> propose.accept(
                    (sceneToLocal(event.getSceneX(), 0).getX() - INSET) / (getWidth() - 2 * INSET),
                    event.isShiftDown()));
            handle.setOnMouseReleased(event -> done.run());
        }
        Widgets.described(marker, "The bound. Drag it to change the formula.");
        setOnKeyPressed(event -> {
            if (event.getCode().isArrowKey()) {
                event.consume();
                double step = (event.isShiftDown() ? 0.001 : 0.01)
                        * (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.DOWN ? -1 : 1);
                bound.ifPresent(found -> propose.accept(found.threshold().doubleValue() + step, event.isShiftDown()));
            }
        });
    }

    private double place(double probability) {
        return INSET + probability * (getWidth() - 2 * INSET);
    }

    @Override
    protected void layoutChildren() {
        double threshold = bound.map(found -> found.threshold().doubleValue()).orElse(1.0);
        double cut = Math.max(low, Math.min(high, threshold));
        boolean upper = bound.map(found -> found.comparison().isUpperBound()).orElse(true);
        span(track, 0, 1);
        span(possible, lowest, highest);
        span(upper ? kept : broken, low, cut);
        span(upper ? broken : kept, cut, high);
        if (low == high) {
            (upper == (low <= threshold) ? kept : broken).resizeRelocate(place(low) - 3, TRACK_TOP, 6, THICKNESS);
        }
        marker.resizeRelocate(place(threshold) - 8, TRACK_TOP - 4, 16, THICKNESS + 8);
        Stream.of(least, greatest, limit).forEach(Label::autosize);
        limit.relocate(within(place(threshold) - limit.getWidth() / 2, limit.getWidth()), 0);
        double both = least.getWidth() + GAP + greatest.getWidth();
        double left = within(Math.min(place(lowest) - GAP, (place(lowest) + place(highest) - both) / 2), both);
        least.relocate(left, TRACK_TOP + THICKNESS + 5);
        greatest.relocate(
                within(
                        Math.max(left + least.getWidth() + GAP, place(highest) + GAP - greatest.getWidth()),
                        greatest.getWidth()),
                TRACK_TOP + THICKNESS + 5);
    }

    private void span(Region region, double from, double to) {
        region.resizeRelocate(place(from), TRACK_TOP, place(to) - place(from), THICKNESS);
    }

    private double within(double left, double width) {
        return Math.max(0, Math.min(getWidth() - width, left));
    }
}
