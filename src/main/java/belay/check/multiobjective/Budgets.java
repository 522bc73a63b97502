package belay.check.multiobjective;

import belay.pctl.Bound;
import java.util.List;
import java.util.stream.IntStream;

/** The bounds of a conjunction, in order. */
record Budgets(List<Bound> bounds) {
    boolean allow(CostVector bad) {
        return IntStream.range(0, bounds.size())
                .allMatch(index -> bounds.get(index).allows(bad.get(index)));
    }

    /** The greatest share of any budget that these masses take. It only guides choices. */
    double usage(CostVector bad) {
        return IntStream.range(0, bounds.size())
                .mapToDouble(index -> bounds.get(index).usage(bad.approximate(index)))
                .max()
                .orElseThrow();
    }
}
