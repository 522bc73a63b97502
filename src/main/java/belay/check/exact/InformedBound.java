package belay.check.exact;

import static java.util.Objects.requireNonNull;

import belay.check.product.ExactBelief;
import belay.check.product.ExactRow;
import belay.check.product.ProductPomdp;
import belay.check.product.RoundedRow;
import belay.model.Alphabet;
import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The fast informed bound, for just the entries that a search asks for: the value of an action for a controller that learns the
 * state one step late. No policy that sees only the history does better. Under a supervisor that forbids much, it is far tighter
 * than with none.
 *
 * <p>It is computed in doubles, in which nothing positive is rounded to 0, so it also shows exactly where nothing bad can happen
 * any more. With no supervisor, a comparison that doubles cannot settle is redone in fractions.
 */
public final class InformedBound {
    private final ProductPomdp product;
    private final Alphabet alphabet;
    private final OptimisationDirection direction;

    /** The entries with no supervisor, which the floating-point search reads in its inner loop: by steps left, state and action. */
    private final List<double[][]> layers = new ArrayList<>();

    private final Map<Entry, Double> supervised = new HashMap<>();
    private final Map<Entry, BigFraction> exact = new HashMap<>();
    private int maxTerms;

    private record Entry(int stepsLeft, int state, int action, Residual after) {}

    public InformedBound(ProductPomdp product, OptimisationDirection direction) {
        this.product = product;
        this.direction = direction;
        alphabet = product.alphabet();
    }

    /** The most terms in any sum so far, on which the rounding error depends. */
    int maxTerms() {
        return maxTerms;
    }

    /** For an enabled symbol. */
    double approximate(Decision decision, int symbol) {
        Residual after = decision.residual().after(symbol);
        return approximate(decision.belief(), alphabet.action(symbol), decision.stepsLeft(), after);
    }

    /** For an action, with the supervisor that governs what follows it. It is 0 only if the bound truly is. */
    public double approximate(ExactBelief belief, int action, int stepsLeft, Residual after) {
        double sum = 0;
        for (int index = 0; index < belief.size(); index++) {
            sum += weighted(belief.approximation(index), value(stepsLeft, belief.state(index), action, after));
        }
        return sum;
    }

    /** Whether it is exactly 0 for an enabled symbol. It stops at the first state that shows otherwise. */
    boolean isZero(Decision decision, int symbol) {
        Residual after = decision.residual().after(symbol);
        ExactBelief belief = decision.belief();
        return IntStream.range(0, belief.size())
                .allMatch(
                        index -> value(decision.stepsLeft(), belief.state(index), alphabet.action(symbol), after) == 0);
    }

    /** True only if an enabled symbol is sure to do worse than this bad mass. */
    boolean mustLose(Decision decision, int symbol, double rival) {
        double value = approximate(decision, symbol);
        return direction.lead(value, rival) < -error(decision.belief(), decision.stepsLeft(), value + rival);
    }

    /**
     * Positive if the action might beat the rival value, 0 if it can at best tie, negative if it must lose. That also holds under a
     * supervisor that never blocks, which only takes choices away.
     */
    int compareUnsupervised(ExactBelief belief, int action, int stepsLeft, BigFraction rival) {
        double value = approximate(belief, action, stepsLeft, Residual.FREE);
        double other = rival.doubleValue();
        if (Math.abs(value - other) > error(belief, stepsLeft, value + other)) {
            return direction.lead(value, other) > 0 ? 1 : -1;
        }
        BigFraction sum = BigFraction.ZERO;
        for (int index = 0; index < belief.size(); index++) {
            sum = sum.add(exact(stepsLeft, belief.state(index), action).multiply(belief.weight(index)));
        }
        return direction.compare(sum.divide(belief.total()), rival);
    }

    /** No term is negative, so each adds a few roundings of the result at most, and what was lost by raising it to TINY. */
    private double error(ExactBelief belief, int stepsLeft, double magnitude) {
        double perTerm = 4 * Math.ulp(1.0) * magnitude + 2 * RoundedRow.TINY;
        return (stepsLeft + 1.0) * (maxTerms + belief.size() + 4) * perTerm;
    }

    /** The bound for each action in one state, with no supervisor. Shared: not to be changed. */
    public double[] values(int stepsLeft, int state) {
        while (layers.size() <= stepsLeft) {
            product.checkpoint();
            layers.add(new double[product.stateCount()][]);
        }
        double[][] layer = layers.get(stepsLeft);
        if (layer[state] == null) {
            product.checkpoint();
            double[] values = new double[product.actionCount()];
            boolean open = product.isOpen(state, stepsLeft);
            Arrays.setAll(
                    values,
                    action -> open
                            ? backUp(stepsLeft, product.rounded(state, action), Residual.FREE)
                            : product.terminalCost(state));
            layer[state] = values;
        }
        return layer[state];
    }

    private double value(int stepsLeft, int state, int action, Residual after) {
        if (after == Residual.FREE) {
            return values(stepsLeft, state)[action];
        }
        if (!product.isOpen(state, stepsLeft)) {
            return product.terminalCost(state);
        }
        Entry entry = new Entry(stepsLeft, state, action, after);
        Double known = supervised.get(entry);
        if (known == null) {
            product.checkpoint();
            known = backUp(stepsLeft, product.rounded(state, action), after);
            supervised.put(entry, known);
        }
        return known;
    }

    private double backUp(int stepsLeft, RoundedRow row, Residual allowed) {
        maxTerms = Math.max(maxTerms, row.targets.length + row.costTerms);
        double value = row.cost;
        for (int first = 0, last = 0; last < row.targets.length; last++) {
            if (row.endsGroup(last)) {
                value += best(stepsLeft - 1, row, first, last, allowed);
                first = last + 1;
            }
        }
        return value;
    }

    /** For the flows of one observation. With no symbol enabled there, the system halts undecided. */
    private double best(int stepsLeft, RoundedRow row, int first, int last, Residual allowed) {
        double best = Double.NaN;
        for (int symbol : alphabet.choices(row.observations[first])) {
            if (allowed.enables(symbol)) {
                int action = alphabet.action(symbol);
                Residual after = allowed.after(symbol);
                double sum = 0;
                for (int flow = first; flow <= last; flow++) {
                    sum += weighted(row.shares[flow], value(stepsLeft, row.targets[flow], action, after));
                }
                best = direction.lead(sum, best) <= 0 ? best : sum;
            }
        }
        return Double.isNaN(best)
                ? IntStream.rangeClosed(first, last)
                        .mapToDouble(flow -> row.shares[flow] * product.terminalCost(row.targets[flow]))
                        .sum()
                : best;
    }

    private static double weighted(double share, double value) {
        return value == 0 ? 0 : Math.max(RoundedRow.TINY, share * value);
    }

    private BigFraction exact(int stepsLeft, int state, int action) {
        if (!product.isOpen(state, stepsLeft)) {
            return BigFraction.of(product.terminalCost(state));
        }
        Entry entry = new Entry(stepsLeft, state, action, Residual.FREE);
        BigFraction known = exact.get(entry);
        if (known != null) {
            return known;
        }
        product.checkpoint();
        ExactRow row = product.exact(state, action);
        BigFraction total = BigFraction.of(row.cost());
        for (List<ExactRow.Flow> group : row.flows().stream()
                .collect(Collectors.groupingBy(ExactRow.Flow::observation))
                .values()) {
            BigFraction best = null;
            for (int symbol : alphabet.choices(group.get(0).observation())) {
                BigFraction sum = BigFraction.ZERO;
                for (ExactRow.Flow flow : group) {
                    sum = sum.add(exact(stepsLeft - 1, flow.target(), alphabet.action(symbol))
                            .multiply(flow.weight()));
                }
                best = best == null ? sum : direction.better(best, sum);
            }
            total = total.add(requireNonNull(best));
        }
        BigFraction value = total.divide(row.denominator());
        exact.put(entry, value);
        return value;
    }
}
