package belay.check;

import static java.util.Objects.requireNonNull;

import belay.model.Alphabet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The fast informed bound: the value of an action for a controller that learns the state one step late. No policy that
 * sees only the history does better, and a supervisor that never blocks only takes choices away.
 *
 * <p>It is computed in doubles. A comparison that they cannot settle is redone in fractions, for just the entries that
 * it needs.
 */
final class InformedBound {
    private final BeliefGraph graph;
    private final Alphabet alphabet;
    private final Aim aim;
    private final int actions;

    /** Indexed by steps left, and then by state and action. */
    private final List<double[]> layers = new ArrayList<>();

    private final Map<Entry, BigFraction> exactEntries = new HashMap<>();
    private final Map<Integer, Row> rows = new HashMap<>();
    private final BigFraction atHorizon;
    private int mostTerms;

    private record Entry(int stepsLeft, int state, int action) {}

    private record Row(
            BigInteger denominator, BigFraction bad, double approximateBad, Collection<List<Kernel.Flow>> groups) {}

    InformedBound(BeliefGraph graph, Aim aim) {
        this.graph = graph;
        this.aim = aim;
        alphabet = graph.dynamics().alphabet();
        actions = graph.actionCount();
        atHorizon = graph.objective().undecidedIsBad() ? BigFraction.ONE : BigFraction.ZERO;
    }

    double approximate(Belief belief, int action, int stepsLeft) {
        double sum = 0;
        for (int index = 0; index < belief.size(); index++) {
            sum += belief.approximation(index) * approximate(stepsLeft, belief.state(index), action);
        }
        return sum;
    }

    /** Positive if the action might beat the rival value, 0 if it can at best tie, negative if it must lose. */
    int compare(Belief belief, int action, int stepsLeft, BigFraction rival) {
        double lead = aim.lead(approximate(belief, action, stepsLeft), rival.doubleValue());
        // All terms lie in [0, 1] with weights that sum to at most 1, so each adds a few ulps of 1 at the most.
        double error = 8 * Math.ulp(1.0) * ((stepsLeft + 1.0) * (mostTerms + 2) + belief.size());
        if (Math.abs(lead) > error) {
            return lead > 0 ? 1 : -1;
        }
        BigFraction sum = BigFraction.ZERO;
        for (int index = 0; index < belief.size(); index++) {
            sum = sum.add(exact(stepsLeft, belief.state(index), action).multiply(belief.weight(index)));
        }
        return aim.compare(sum.divide(belief.total()), rival);
    }

    private double approximate(int stepsLeft, int state, int action) {
        if (stepsLeft == 0) {
            return atHorizon.signum();
        }
        double[] layer = layer(stepsLeft);
        int index = state * actions + action;
        if (Double.isNaN(layer[index])) {
            Row row = row(state, action);
            double value = row.approximateBad();
            for (List<Kernel.Flow> group : row.groups()) {
                double best = Double.NaN;
                for (int symbol : alphabet.choices(group.get(0).observation())) {
                    double sum = 0;
                    for (Kernel.Flow flow : group) {
                        sum += flow.approximation()
                                * approximate(stepsLeft - 1, flow.target(), alphabet.action(symbol));
                    }
                    best = Double.isNaN(best) || aim.lead(sum, best) > 0 ? sum : best;
                }
                value += best;
            }
            layer[index] = value;
        }
        return layer[index];
    }

    private BigFraction exact(int stepsLeft, int state, int action) {
        if (stepsLeft == 0) {
            return atHorizon;
        }
        Entry entry = new Entry(stepsLeft, state, action);
        BigFraction known = exactEntries.get(entry);
        if (known != null) {
            return known;
        }
        Work.checkpoint();
        Row row = row(state, action);
        BigFraction later = BigFraction.ZERO;
        for (List<Kernel.Flow> group : row.groups()) {
            BigFraction best = null;
            for (int symbol : alphabet.choices(group.get(0).observation())) {
                BigFraction sum = BigFraction.ZERO;
                for (Kernel.Flow flow : group) {
                    sum = sum.add(exact(stepsLeft - 1, flow.target(), alphabet.action(symbol))
                            .multiply(flow.weight()));
                }
                best = best == null ? sum : aim.better(best, sum);
            }
            later = later.add(requireNonNull(best));
        }
        BigFraction value = row.bad().add(later.divide(row.denominator()));
        exactEntries.put(entry, value);
        return value;
    }

    private double[] layer(int stepsLeft) {
        while (layers.size() < stepsLeft) {
            Work.checkpoint();
            double[] unknown = new double[graph.dynamics().stateCount() * actions];
            Arrays.fill(unknown, Double.NaN);
            layers.add(unknown);
        }
        return layers.get(stepsLeft - 1);
    }

    private Row row(int state, int action) {
        Work.checkpoint();
        return rows.computeIfAbsent(state * actions + action, unused -> {
            Kernel kernel = graph.kernel(state, action);
            mostTerms = Math.max(mostTerms, kernel.flows().size());
            return new Row(
                    kernel.denominator(),
                    kernel.badShare(),
                    kernel.badShare().doubleValue(),
                    kernel.flowsByObservation());
        });
    }
}
