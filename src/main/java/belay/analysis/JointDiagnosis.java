package belay.analysis;

import belay.check.Outlook;
import belay.check.multiobjective.Conjunction;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.synthesis.Repairs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
        List<List<BigFraction>> tradeOff) {
    public static JointDiagnosis of(Formula formula) {
        Conjunction bounds = new Conjunction(formula);
        List<Integer> conflict = bounds.conflict();
        List<Integer> pair = bounds.parts().size() == 2 ? List.of(0, 1) : conflict.size() == 2 ? conflict : List.of();
        return new JointDiagnosis(
                formula,
                bounds.parts(),
                IntStream.range(0, bounds.parts().size())
                        .mapToObj(bounds::outlook)
                        .toList(),
                conflict,
                pair,
                pair.isEmpty() ? List.of() : bounds.tradeOff(pair.get(0), pair.get(1)));
    }

    /** Of the first or the second of the pair. */
    public Bound bound(int side) {
        return parts.get(pair.get(side)).requirement().bound().orElseThrow();
    }

    /** Whether a point of the trade-off keeps both bounds of the pair. */
    public boolean meets(List<BigFraction> point) {
        return bound(0).isMetBy(point.get(0)) && bound(1).isMetBy(point.get(1));
    }

    /** The formula with the pair's bounds moved to a point of the trade-off, or just so far past it as keeps their digits few. */
    public String adopting(List<BigFraction> point) {
        Map<Integer, String> changed = new HashMap<>();
        IntStream.range(0, 2)
                .forEach(side -> changed.put(
                        pair.get(side),
                        parts.get(pair.get(side))
                                .withReachableThreshold(Repairs.loosened(point.get(side), bound(side)))));
        return formula.withConjuncts(changed);
    }

    /** If the model has rounded rows, which could change which bounds conflict: why, as a clause. */
    public Optional<String> doubt() {
        return RoundingSensitivity.doubtUnless(false, formula);
    }
}
