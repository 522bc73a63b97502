package belay.check.pointbased;

import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.OptimisationDirection;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Turns several budgets into one, by weighting the components of a model. The weights move towards the budget with the highest utilisation,
 * and plans are sought for them and for others around them. If no policy keeps a weighted sum of the budgets, none keeps them all.
 */
public final class Lagrangian {
    /** Plans are also sought with one weight raised by each of these, because a run spends its budgets unevenly. */
    private static final double[] WEIGHT_FACTORS = {1.5, 4, 20};

    /** A budget of 0 is weighted like one of this share of the largest. */
    private static final double MIN_RELATIVE_BUDGET = 1e-12;

    /** No multiplier falls further behind the greatest. */
    private static final double MIN_MULTIPLIER = 1e-4;

    private final SparsePomdp model;
    private final List<Bound> bounds;
    private final double[] budgets;
    private final double[] multipliers;
    private final FastInformedBound relaxation;
    private final PointBasedSearch search;
    private int round;
    private long workAtLastLookahead;

    /** With a bound, and the budget left that it leaves at the start, for each component. */
    public Lagrangian(SparsePomdp model, List<Bound> bounds, double[] budgets, long seed) {
        this.model = model;
        this.bounds = bounds;
        this.budgets = budgets.clone();
        multipliers = new double[budgets.length];
        Arrays.fill(multipliers, 1);
        relaxation = new FastInformedBound(model, OptimisationDirection.MINIMISE, Lookahead.MAX_DEPTH);
        search = new PointBasedSearch(model, OptimisationDirection.MINIMISE, roots(), seed);
    }

    public PointBasedSearch search() {
        return search;
    }

    /** Moves the weights, by less each time, and makes one more round of plans. */
    public void improve() {
        multipliers[tightestBound()] *= 1 + 6.0 / (2 + round++);
        double greatest = Doubles.max(multipliers);
        Arrays.setAll(multipliers, part -> Math.max(MIN_MULTIPLIER, multipliers[part] / greatest));
        search.setRoots(roots());
        search.improve();
    }

    /** By the best plans for the present weights, after any first observation. */
    private int tightestBound() {
        double[] usages = new double[budgets.length];
        for (SparseBelief start : starts(weights(0, 1))) {
            int plan = search.plans().best(0, start).number();
            for (int part = 0; part < usages.length; part++) {
                SparseBelief own = model.startOf(part, start.observation());
                usages[part] = Math.max(usages[part], search.plans().value(0, own, plan) / budget(part));
            }
        }
        return Doubles.indexOf(usages, Doubles.max(usages));
    }

    private IntStream parts() {
        return IntStream.range(0, budgets.length);
    }

    private double budget(int part) {
        double largest = Doubles.max(budgets);
        return largest == 0 ? 1 : Math.max(budgets[part], MIN_RELATIVE_BUDGET * largest);
    }

    /** With one of them raised by a factor, and scaled so that the greatest is 1. */
    private double[] weights(int raised, double factor) {
        double[] weights = parts().mapToDouble(part -> multipliers[part] / budget(part) * (part == raised ? factor : 1))
                .toArray();
        double greatest = Doubles.max(weights);
        return DoubleStream.of(weights).map(weight -> weight / greatest).toArray();
    }

    private List<SparseBelief> starts(double[] weights) {
        return model.starts(part -> weights[part]);
    }

    private List<InitialBelief> roots() {
        List<InitialBelief> roots = new ArrayList<>(roots(weights(0, 1)));
        parts().forEach(part -> {
            DoubleStream.of(WEIGHT_FACTORS).forEach(factor -> roots.addAll(roots(weights(part, factor))));
            roots.addAll(InitialBelief.of(model.startsOf(part), budgets[part]));
        });
        return roots;
    }

    private List<InitialBelief> roots(double[] weights) {
        double budget =
                parts().mapToDouble(part -> weights[part] * budgets[part]).sum();
        return InitialBelief.of(starts(weights), budget);
    }

    /**
     * If it can now be proved that no policy keeps all the bounds, the indices of a smallest set that none keeps, or no indices if it
     * is not known which that is.
     */
    public Optional<List<Integer>> refutation() {
        long workLimit = search.work() >= 2 * workAtLastLookahead ? search.work() / 4 / (budgets.length + 1) : 0;
        workAtLastLookahead = workLimit > 0 ? search.work() : workAtLastLookahead;
        for (int part = 0; part < budgets.length; part++) {
            if (!bounds.get(part).allows(model.badAtStart(part).add(atLeast(model.startsOf(part), workLimit)))) {
                return Optional.of(List.of(part));
            }
        }
        double[] weights = weights(0, 1);
        BigFraction budget = Rationals.sum(parts().mapToObj(part -> BigFraction.from(weights[part])
                        .multiply(bounds.get(part).budget().subtract(model.badAtStart(part))))
                .toList());
        return Rationals.compare(atLeast(starts(weights), workLimit), budget) > 0
                ? Optional.of(budgets.length == 2 && parts().allMatch(this::isKeptAlone) ? List.of(0, 1) : List.of())
                : Optional.empty();
    }

    private boolean isKeptAlone(int part) {
        return model.startsOf(part).stream()
                .allMatch(start -> search.plans().best(0, start).value() <= budgets[part]);
    }

    /** No policy has less bad mass to come after the worst of these starts. */
    private BigFraction atLeast(List<SparseBelief> starts, long workLimit) {
        Lookahead lookahead = new Lookahead(relaxation, starts);
        if (workLimit > 0) {
            lookahead.deepen(workLimit);
        }
        double value = lookahead.values().stream().reduce(0.0, Math::max);
        return BigFraction.from(model.rounding().undo(value, model.horizon()));
    }
}
