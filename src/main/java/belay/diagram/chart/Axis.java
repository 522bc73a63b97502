package belay.diagram.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A range with labelled ticks. */
public record Axis(String title, double low, double high, SortedMap<Double, String> ticks) {
    /** Just around these values, with round ticks. */
    public static Axis around(String title, DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double greatest = range.getCount() == 0 ? 1 : range.getMax();
        double span = greatest > least ? greatest - least : Math.max(1e-300, least == 0 ? 1 : Math.abs(least) / 5);
        // A single positive value ends its axis, so that the axis of a probability never passes 1.
        least -= least == greatest && least > 0 ? span : 0;
        BigDecimal step = roundStep(span / 5);
        SortedMap<Double, String> ticks = new TreeMap<>();
        BigDecimal tick = new BigDecimal(least + 1e-9 * span)
                .divide(step, 0, RoundingMode.FLOOR)
                .multiply(step);
        for (int count = 0; count < 12 && (ticks.size() < 2 || ticks.lastKey() < greatest - 1e-9 * span); count++) {
            BigDecimal shown = tick.stripTrailingZeros();
            ticks.put(
                    tick.doubleValue(),
                    Math.abs(shown.scale()) > 6 ? shown.toString().replace('E', 'e') : shown.toPlainString());
            tick = tick.add(step);
        }
        return new Axis(title, ticks.firstKey(), ticks.lastKey(), ticks);
    }

    /** For positions 0, 1, 2, … with these names, of which so many are shown as fit. */
    public static Axis ofPlaces(String title, List<String> names, int mostTicks) {
        SortedMap<Double, String> ticks = new TreeMap<>();
        int stride = Math.max(1, (names.size() + mostTicks - 1) / Math.max(1, mostTicks));
        for (int place = 0; place < names.size(); place += stride) {
            ticks.put((double) place, names.get(place));
        }
        return new Axis(title, -0.5, names.size() - 0.5, ticks);
    }

    /** With one more tick past the end, which stands for infinity. */
    public Axis withInfinity() {
        double top = high + (high - low) / Math.max(1, ticks.size() - 1);
        SortedMap<Double, String> more = new TreeMap<>(ticks);
        more.put(top, "∞");
        return new Axis(title, low, top, more);
    }

    /** The same before the start, for minus infinity. */
    public Axis withMinusInfinity() {
        double foot = low - (high - low) / Math.max(1, ticks.size() - 1);
        SortedMap<Double, String> more = new TreeMap<>(ticks);
        more.put(foot, "-∞");
        return new Axis(title, foot, high, more);
    }

    /** 1, 2 or 5 times a power of ten. */
    private static BigDecimal roundStep(double least) {
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
        return IntStream.of(1, 2, 5, 10)
                .mapToObj(factor -> power.multiply(BigDecimal.valueOf(factor)))
                .filter(step -> step.doubleValue() >= least * (1 - 1e-9))
                .findFirst()
                .orElse(power);
    }

    double share(double value) {
        return high > low ? (value - low) / (high - low) : 0.5;
    }
}
