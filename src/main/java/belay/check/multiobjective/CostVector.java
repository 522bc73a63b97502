package belay.check.multiobjective;

import belay.check.Work;
import belay.model.Rationals;
import belay.pctl.Bound;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** An exact number for each bound, none negative. It is immutable. */
final class CostVector {
    /** Doubles that differ by more than this share are in the order of their fractions. */
    private static final double RELATIVE_MARGIN = 1e-12;

    private final BigFraction[] exact;
    private final double[] nearest;

    private CostVector(BigFraction[] exact) {
        this.exact = exact;
        nearest = Stream.of(exact).mapToDouble(BigFraction::doubleValue).toArray();
    }

    static CostVector of(int size, IntFunction<BigFraction> each) {
        return new CostVector(IntStream.range(0, size).mapToObj(each).toArray(BigFraction[]::new));
    }

    int size() {
        return exact.length;
    }

    BigFraction get(int bound) {
        return exact[bound];
    }

    boolean isAllowedBy(List<Bound> bounds) {
        return IntStream.range(0, size()).allMatch(index -> bounds.get(index).allows(exact[index]));
    }

    /** The greatest share of any budget that these masses take. It only guides choices. */
    double usage(List<Bound> bounds) {
        return IntStream.range(0, size())
                .mapToDouble(index -> bounds.get(index).usage(nearest[index]))
                .max()
                .orElseThrow();
    }

    CostVector plus(CostVector other) {
        return of(size(), bound -> exact[bound].add(other.exact[bound]));
    }

    /** The other must be no greater anywhere. */
    CostVector minus(CostVector other) {
        return of(size(), bound -> exact[bound].subtract(other.exact[bound]));
    }

    CostVector times(CostVector other) {
        return of(size(), bound -> exact[bound].multiply(other.exact[bound]));
    }

    CostVector max(CostVector other) {
        return of(size(), bound -> (compare(bound, other) < 0 ? other : this).exact[bound]);
    }

    private int compare(int bound, CostVector other) {
        double gap = nearest[bound] - other.nearest[bound];
        return Math.abs(gap) > RELATIVE_MARGIN * nearest[bound] + Double.MIN_NORMAL
                ? (int) Math.signum(gap)
                : Rationals.compare(exact[bound], other.exact[bound]);
    }

    boolean isAtMost(CostVector other) {
        for (int bound = size() - 1; bound >= 0; bound--) {
            if (compare(bound, other) > 0) {
                return false;
            }
        }
        return true;
    }

    private int compareInOrder(CostVector other) {
        int order = 0;
        for (int bound = 0; bound < size() && order == 0; bound++) {
            order = compare(bound, other);
        }
        return order;
    }

    /** Those that no other matches or beats on every bound, the first of equals, in the order of the first bound. */
    static <T> List<T> undominated(List<T> candidates, Function<T, CostVector> masses) {
        List<T> kept = new ArrayList<>();
        List<T> sorted = new ArrayList<>(candidates);
        sorted.sort(Comparator.comparing(masses, CostVector::compareInOrder));
        for (T candidate : sorted) {
            CostVector own = masses.apply(candidate);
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
