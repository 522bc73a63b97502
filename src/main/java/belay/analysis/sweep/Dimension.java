package belay.analysis.sweep;

import belay.model.Rationals;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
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

    private static final String USAGE =
            "write a range as from:step:to, like 0.6:0.05:0.95, or a list, like 0.6,0.9,0.99";

    /** What can be varied. */
    public enum Kind {
        CONSTANT,
        HORIZON,
        BOUND
    }

    /**
     * Reads a list such as {@code 0.1,0.5,0.9}, or PRISM's {@code from:step:to}, or {@code from:to} for a step of 1.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Dimension parse(Kind kind, String name, String text) {
        if (text.isBlank() || (text.contains(":") && text.contains(","))) {
            throw new IllegalArgumentException(USAGE);
        }
        List<BigFraction> values = (text.contains(":") ? range(numbers(text, ":")) : numbers(text, ","))
                .stream().sorted(Rationals::compare).toList();
        requireFew(BigInteger.valueOf(values.size()));
        for (int index = 1; index < values.size(); index++) {
            if (values.get(index).equals(values.get(index - 1))) {
                throw new IllegalArgumentException(Rationals.exact(values.get(index)) + " is listed twice");
            }
        }
        Predicate<BigFraction> isHorizon =
                value -> Rationals.isWhole(value) && value.signum() >= 0 && value.doubleValue() <= MOST_POINTS;
        if (kind == Kind.HORIZON && !values.stream().allMatch(isHorizon)) {
            throw new IllegalArgumentException("a horizon is a whole number from 0 to 10,000");
        }
        return new Dimension(kind, name, values);
    }

    private static List<BigFraction> numbers(String text, String separator) {
        return Stream.of(text.split(separator, -1)).map(Rationals::parse).toList();
    }

    private static List<BigFraction> range(List<BigFraction> parts) {
        if (parts.size() > 3) {
            throw new IllegalArgumentException(USAGE);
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
        return IntStream.range(0, count.intValue())
                .mapToObj(index -> from.add(step.multiply(index)))
                .toList();
    }

    static void requireFew(BigInteger points) {
        if (points.compareTo(BigInteger.valueOf(MOST_POINTS)) > 0) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "that is %,d points, past the limit of %,d; take a larger step", points, MOST_POINTS));
        }
    }

    /** How finely a break-even value is sought: to 1 among whole numbers, and otherwise to a power of ten near a hundredth of the least step. */
    public BigFraction resolution() {
        if (values.size() < 2 || (kind != Kind.BOUND && values.stream().allMatch(Rationals::isWhole))) {
            return BigFraction.ONE;
        }
        double step = IntStream.range(1, values.size())
                .mapToDouble(index ->
                        values.get(index).subtract(values.get(index - 1)).doubleValue())
                .min()
                .orElseThrow();
        return BigFraction.of(10).pow((int) Math.floor(Math.log10(Math.max(Double.MIN_NORMAL, step)) + 1e-9) - 2);
    }
}
