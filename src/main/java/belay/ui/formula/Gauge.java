package belay.ui.formula;

import belay.check.pointbased.Interval;
import belay.check.unbounded.Approximation;
import belay.check.unbounded.Enclosure;
import belay.io.text.Numbers;
import belay.pctl.Bound;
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

/** A scale, from 0 to 1 for a probability, with the values that controllers can reach as a band, and the bound as a marker. While the extremes are known only as intervals, the band has pale ends. */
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
    private final Label number = Widgets.label("", "number");
    private double lowest;
    private double highest;

    /** From here to {@link #high}, values are known to be reached. */
    private double low;

    private double high;
    private Optional<Bound> bound = Optional.empty();

    /** The values at the two ends of the track. */
    private double from;

    private double to = 1;

    /**
     * Where the least and the greatest value lie.
     *
     * @param caption in place of the two labels, if only one value is known
     * @param bottomless whether the least may be minus infinity, and so runs off the track
     * @param endless the same for the greatest
     */
    record Extremes(
            Interval min,
            Interval max,
            boolean isReward,
            Optional<String> caption,
            boolean bottomless,
            boolean endless) {
        static Extremes of(Interval min, Interval max, boolean isReward) {
            return new Extremes(min, max, isReward, Optional.empty(), false, false);
        }

        static Extremes of(Approximation known, String name) {
            Enclosure whole = known.interval();
            BigFraction least = BigFraction.from(
                    Double.isFinite(whole.low()) ? whole.low() : Double.isFinite(whole.high()) ? whole.high() : 0);
            Interval span = new Interval(least, Double.isFinite(whole.high()) ? BigFraction.from(whole.high()) : least);
            boolean isReward = known.formula().operators().get(0).reward().isPresent();
            return new Extremes(
                    span,
                    span,
                    isReward,
                    Optional.of(name + Numbers.briefly(whole)),
                    whole.low() == Double.NEGATIVE_INFINITY,
                    whole.high() == Double.POSITIVE_INFINITY);
        }
    }

    Gauge() {
        getStyleClass().add("gauge");

        setAccessibleRole(AccessibleRole.TEXT);
        getChildren().addAll(track, possible, kept, broken, marker, least, greatest, limit, number);
    }

    /** Says which of several bounds this is, counting from 1, or with 0 that it is the only one. */
    void setNumber(int place) {
        number.setText(place == 0 ? "" : "Bound " + place);
        Widgets.mark(this, "narrow", place > 0);
    }

    /** The two values under the track never overlap. */
    @Override
    protected double computeMinWidth(double height) {
        return least.prefWidth(-1) + greatest.prefWidth(-1) + 3 * GAP;
    }

    void show(Optional<Extremes> extremes, Optional<Bound> shownBound, Numbers numbers) {
        bound = shownBound;
        lowest = extremes.map(found -> found.min().low().doubleValue()).orElse(0.0);
        highest = extremes.map(found -> found.max().high().doubleValue()).orElse(0.0);
        low = extremes.map(found -> found.min().high().doubleValue()).orElse(0.0);
        high = extremes.map(found -> found.max().low().doubleValue()).orElse(0.0);
        fitScale(extremes.map(Extremes::isReward).orElse(false)
                || bound.flatMap(Bound::rewardScale).isPresent());
        if (extremes.filter(Extremes::endless).isPresent()) {
            highest = to;
        }
        if (extremes.filter(Extremes::bottomless).isPresent()) {
            from -= (to - from) / 4;
            lowest = from;
        }
        BigFraction[] rivals = bound.stream().map(Bound::threshold).toArray(BigFraction[]::new);
        boolean single = extremes.filter(found -> found.caption().isPresent()
                        || found.min().low().equals(found.max().high()))
                .isPresent();
        least.setText(extremes.map(found -> found.caption()
                        .orElseGet(() -> (single ? "always " : "least ")
                                + compact(found.min(), found.isReward(), numbers, rivals)))
                .orElse(""));
        greatest.setText(extremes.filter(found -> !single)
                .map(found -> "greatest " + compact(found.max(), found.isReward(), numbers, rivals))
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

    /** A reward's track runs from 0, or below, to a round number past its values. A bound beyond an end is drawn at that end. */
    private void fitScale(boolean isReward) {
        double step = Math.pow(10, Math.floor(Math.log10(Math.max(1e-9, Math.max(0, highest) - Math.min(0, lowest)))));
        from = isReward ? Math.min(0, step * Math.floor(lowest / step)) : 0;
        to = isReward && (highest != 0 || lowest != 0) ? Math.max(0, step * (Math.floor(highest / step) + 1)) : 1;
    }

    /** A hundredth of the track, or with {@code fine} a thousandth, rounded down to a power of ten. */
    private BigFraction notch(boolean fine) {
        return BigFraction.of(10).pow((int) Math.floor(Math.log10(to - from)) - (fine ? 3 : 2));
    }

    private static String compact(Interval interval, boolean isReward, Numbers numbers, BigFraction... rivals) {
        if (interval.low().equals(interval.high())) {
            return compact(interval.low(), numbers, rivals);
        }
        return !isReward && interval.low().signum() == 0 ? Numbers.atMost(interval.high()) : Numbers.briefly(interval);
    }

    private static String compact(BigFraction number, Numbers numbers, BigFraction... rivals) {
        String text = numbers.format(number, rivals);
        return text.length() > 15 ? Numbers.DECIMALS.format(number, rivals) : text;
    }

    /** Lets the bound be dragged or moved with the arrow keys, by hundredths, or with Shift by thousandths. */
    void setOnMove(Consumer<BigFraction> move, Runnable done) {
        BiConsumer<Double, Boolean> propose = (value, fine) -> {
            BigFraction notch = notch(fine);
            move.accept(notch.multiply(Math.round(Math.max(from, Math.min(to, value)) / notch.doubleValue())));
        };
        getStyleClass().add("keeps-arrows");
        setFocusTraversable(true);
        for (Node handle : List.of(marker, limit)) {
            handle.setOnMouseDragged(event -> propose.accept(
                    from + (to - from) * (sceneToLocal(event.getSceneX(), 0).getX() - INSET) / (getWidth() - 2 * INSET),
                    event.isShiftDown()));
            handle.setOnMouseReleased(event -> done.run());
        }
        Widgets.described(marker, "The bound. Drag it to change the formula.");
        setOnKeyPressed(event -> {
            if (event.getCode().isArrowKey()) {
                event.consume();
                double step = notch(event.isShiftDown()).doubleValue()
                        * (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.DOWN ? -1 : 1);
                bound.ifPresent(found -> propose.accept(found.threshold().doubleValue() + step, event.isShiftDown()));
            }
        });
    }

    private double place(double value) {
        return INSET + Math.max(0, Math.min(1, (value - from) / (to - from))) * (getWidth() - 2 * INSET);
    }

    @Override
    protected void layoutChildren() {
        double threshold = bound.map(found -> found.threshold().doubleValue()).orElse(to);
        double cut = Math.max(low, Math.min(high, threshold));
        boolean upper = bound.map(found -> found.comparison().isUpperBound()).orElse(true);
        span(track, from, to);
        span(possible, lowest, highest);
        span(upper ? kept : broken, low, cut);
        span(upper ? broken : kept, cut, high);
        if (low == high) {
            (upper == (low <= threshold) ? kept : broken).resizeRelocate(place(low) - 3, TRACK_TOP, 6, THICKNESS);
        }
        marker.resizeRelocate(place(threshold) - 8, TRACK_TOP - 4, 16, THICKNESS + 8);
        Stream.of(least, greatest, limit, number).forEach(Label::autosize);
        number.relocate(INSET - GAP, 0);
        double taken = number.getText().isEmpty() ? 0 : INSET + number.getWidth();
        limit.relocate(within(Math.max(taken, place(threshold) - limit.getWidth() / 2), limit.getWidth()), 0);
        double both = least.getWidth() + GAP + greatest.getWidth();
        double left = within(Math.min(place(lowest) - GAP, (place(lowest) + place(highest) - both) / 2), both);
        least.relocate(left, TRACK_TOP + THICKNESS + 5);
        double right = Math.max(left + least.getWidth() + GAP, place(highest) + GAP - greatest.getWidth());
        greatest.relocate(within(right, greatest.getWidth()), TRACK_TOP + THICKNESS + 5);
    }

    private void span(Region region, double left, double right) {
        region.resizeRelocate(
                place(left), TRACK_TOP, Math.max(region == possible ? 4 : 0, place(right) - place(left)), THICKNESS);
    }

    private double within(double left, double width) {
        return Math.max(0, Math.min(getWidth() - width, left));
    }
}
