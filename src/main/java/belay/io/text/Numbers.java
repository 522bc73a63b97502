package belay.io.text;

import belay.check.ClosedLoop;
import belay.check.pointbased.Interval;
import belay.check.simulation.Freedom;
import belay.check.unbounded.Enclosure;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Solver;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** How probabilities are shown. A rounded decimal is marked, and never looks equal to a number that it is not. */
public enum Numbers {
    DECIMALS,
    FRACTIONS;

    private static final int DIGITS = 6;
    private static final int MOST_DIGITS = 60;
    private static final int LONGEST_FRACTION = 48;

    /** A computed number. It looks different from each of the rivals that stand beside it, unless it equals one. */
    public String format(BigFraction number, BigFraction... rivals) {
        if (this == FRACTIONS && Rationals.fraction(number).length() <= LONGEST_FRACTION) {
            return Rationals.fraction(number);
        }
        int digits = DIGITS;
        while (digits < MOST_DIGITS && isConfusable(number, digits, rivals)) {
            digits++;
        }
        return decimal(number, digits);
    }

    /** A value of an operator, told apart from its bound if it has one. */
    public String beside(BigFraction number, Optional<Bound> bound) {
        return bound.isPresent() ? format(number, bound.get().threshold()) : format(number);
    }

    /** {@code 0.1 to 0.5}, or one number if the two are the same. */
    public String range(Solver.Range range) {
        return range.min().equals(range.max())
                ? format(range.min())
                : format(range.min(), range.max()) + " to " + format(range.max(), range.min());
    }

    /** A number that the user typed, such as a bound or a transition's probability, with no rounding. */
    public String typed(BigFraction number) {
        return this == FRACTIONS ? Rationals.fraction(number) : Rationals.exact(number);
    }

    /** For places with little room. */
    public String brief(BigFraction number) {
        String fraction = Rationals.fraction(number);
        if (this == FRACTIONS && fraction.length() <= 7) {
            return fraction;
        }
        if (number.signum() > 0 && number.compareTo(BigFraction.of(1, 1000)) < 0) {
            return "<0.001";
        }
        boolean nearlyOne = number.compareTo(BigFraction.of(999, 1000)) > 0 && number.compareTo(BigFraction.ONE) < 0;
        String precise = decimal(number, 3);
        if (nearlyOne) {
            return ">0.999";
        }
        return precise.length() <= 5 || isConfusable(number, 2) ? precise : decimal(number, 2);
    }

    /** The share of runs with its interval: {@code 0.2705 (95% interval 0.2619 to 0.2793)}. */
    public static String estimate(ClosedLoop.Tally tally) {
        List<Double> ends = tally.interval();
        return String.format(
                Locale.ROOT, "%.4f (95%% interval %.4f to %.4f)", tally.estimate(), ends.get(0), ends.get(1));
    }

    /** {@code 0.768}, or {@code 0.891 ± 0.002, estimated}. It is 1 only if nothing was seen to be disabled. */
    public static String freedom(Freedom freedom) {
        String value =
                freedom.value() == 1 ? "1" : String.format(Locale.ROOT, "%.3f", Math.min(0.999, freedom.value()));
        return freedom.isEstimate()
                ? String.format(Locale.ROOT, "%s ± %.3f, estimated", value, Math.max(0.001, freedom.margin()))
                : value;
    }

    /** {@code between 0.25 and 0.300001}, rounded outward; or the number, if that is all that it holds. */
    public static String between(Interval interval) {
        Interval wide = interval.outward();
        return wide.low().equals(wide.high())
                ? plain(wide.low())
                : "between " + plain(wide.low()) + " and " + plain(wide.high());
    }

    /** The same for a value with no step bound, which may be infinite. It has digits enough to show on which side of a bound it lies. */
    public static String between(Enclosure known, Optional<Bound> bound) {
        int digits = digits(known, bound);
        String low = end(known.low(), digits, RoundingMode.FLOOR);
        return known.isExact() ? low : "between " + low + " and " + end(known.high(), digits, RoundingMode.CEILING);
    }

    /** One end of that: {@code at most 19.3714}. */
    public static String end(Enclosure known, boolean high) {
        int digits = digits(known, Optional.empty());
        String end =
                high ? end(known.high(), digits, RoundingMode.CEILING) : end(known.low(), digits, RoundingMode.FLOOR);
        return (known.isExact() ? "" : high ? "at most " : "at least ") + end;
    }

    private static int digits(Enclosure known, Optional<Bound> bound) {
        int digits = DIGITS;
        while (digits < 17
                && (width(outward(known, digits)) > 2 * width(known)
                        || (bound.isPresent()
                                && !outward(known, digits).meets(bound.get()).equals(known.meets(bound.get()))))) {
            digits++;
        }
        return digits;
    }

    /** Digits past the tenth would only show rounding. */
    private static double width(Enclosure known) {
        return Math.max(known.high() - known.low(), 1e-10 * Math.abs(known.low()));
    }

    private static Enclosure outward(Enclosure known, int digits) {
        return new Enclosure(
                rounded(known.low(), digits, RoundingMode.FLOOR), rounded(known.high(), digits, RoundingMode.CEILING));
    }

    private static double rounded(double end, int digits, RoundingMode mode) {
        return Double.isInfinite(end) ? end : new BigDecimal(end, new MathContext(digits, mode)).doubleValue();
    }

    private static String end(double end, int digits, RoundingMode mode) {
        return Double.isInfinite(end)
                ? (end < 0 ? "-infinity" : "infinity")
                : plain(Rationals.parse(new BigDecimal(end, new MathContext(digits, mode)).toString()));
    }

    /** {@code 4.299–4.301}, or {@code 2–∞}. */
    public static String briefly(Enclosure known) {
        String low = end(known.low(), 4, RoundingMode.FLOOR);
        return (known.isExact() ? low : low + dash(known.low()) + end(known.high(), 4, RoundingMode.CEILING))
                .replace("infinity", "∞");
    }

    /** {@code ≈19.37} if both ends round to that, and otherwise as {@link #briefly(Enclosure)}. */
    public static String rounded(Enclosure known) {
        boolean agree = !known.isExact()
                && rounded(known.low(), 4, RoundingMode.HALF_UP) == rounded(known.high(), 4, RoundingMode.HALF_UP);
        return agree ? "≈" + end(known.low(), 4, RoundingMode.HALF_UP) : briefly(known);
    }

    /** An interval for places with little room: {@code 0.25–0.301}. */
    public static String briefly(Interval interval) {
        return briefly(interval.low(), RoundingMode.FLOOR)
                + dash(interval.low().signum())
                + briefly(interval.high(), RoundingMode.CEILING);
    }

    /** A dash could be taken for a sign where there are negative numbers. */
    private static String dash(double low) {
        return low < 0 ? " to " : "–";
    }

    /** An upper bound as briefly: {@code ≤ 3e-11}. */
    public static String atMost(BigFraction high) {
        return "≤ " + briefly(high, RoundingMode.CEILING);
    }

    private static String briefly(BigFraction end, RoundingMode outward) {
        BigDecimal shown =
                rounded(end, Math.abs(end.doubleValue()) < 0.1 ? 2 : 3, outward).stripTrailingZeros();
        BigDecimal digit = shown.round(new MathContext(1, outward));
        return shown.scale() > 5 ? digit.unscaledValue() + "e-" + digit.scale() : shown.toPlainString();
    }

    /** A shield's room or risk, which is held as a double: to three digits, or as many as tell it from the rival. */
    public static String approximate(double number, double rival) {
        BigFraction shown = BigFraction.from(number);
        int digits = 3;
        while (digits < MOST_DIGITS
                && number != rival
                && rounded(shown, digits).compareTo(rounded(BigFraction.from(rival), digits)) == 0) {
            digits++;
        }
        return decimal(shown, digits).replace("≈", "");
    }

    private static String plain(BigFraction decimal) {
        return decimal(decimal, MOST_DIGITS);
    }

    /** In full if that can be taken in at a glance, and otherwise like {@code ≈1.23e40}. */
    public static String count(BigInteger count) {
        return count.bitLength() < 40
                ? String.format(Locale.ROOT, "%,d", count)
                : "≈" + new BigDecimal(count, new MathContext(3)).toString().replace("E+", "e");
    }

    /** The same with a noun: {@code 1 string}, {@code 1,200 strings}. */
    public static String count(BigInteger count, String noun) {
        return count(count) + " " + noun + (count.equals(BigInteger.ONE) ? "" : "s");
    }

    /** A share in whole percent. Never 0% or 100% unless it is, up to rounding in doubles. */
    public static String percent(double share) {
        if (share > 1 - 1e-12) {
            return "100%";
        }
        return share < 0.01 ? "under 1%" : share > 0.99 ? "over 99%" : Math.round(100 * share) + "%";
    }

    private static boolean isConfusable(BigFraction number, int digits, BigFraction... rivals) {
        BigDecimal shown = rounded(number, digits);
        return Stream.concat(Stream.of(rivals), Stream.of(BigFraction.ONE))
                .anyMatch(rival -> Rationals.compare(rival, number) != 0
                        && rounded(rival, digits).compareTo(shown) == 0);
    }

    private static String decimal(BigFraction number, int digits) {
        BigDecimal shown = rounded(number, digits).stripTrailingZeros();
        boolean exact =
                shown.multiply(new BigDecimal(number.getDenominator())).compareTo(new BigDecimal(number.getNumerator()))
                        == 0;
        String text =
                shown.scale() - shown.precision() > DIGITS ? shown.toString().replace('E', 'e') : shown.toPlainString();
        return exact ? text : "≈" + text;
    }

    private static BigDecimal rounded(BigFraction number, int digits) {
        return rounded(number, digits, RoundingMode.HALF_UP);
    }

    /** To so many significant digits. */
    public static BigDecimal rounded(BigFraction number, int digits, RoundingMode mode) {
        return new BigDecimal(number.getNumerator())
                .divide(new BigDecimal(number.getDenominator()), new MathContext(digits, mode));
    }
}
