package belay.analysis;

import belay.check.Outlook;
import belay.check.Supervisor;
import belay.check.multiobjective.Conjunction;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.synthesis.Repairs;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Why several bounds stand as they do.
 *
 * @param alone the outlook of each, if the others were not there
 * @param conflict the indices of a smallest set that cannot hold together; none if all can
 * @param pair the indices of the two whose trade-off is given: the only two, or the two that conflict; otherwise none
 * @param tradeOff the values of that pair that a controller can promise, and that none can better on both
 */
public record JointDiagnosis(
        Formula formula,
        List<Formula> parts,
        List<Outlook> alone,
        List<Integer> conflict,
        List<Integer> pair,
        List<List<BigFraction>> tradeOff,
        Optional<String> doubt)
        implements Findings {
    /** A bound of the conflict, moved just so far as ends it, and the whole formula with that. */
    public record Loosening(int part, BigFraction threshold, String formula) {}

    public static JointDiagnosis of(Formula formula) {
        Conjunction bounds = new Conjunction(formula);
        List<Integer> conflict = bounds.conflict();
        List<Integer> pair = bounds.parts().size() == 2 ? List.of(0, 1) : conflict.size() == 2 ? conflict : List.of();
        List<Outlook> alone = IntStream.range(0, bounds.parts().size())
                .mapToObj(bounds::outlook)
                .toList();
        List<List<BigFraction>> tradeOff = pair.isEmpty() ? List.of() : bounds.tradeOff(pair.get(0), pair.get(1));
        return new JointDiagnosis(formula, bounds.parts(), alone, conflict, pair, tradeOff, doubt(formula, bounds));
    }

    /** Only where every controller keeps them all can rounded rows be shown to change nothing. */
    private static Optional<String> doubt(Formula formula, Conjunction bounds) {
        Supervisor all = bounds.checker(bounds.longest()).allowingAll();
        return bounds.standing() == Outlook.Standing.ALWAYS_SATISFIED
                ? RoundingSensitivity.doubt(formula, bounds.worstCases(all))
                : RoundingSensitivity.doubtUnless(false, formula);
    }

    /** Of the first or the second of the pair. */
    public Bound bound(int side) {
        return parts.get(pair.get(side)).bound();
    }

    /** Whether a point of the trade-off keeps both bounds of the pair. */
    public boolean meets(List<BigFraction> point) {
        return bound(0).isMetBy(point.get(0)) && bound(1).isMetBy(point.get(1));
    }

    /** The formula with the pair's bounds moved to a point of the trade-off, or just so far past it as keeps their digits few. */
    public String adopting(List<BigFraction> point) {
        Map<Integer, String> changed = new HashMap<>();
        for (int side = 0; side < 2; side++) {
            BigFraction threshold = Repairs.loosened(point.get(side), bound(side));
            changed.put(pair.get(side), parts.get(pair.get(side)).withReachableThreshold(threshold));
        }
        return formula.withConjuncts(changed);
    }

    @Override
    public Optional<Outlook.Standing> standing() {
        if (!conflict.isEmpty()) {
            return Optional.of(Outlook.Standing.IMPOSSIBLE);
        }
        boolean safe = alone.stream().allMatch(own -> own.standing() == Outlook.Standing.ALWAYS_SATISFIED);
        return Optional.of(safe ? Outlook.Standing.ALWAYS_SATISFIED : Outlook.Standing.NEEDS_SUPERVISOR);
    }

    /** For a conflict of one bound or two: each way to end it by moving just one. */
    public List<Loosening> repairs() {
        if (conflict.size() == 1) {
            return List.of(loosening(conflict.get(0), alone.get(conflict.get(0)).achievable()));
        }
        return conflict.size() == 2
                ? Stream.concat(moving(0).stream(), moving(1).stream()).toList()
                : List.of();
    }

    /** The first or the second of the pair, loosened to its best value among the points that keep the other. */
    private Optional<Loosening> moving(int side) {
        Comparator<BigFraction> rising = Rationals::compare;
        return tradeOff.stream()
                .filter(point -> bound(1 - side).isMetBy(point.get(1 - side)))
                .map(point -> point.get(side))
                .min(bound(side).comparison().isUpperBound() ? rising : rising.reversed())
                .map(best -> loosening(pair.get(side), best));
    }

    private Loosening loosening(int part, BigFraction best) {
        BigFraction threshold = Repairs.loosened(best, parts.get(part).bound());
        String loosened = parts.get(part).withReachableThreshold(threshold);
        return new Loosening(part, threshold, formula.withConjuncts(Map.of(part, loosened)));
    }
}
