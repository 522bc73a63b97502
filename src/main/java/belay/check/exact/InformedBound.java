package belay.check.exact;

import static java.util.Objects.requireNonNull;

import belay.check.product.ExactBelief;
import belay.check.product.Flows;
import belay.check.product.Kernel;
import belay.check.product.Kernels;
import belay.model.Alphabet;
import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.Arrays;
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
public final class InformedBound {
    private final Kernels kernels;
    private final Alphabet alphabet;
    private final OptimisationDirection direction;
    private final int actions;

    /** Indexed by steps left, and then by state and by action. */
    private final List<double[][]> layers = new ArrayList<>();

    private final Map<Entry, BigFraction> exactEntries = new HashMap<>();
    private final int[][] offered;
    private final BigFraction atHorizon;
    private int mostTerms;

    private record Entry(int stepsLeft, int state, int action) {}

    public InformedBound(Kernels kernels, OptimisationDirection direction) {
        this.kernels = kernels;
        this.direction = direction;
        alphabet = kernels.dynamics().alphabet();
        actions = kernels.actionCount();
        offered = kernels.offeredActions();
        atHorizon = kernels.objective().undecidedIsBad() ? BigFraction.ONE : BigFraction.ZERO;
    }

    public double approximate(ExactBelief belief, int action, int stepsLeft) {
        double sum = 0;
        for (int index = 0; index < belief.size(); index++) {
            sum += belief.approximation(index) * approximate(stepsLeft, belief.state(index))[action];
        }
        return sum;
    }

    /** Positive if the action might beat the rival value, 0 if it can at best tie, negative if it must lose. */
    int compare(ExactBelief belief, int action, int stepsLeft, BigFraction rival) {
        double lead = direction.lead(approximate(belief, action, stepsLeft), rival.doubleValue());
        // All terms lie in [0, 1] with weights that sum to at most 1, so each adds a few ulps of 1 at the most.
        double error = 8 * Math.ulp(1.0) * ((stepsLeft + 1.0) * (mostTerms + 2) + belief.size());
        if (Math.abs(lead) > error) {
            return lead > 0 ? 1 : -1;
        }
        BigFraction sum = BigFraction.ZERO;
        for (int index = 0; index < belief.size(); index++) {
            sum = sum.add(exact(stepsLeft, belief.state(index), action).multiply(belief.weight(index)));
        }
        return direction.compare(sum.divide(belief.total()), rival);
    }

    /** The most terms in any sum so far, on which the rounding error depends. */
    int mostTerms() {
        return mostTerms;
    }

    /** The bound for each action in one state. Shared: not to be changed. */
    public double[] approximate(int stepsLeft, int state) {
        while (layers.size() <= stepsLeft) {
            kernels.checkpoint();
            layers.add(new double[kernels.dynamics().stateCount()][]);
        }
        double[][] layer = layers.get(stepsLeft);
        if (layer[state] == null) {
            kernels.checkpoint();
            double[] values = new double[actions];
            boolean open = kernels.precomputation().isOpen(state, stepsLeft);
            Arrays.setAll(
                    values, action -> open ? backUp(kernels.flows(state, action), stepsLeft - 1) : atHorizon.signum());
            layer[state] = values;
        }
        return layer[state];
    }

    private double backUp(Flows flows, int stepsLeft) {
        mostTerms = Math.max(mostTerms, flows.targets.length);
        double value = flows.bad;
        double[] sums = new double[actions];
        for (int flow = 0; flow < flows.targets.length; flow++) {
            double[] later = approximate(stepsLeft, flows.targets[flow]);
            int[] choices = offered[flows.observations[flow]];
            for (int action : choices) {
                sums[action] += flows.shares[flow] * later[action];
            }
            if (flow + 1 == flows.targets.length || flows.observations[flow + 1] != flows.observations[flow]) {
                double best = sums[choices[0]];
                for (int action : choices) {
                    best = direction.lead(sums[action], best) > 0 ? sums[action] : best;
                    sums[action] = 0;
                }
                value += best;
            }
        }
        return value;
    }

    private BigFraction exact(int stepsLeft, int state, int action) {
        if (!kernels.precomputation().isOpen(state, stepsLeft)) {
            return atHorizon;
        }
        Entry entry = new Entry(stepsLeft, state, action);
        BigFraction known = exactEntries.get(entry);
        if (known != null) {
            return known;
        }
        kernels.checkpoint();
        Kernel kernel = kernels.kernel(state, action);
        BigFraction later = BigFraction.ZERO;
        for (List<Kernel.Flow> group : kernel.flowsByObservation()) {
            BigFraction best = null;
            for (int symbol : alphabet.choices(group.get(0).observation())) {
                BigFraction sum = BigFraction.ZERO;
                for (Kernel.Flow flow : group) {
                    sum = sum.add(exact(stepsLeft - 1, flow.target(), alphabet.action(symbol))
                            .multiply(flow.weight()));
                }
                best = best == null ? sum : direction.better(best, sum);
            }
            later = later.add(requireNonNull(best));
        }
        BigFraction value = later.add(kernel.bad()).divide(kernel.denominator());
        exactEntries.put(entry, value);
        return value;
    }
}
