package belay.analysis.sweep;

import belay.model.Rationals;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Something that a sweep varies, and its values in rising order.
 *
 * @param name that of the constant, or {@code horizon} or {@code bound}
 */
public record Dimension(Kind kind, String name, List<BigFraction> values) {
    public static final int MOST_POINTS = 10_000;

    /** What can be varied. */
    public enum Kind {
        CONSTANT,
        HORIZON,
        BOUND
    }

    /**
     * Reads PRISM's {@code from:step:to}, or {@code from:to} for a step of 1.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Dimension parse(Kind kind, String name, String range) {
        List<BigFraction> parts =
                Stream.of(range.split(":", -1)).map(Rationals::parse).toList();
        if (parts.size() < 2 || parts.size() > 3) {
            throw new IllegalArgumentException("write a range as from:step:to, like 0.6:0.05:0.95");
        }
        BigFraction from = parts.get(0);
        BigFraction step = parts.size() == 3 ? parts.get(1) : BigFraction.ONE;
        BigFraction steps = step.signum() == 0
                ? BigFraction.of(-1)
                : parts.get(parts.size() - 1).subtract(from).divide(step);
        if (steps.signum() < 0) {
            throw new IllegalArgumentException("a step of " + Rationals.exact(step) + " never leads from "
                    + Rationals.exact(from) + " to " + Rationals.exact(parts.get(parts.size() - 1)));
        }
        BigInteger count = steps.getNumerator().divide(steps.getDenominator()).add(BigInteger.ONE);
        requireFew(count);
        List<BigFraction> values = IntStream.range(0, count.intValue())
                .mapToObj(index -> from.add(step.multiply(index)))
                .sorted(Rationals::compare)
                .toList();
        if (kind == Kind.HORIZON
                && values.stream()
                        .anyMatch(value ->
                                !Rationals.isWhole(value) || value.signum() < 0 || value.doubleValue() > MOST_POINTS)) {
            throw new IllegalArgumentException("a horizon is a whole number from 0 to 10,000");
        }
        return new Dimension(kind, name, values);
    }

    static void requireFew(BigInteger points) {
        if (points.compareTo(BigInteger.valueOf(MOST_POINTS)) > 0) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "that is %,d points, past the limit of %,d; take a larger step", points, MOST_POINTS));
        }
    }

    /** How finely a break-even value is sought: to 1 among whole numbers, and otherwise to a power of ten near a hundredth of the step. */
    public BigFraction resolution() {
        if (values.size() < 2 || (kind != Kind.BOUND && values.stream().allMatch(Rationals::isWhole))) {
            return BigFraction.ONE;
        }
        return BigFraction.of(10)
                .pow((int) Math.floor(Math.log10(Math.max(
                                        Double.MIN_NORMAL,
                                        values.get(1).subtract(values.get(0)).doubleValue()))
                                + 1e-9)
                        - 2);
    }
}
