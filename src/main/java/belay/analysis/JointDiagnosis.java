package belay.analysis;

import belay.check.Work;
import belay.check.multiobjective.Conjunction;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.synthesis.Repairs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How several bounds bear on each other.
 *
 * @param conflict the indices of a smallest set that cannot hold together; none if all can
 * @param pair the indices of the two whose trade-off is given: the only two, or the two that conflict; otherwise none
 * @param tradeOff the values of that pair that a controller can promise, and that none can better on both
 * @param weighsAll whether {@code closest} weighs every bound that some controller breaks. If they are too many, it weighs the conflict
 * @param withFullSight if there is a conflict, the closest controller that sees the state, unless that is out of reach
 * @param rebounds for each bound, its tightest threshold with the others kept; or if no one can end the conflict, one change to several
 */
public record JointDiagnosis(
        Formula formula,
        List<Formula> parts,
        List<Integer> conflict,
        List<Integer> pair,
        List<List<BigFraction>> tradeOff,
        Compromise closest,
        boolean weighsAll,
        Optional<Compromise> withFullSight,
        List<Rebound> rebounds) {
    /** In checkpoints, for a Pareto front that the verdict does not need. */
    private static final long FRONT_WORK_LIMIT = 300_000;

    /** Other thresholds by the index of their bounds, and the whole formula with them. */
    public record Rebound(SortedMap<Integer, BigFraction> thresholds, String formula) {}

    public static JointDiagnosis of(Formula formula) {
        return of(formula, new Conjunction(formula));
    }

    static JointDiagnosis of(Formula formula, Conjunction bounds) {
        List<Integer> conflict = bounds.conflict();
        List<Integer> all = IntStream.range(0, bounds.parts().size()).boxed().toList();
        List<Integer> pair = all.size() == 2 ? all : conflict.size() == 2 ? conflict : List.of();
        List<List<BigFraction>> tradeOff = pair.isEmpty() ? List.of() : bounds.front(pair);
        List<Integer> binding = bounds.binding(all);
        List<Integer> fewest = conflict.isEmpty() ? (binding.isEmpty() ? List.of(0) : binding) : conflict;
        List<Integer> among = Stream.of(all, binding)
                .distinct()
                .filter(some -> !some.isEmpty()
                        && (some.equals(pair)
                                || Work.within(FRONT_WORK_LIMIT, () -> bounds.front(some))
                                        .isPresent()))
                .findFirst()
                .orElse(fewest);
        List<List<BigFraction>> front = bounds.front(among);
        Compromise closest = Compromise.of(bounds, among);
        Optional<Compromise> sighted = conflict.isEmpty()
                ? Optional.empty()
                : Work.within(FRONT_WORK_LIMIT, () -> Compromise.best(bounds, among, bounds.frontWithFullSight(among)));
        List<Rebound> rebounds = new ArrayList<>();
        among.forEach(part -> tightest(bounds, among, front, part)
                .ifPresent(best -> rebounds.add(rebound(formula, Map.of(part, best)))));
        if (rebounds.isEmpty()) {
            Map<Integer, BigFraction> broken = new TreeMap<>(closest.values());
            broken.entrySet().removeIf(own -> bounds.bound(own.getKey()).isMetBy(own.getValue()));
            rebounds.add(rebound(formula, broken));
        }
        return new JointDiagnosis(
                formula,
                bounds.parts(),
                conflict,
                pair,
                tradeOff,
                closest,
                among.containsAll(binding),
                sighted,
                List.copyOf(rebounds));
    }

    /** The best value of one bound among the points that keep the others. */
    private static Optional<BigFraction> tightest(
            Conjunction bounds, List<Integer> among, List<List<BigFraction>> front, int part) {
        Comparator<BigFraction> rising = Rationals::compare;
        return front.stream()
                .filter(point -> among.stream()
                        .allMatch(
                                other -> other == part || bounds.bound(other).isMetBy(point.get(among.indexOf(other)))))
                .map(point -> point.get(among.indexOf(part)))
                .min(bounds.bound(part).comparison().isUpperBound() ? rising : rising.reversed());
    }

    /** With bounds moved to these values, or just so far past them as keeps their digits few. */
    private static Rebound rebound(Formula formula, Map<Integer, BigFraction> values) {
        List<Formula> parts = formula.conjuncts();
        SortedMap<Integer, BigFraction> thresholds = new TreeMap<>(values);
        thresholds.replaceAll(
                (part, value) -> Repairs.loosened(value, parts.get(part).bound()));
        Map<Integer, String> texts = new TreeMap<>();
        thresholds.forEach((part, threshold) -> texts.put(part, parts.get(part).withReachableThreshold(threshold)));
        return new Rebound(thresholds, formula.withConjuncts(texts));
    }

    /** Of the first or the second of the pair. */
    public Bound bound(int side) {
        return parts.get(pair.get(side)).bound();
    }

    /** Whether a point of the trade-off keeps both bounds of the pair. */
    public boolean meets(List<BigFraction> point) {
        return bound(0).isMetBy(point.get(0)) && bound(1).isMetBy(point.get(1));
    }

    /** The formula with the pair's bounds moved to a point of the trade-off. */
    public String adopting(List<BigFraction> point) {
        return rebound(formula, Map.of(pair.get(0), point.get(0), pair.get(1), point.get(1)))
                .formula();
    }
}
