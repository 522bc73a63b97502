package belay.check.multiobjective;

import belay.check.Work;
import belay.model.Rationals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** An exact number for each bound, none negative. It is immutable. */
final class Masses {
    /** Doubles that differ by more than this share are in the order of their fractions. */
    private static final double CLEAR = 1e-12;

    private final BigFraction[] exact;
    private final double[] nearest;

    private Masses(BigFraction[] exact) {
        this.exact = exact;
        nearest = Stream.of(exact).mapToDouble(BigFraction::doubleValue).toArray();
    }

    static Masses of(int size, IntFunction<BigFraction> each) {
        return new Masses(IntStream.range(0, size).mapToObj(each).toArray(BigFraction[]::new));
    }

    int size() {
        return exact.length;
    }

    BigFraction get(int bound) {
        return exact[bound];
    }

    double approximate(int bound) {
        return nearest[bound];
    }

    Masses plus(Masses other) {
        return of(size(), bound -> exact[bound].add(other.exact[bound]));
    }

    /** The other must be no greater anywhere. */
    Masses minus(Masses other) {
        return of(size(), bound -> exact[bound].subtract(other.exact[bound]));
    }

    Masses times(Masses other) {
        return of(size(), bound -> exact[bound].multiply(other.exact[bound]));
    }

    Masses max(Masses other) {
        return of(size(), bound -> (compare(bound, other) < 0 ? other : this).exact[bound]);
    }

    private int compare(int bound, Masses other) {
        double gap = nearest[bound] - other.nearest[bound];
        return Math.abs(gap) > CLEAR * nearest[bound] + Double.MIN_NORMAL
                ? (int) Math.signum(gap)
                : Rationals.compare(exact[bound], other.exact[bound]);
    }

    boolean isAtMost(Masses other) {
        for (int bound = size() - 1; bound >= 0; bound--) {
            if (compare(bound, other) > 0) {
                return false;
            }
        }
        return true;
    }

    private int compareInOrder(Masses other) {
        int order = 0;
        for (int bound = 0; bound < size() && order == 0; bound++) {
            order = compare(bound, other);
        }
        return order;
    }

    /** Those that no other matches or beats on every bound, the first of equals, in the order of the first bound. */
    static <T> List<T> undominated(List<T> candidates, Function<T, Masses> masses) {
        List<T> kept = new ArrayList<>();
        for (T candidate : candidates.stream()
                .sorted(Comparator.comparing(masses, Masses::compareInOrder))
                .toList()) {
            Masses own = masses.apply(candidate);
            // With two bounds, the last that was kept has the least second mass so far.
            List<T> rivals = own.size() == 2 && !kept.isEmpty() ? kept.subList(kept.size() - 1, kept.size()) : kept;
            Work.checkpoint(1 + rivals.size() / 100);
            if (rivals.stream().noneMatch(rival -> masses.apply(rival).isAtMost(own))) {
                kept.add(candidate);
            }
        }
        return kept;
    }
}
