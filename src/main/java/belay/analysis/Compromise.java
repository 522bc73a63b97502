package belay.analysis;

import static java.util.Objects.requireNonNull;

import belay.check.Outlook;
import belay.check.multiobjective.Conjunction;
import belay.model.Rationals;
import belay.pctl.Bound;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What the controller guarantees that comes closest to keeping some bounds, or keeps them with most to spare: the one whose greatest
 * use of any budget is least. For one bound that is the safest.
 *
 * @param values by the index of each bound that was weighed
 * @param keeps whether the whole formula can be kept
 * @param strain of two on the same bounds, the better has less
 */
public record Compromise(SortedMap<Integer, BigFraction> values, boolean keeps, BigFraction strain) {
    /** Stands in for a budget of 0, so that a sure bound comes before all others. */
    private static final BigFraction LEAST_BUDGET = BigFraction.of(BigInteger.ONE, BigInteger.TEN.pow(60));

    static Compromise of(Bound bound, BigFraction best) {
        return new Compromise(
                new TreeMap<>(Map.of(0, best)),
                bound.isMetBy(best),
                bound.comparison().isUpperBound() ? best : best.negate());
    }

    /** Among some of the bounds. The others are checked only if these can be kept. */
    static Compromise of(Conjunction bounds, List<Integer> among) {
        Compromise best = best(bounds, among, bounds.front(among));
        boolean keeps = best.keeps
                && (among.size() == bounds.parts().size() || bounds.standing() != Outlook.Standing.IMPOSSIBLE);
        return new Compromise(best.values, keeps, best.strain);
    }

    /** Of the points of a front. It {@link #keeps} if it keeps these bounds. */
    static Compromise best(Conjunction bounds, List<Integer> among, List<List<BigFraction>> front) {
        return front.stream()
                .map(point -> at(bounds, among, point))
                .reduce((best, other) -> other.compareTo(best) < 0 ? other : best)
                .orElseThrow();
    }

    private static Compromise at(Conjunction bounds, List<Integer> among, List<BigFraction> point) {
        SortedMap<Integer, BigFraction> values = new TreeMap<>();
        List<BigFraction> excesses = new ArrayList<>();
        for (int index = 0; index < among.size(); index++) {
            Bound bound = bounds.bound(among.get(index));
            BigFraction over =
                    bound.scale().share(point.get(index)).subtract(bound.scale().share(bound.threshold()));
            BigFraction budget = Collections.max(List.of(bound.budget().abs(), LEAST_BUDGET));
            // A sure bound that is kept has nothing to spare, and would hide what the others have.
            excesses.add(
                    bound.isSure() && over.signum() == 0
                            ? BigFraction.of(-1)
                            : (bound.comparison().isUpperBound() ? over : over.negate()).divide(budget));
            values.put(among.get(index), point.get(index));
        }
        boolean keeps = among.stream().allMatch(part -> bounds.bound(part).isMetBy(requireNonNull(values.get(part))));
        return new Compromise(values, keeps, Collections.max(excesses, Rationals::compare));
    }

    /** Negative if this is the better. */
    int compareTo(Compromise other) {
        return keeps != other.keeps ? (keeps ? -1 : 1) : Rationals.compare(strain, other.strain);
    }

    List<Integer> among() {
        return List.copyOf(values.keySet());
    }
}
