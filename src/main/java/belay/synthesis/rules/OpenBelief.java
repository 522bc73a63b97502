package belay.synthesis.rules;

import belay.check.product.Occupancy;
import belay.check.product.ProductPomdp;
import belay.check.product.RoundedRow;
import belay.pctl.Objective;
import java.util.Map;
import java.util.TreeMap;

/**
 * The belief over the states of a product in which the formula's outcome is still open. Its shares are rounded to about twelve
 * digits, so that histories with the same belief nearly always have equal records. A share is 0 only if it truly is.
 *
 * @param shares by state of the product; none if no state is open, or if the belief is not kept track of
 * @param chances the same by state of the model
 */
record OpenBelief(Map<Integer, Double> shares, Map<Integer, Double> chances) {
    static final OpenBelief NONE = new OpenBelief(Map.of(), Map.of());
    private static final long DROPPED_BITS = (1L << 12) - 1;

    static OpenBelief atStart(ProductPomdp product, int observation) {
        Map<Integer, Double> masses = new TreeMap<>();
        product.initial(Objective.Fate.UNDECIDED, observation)
                .forEach(first -> masses.put(first.index(), RoundedRow.round(first.probability())));
        return normalised(product, masses);
    }

    OpenBelief after(ProductPomdp product, int action, int observation) {
        Map<Integer, Double> masses = new TreeMap<>();
        shares.forEach((state, share) -> {
            RoundedRow row = product.rounded(state, action);
            for (int flow = 0; flow < row.targets.length; flow++) {
                if (row.observations[flow] == observation) {
                    masses.merge(row.targets[flow], share * row.shares[flow], Double::sum);
                }
            }
        });
        return normalised(product, masses);
    }

    private static OpenBelief normalised(ProductPomdp product, Map<Integer, Double> masses) {
        masses.keySet().removeIf(state -> !product.isEverOpen(state));
        double total = Occupancy.total(masses);
        masses.replaceAll((state, mass) -> rounded(Math.max(RoundedRow.TINY, mass / total)));
        if (masses.keySet().stream().allMatch(state -> product.objective().modelState(state) == state)) {
            return new OpenBelief(masses, masses);
        }
        Map<Integer, Double> chances = new TreeMap<>();
        masses.forEach((state, share) -> chances.merge(product.objective().modelState(state), share, Double::sum));
        return new OpenBelief(masses, chances);
    }

    private static double rounded(double share) {
        return Double.longBitsToDouble((Double.doubleToLongBits(share) + DROPPED_BITS / 2) & ~DROPPED_BITS);
    }

    /** Of a state of the model. It is not a number if no state is open, so that every comparison fails. */
    double chance(int state) {
        return chances.isEmpty() ? Double.NaN : chances.getOrDefault(state, 0.0);
    }
}
