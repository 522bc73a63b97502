package belay.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads, writes and compares exact numbers. 0.1 is 1/10, never the nearest double. */
public final class Rationals {
    /** Keeps a short text such as 1e999999999 from becoming a number that fills the heap. */
    private static final int MAX_EXPONENT = 1000;

    /** More than any product of a PRISM model's numbers is likely to have, so that what was imported can be saved and read again. */
    private static final int MAX_DIGITS = 100_000;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final BigInteger FIVE = BigInteger.valueOf(5);

    private Rationals() {}

    /**
     * Reads a decimal such as {@code 0.25} or {@code 1e-3}, or a quotient such as {@code 1/3}.
     *
     * @throws NumberFormatException with a message for the user
     */
    public static BigFraction parse(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return decimal(text.strip(), text);
        }
        BigFraction divisor = decimal(text.substring(slash + 1).strip(), text);
        if (divisor.signum() == 0) {
            throw new NumberFormatException("\"" + text + "\" divides by zero");
        }
        return decimal(text.substring(0, slash).strip(), text).divide(divisor);
    }

    private static BigFraction decimal(String part, String whole) {
        if (part.length() > MAX_DIGITS) {
            throw new NumberFormatException("a number can have at most 100,000 digits");
        }
        Matcher matcher = DECIMAL.matcher(part);
        if (!matcher.matches()) {
            throw new NumberFormatException("\"" + whole + "\" is not a number; write it like 0.25 or 1/4");
        }
        String exponent = matcher.group(2);
        if (exponent != null && Math.abs(Double.parseDouble(exponent.substring(1))) > MAX_EXPONENT) {
            throw new NumberFormatException(whole + " is out of range: an exponent can be at most " + MAX_EXPONENT);
        }
        BigDecimal value = new BigDecimal(part);
        BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
        return value.scale() >= 0
                ? BigFraction.of(value.unscaledValue(), power)
                : BigFraction.of(value.unscaledValue().multiply(power));
    }

    /** Orders two numbers of any sign. {@link BigFraction#compareTo} gets two negative numbers the wrong way round. */
    public static int compare(BigFraction left, BigFraction right) {
        return left.signum() < 0 && right.signum() < 0 ? right.abs().compareTo(left.abs()) : left.compareTo(right);
    }

    public static BigFraction sum(Collection<BigFraction> terms) {
        return plainlySumToOne(terms) ? BigFraction.ONE : terms.stream().reduce(BigFraction.ZERO, BigFraction::add);
    }

    /** Nearly every row of a model does, and to see that in longs is many times faster. It gives up before a product could overflow. */
    private static boolean plainlySumToOne(Collection<BigFraction> terms) {
        long numerator = 0;
        long denominator = 1;
        for (BigFraction term : terms) {
            if (Math.max(term.getNumerator().bitLength(), term.getDenominator().bitLength()) > 30
                    || Math.max(Math.abs(numerator), Math.abs(denominator)) > Integer.MAX_VALUE) {
                return false;
            }
            long own = term.getDenominatorAsLong();
            numerator = own == denominator
                    ? numerator + term.getNumeratorAsLong()
                    : numerator * own + term.getNumeratorAsLong() * denominator;
            denominator = own == denominator ? own : denominator * own;
        }
        return numerator == denominator;
    }

    /** The entries that are not 0, in order. */
    public static <K> Map<K, BigFraction> nonZero(Map<K, BigFraction> numbers) {
        Map<K, BigFraction> kept = new LinkedHashMap<>(numbers);
        kept.values().removeIf(value -> value.signum() == 0);
        return kept.isEmpty() ? Map.of() : kept;
    }

    /** In lowest terms: {@code 1/10}, {@code -3/2}, {@code 1}. */
    public static String fraction(BigFraction number) {
        String sign = number.signum() < 0 ? "-" : "";
        return sign
                + number.getNumerator().abs()
                + (isWhole(number) ? "" : "/" + number.getDenominator().abs());
    }

    /** The number as a decimal, if that comes to an end. */
    public static Optional<BigDecimal> exactDecimal(BigFraction number) {
        BigInteger rest = number.getDenominator().abs();
        rest = rest.shiftRight(rest.getLowestSetBit());
        while (rest.mod(FIVE).signum() == 0) {
            rest = rest.divide(FIVE);
        }
        return rest.equals(BigInteger.ONE) ? Optional.of(number.bigDecimalValue()) : Optional.empty();
    }

    /** With no rounding: as a decimal if that comes to an end, otherwise as a fraction. */
    public static String exact(BigFraction number) {
        return exactDecimal(number).map(BigDecimal::toPlainString).orElseGet(() -> fraction(number));
    }

    public static boolean isWhole(BigFraction number) {
        return number.getDenominator().abs().equals(BigInteger.ONE);
    }

    /**
     * Reads a probability as people type it: {@code 0.25}, {@code 0,25}, {@code .25}, {@code 1/4} or {@code 25%}.
     *
     * @throws NumberFormatException with a message for the user
     */
    public static BigFraction parseProbability(String text) {
        String typed = text.replaceAll("\\p{Z}", " ").strip();
        boolean percent = typed.endsWith("%");
        BigFraction number;
        try {
            number = parse((percent ? typed.substring(0, typed.length() - 1) : typed).replace(',', '.'))
                    .divide(percent ? 100 : 1);
        } catch (NumberFormatException e) {
            throw new NumberFormatException("\"" + typed + "\" is not a probability; write it like 0.25, 1/4 or 25%");
        }
        if (number.signum() < 0 || number.compareTo(BigFraction.ONE) > 0) {
            throw new NumberFormatException("\"" + typed + "\" is not between 0 and 1"
                    + (percent || number.signum() < 0 ? "" : "; a percentage needs its % sign"));
        }
        return number;
    }

    public static BigInteger leastCommonMultiple(BigInteger a, BigInteger b) {
        return a.equals(b) ? a : a.divide(a.gcd(b)).multiply(b);
    }

    public static BigInteger commonDenominator(Stream<BigFraction> numbers) {
        return numbers.map(number -> number.getDenominator().abs())
                .reduce(BigInteger.ONE, Rationals::leastCommonMultiple);
    }

    /** The numerator of a number over a multiple of its denominator. */
    public static BigInteger whole(BigFraction number, BigInteger denominator) {
        return number.getNumerator().multiply(denominator).divide(number.getDenominator());
    }

    public static <T> BigFraction sum(Collection<T> items, Function<T, BigFraction> term) {
        return items.stream().map(term).reduce(BigFraction.ZERO, BigFraction::add);
    }
}
