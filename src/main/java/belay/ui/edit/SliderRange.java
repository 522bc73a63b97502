package belay.ui.edit;

import static java.util.Objects.requireNonNull;

import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Value;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The round range that suits a constant: for its slider, and as the first offer of a sweep. */
public record SliderRange(BigFraction low, BigFraction high, BigFraction step) {
    /** {@code probability} says that some probability is written over it. */
    public static SliderRange around(BigFraction value, boolean whole, boolean probability) {
        double size = Math.abs(value.doubleValue());
        BigFraction high;
        if (!whole && size <= 1 && (size == 0 || size >= 0.01) && (probability || size < 1)) {
            high = BigFraction.ONE;
        } else {
            // Well above the value, so that a slider that was pushed to its end has room again.
            BigFraction power =
                    BigFraction.of(10).pow((int) Math.floor(Math.log10(Math.max(whole ? 6 : 1e-300, 1.5 * size))));
            high = IntStream.of(2, 5, 10)
                    .mapToObj(power::multiply)
                    .filter(end -> end.doubleValue() >= Math.max(whole ? 6 : 0, 1.5 * size))
                    .findFirst()
                    .orElse(power.multiply(10));
        }
        BigFraction step = high.divide(100);
        BigFraction low = value.signum() < 0 ? high.negate() : BigFraction.ZERO;
        return new SliderRange(low, high, whole && step.doubleValue() < 1 ? BigFraction.ONE : step);
    }

    /** Of a numeric constant of a model. It is whole if PRISM says so, or if it is a whole number that no probability is written over. */
    public static SliderRange of(Pomdp model, String name, Set<String> inProbabilities) {
        BigFraction value = ((Value.Numeric) requireNonNull(model.constants().get(name))).number();
        boolean whole = model.source()
                .map(source -> source.whole().contains(name))
                .orElse(Rationals.isWhole(value) && !inProbabilities.contains(name));
        return around(
                value, whole, inProbabilities.contains(name) || model.source().isPresent());
    }

    public BigFraction nearest(double value) {
        return step.multiply(Math.round(value / step.doubleValue()));
    }

    /** As {@code from:step:to}, with about twenty points. */
    public String coarsely() {
        BigFraction stride = step.equals(BigFraction.ONE) && high.doubleValue() <= 20
                ? step
                : high.divide(Rationals.isWhole(step) && !Rationals.isWhole(high.divide(20)) ? 10 : 20);
        return Stream.of(low, stride, high).map(Rationals::exact).collect(Collectors.joining(":"));
    }
}
