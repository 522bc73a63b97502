package belay.io.text;

import belay.check.ClosedLoop;
import belay.model.Rationals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;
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
        return String.format(
                Locale.ROOT,
                "%.4f (95%% interval %.4f to %.4f)",
                tally.estimate(),
                tally.interval().get(0),
                tally.interval().get(1));
    }

    /** In full if that can be taken in at a glance, and otherwise like {@code ≈1.23e40}. */
    public static String count(BigInteger count) {
        return count.bitLength() < 40
                ? String.format(Locale.ROOT, "%,d", count)
                : "≈" + new BigDecimal(count, new MathContext(3)).toString().replace("E+", "e");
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
        return new BigDecimal(number.getNumerator())
                .divide(new BigDecimal(number.getDenominator()), new MathContext(digits));
    }
}
