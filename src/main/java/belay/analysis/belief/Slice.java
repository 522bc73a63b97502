package belay.analysis.belief;

import static java.util.Objects.requireNonNull;

import belay.check.product.ExactBelief;
import belay.check.product.ProductPomdp;
import belay.check.product.RoundedRow;
import belay.model.Rationals;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The beliefs of a product that lie between two or three states of the model. What the model's states do not tell is held as it is
 * in the present belief: the mass whose outcome is settled, and how a state's mass is shared among the states of the monitor.
 *
 * @param lifts for each corner, the belief of the product there
 */
record Slice(List<Integer> corners, List<Map<Integer, BigFraction>> lifts) {
    /** {@code possible} are open states of the product, which include those of the belief. */
    static Slice of(ProductPomdp product, ExactBelief belief, Set<Integer> possible) {
        Map<Integer, BigFraction> settled = new TreeMap<>();
        SortedMap<Integer, Map<Integer, BigFraction>> byCorner = new TreeMap<>();
        possible.forEach(state -> byCorner.put(product.objective().modelState(state), new TreeMap<>()));
        for (int index = 0; index < belief.size(); index++) {
            int state = belief.state(index);
            Map<Integer, BigFraction> into = product.isEverOpen(state)
                    ? requireNonNull(byCorner.get(product.objective().modelState(state)))
                    : settled;
            into.put(state, BigFraction.of(belief.weight(index), belief.total()));
        }
        BigFraction open = BigFraction.ONE.subtract(Rationals.sum(settled.values()));
        byCorner.forEach((corner, masses) -> {
            if (masses.isEmpty()) {
                possible.stream()
                        .filter(state -> product.objective().modelState(state) == corner)
                        .forEach(state -> masses.put(state, BigFraction.ONE));
            }
            BigFraction scale = open.divide(Rationals.sum(masses.values()));
            masses.replaceAll((state, mass) -> mass.multiply(scale));
            masses.putAll(settled);
        });
        return new Slice(List.copyOf(byCorner.keySet()), List.copyOf(byCorner.values()));
    }

    /** Where a belief lies; nothing if it has an open state outside the corners, or none. */
    Optional<List<Double>> pointOf(ProductPomdp product, ExactBelief belief) {
        BigInteger[] weights = new BigInteger[corners.size()];
        Arrays.fill(weights, BigInteger.ZERO);
        for (int index = 0; index < belief.size(); index++) {
            if (product.isEverOpen(belief.state(index))) {
                int corner = corners.indexOf(product.objective().modelState(belief.state(index)));
                if (corner < 0) {
                    return Optional.empty();
                }
                weights[corner] = weights[corner].add(belief.weight(index));
            }
        }
        BigInteger total = Stream.of(weights).reduce(BigInteger.ZERO, BigInteger::add);
        return total.signum() == 0
                ? Optional.empty()
                : Optional.of(Stream.of(weights)
                        .map(weight -> ExactBelief.ratio(weight, total))
                        .toList());
    }

    /** The belief of the product at a point, with no state of mass 0. */
    SortedMap<Integer, Double> rounded(List<Double> point) {
        SortedMap<Integer, Double> masses = new TreeMap<>();
        for (int corner = 0; corner < corners.size(); corner++) {
            double share = point.get(corner);
            if (share > 0) {
                lifts.get(corner)
                        .forEach((state, mass) -> masses.merge(state, share * RoundedRow.round(mass), Double::sum));
            }
        }
        return masses;
    }

    ExactBelief exact(List<Double> point) {
        Map<Integer, BigFraction> masses = new TreeMap<>();
        for (int corner = 0; corner < corners.size(); corner++) {
            BigFraction share = BigFraction.from(point.get(corner));
            if (share.signum() > 0) {
                lifts.get(corner).forEach((state, mass) -> masses.merge(state, share.multiply(mass), BigFraction::add));
            }
        }
        BigInteger denominator = Rationals.commonDenominator(masses.values().stream());
        SortedMap<Integer, BigInteger> whole = new TreeMap<>();
        masses.forEach((state, mass) -> whole.put(state, Rationals.whole(mass, denominator)));
        return new ExactBelief(whole);
    }
}
