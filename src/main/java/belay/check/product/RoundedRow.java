package belay.check.product;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An {@link ExactRow} in doubles. A share is within three roundings of the truth, and the cost within one for each of its
 * terms, except that nothing positive is below {@link #TINY}. So a number is 0 exactly when the true one is. Saved shields are
 * proved anew from these numbers, so how they are rounded must not change. The arrays are shared: not to be changed.
 */
public final class RoundedRow {
    /** Three such factors still make a normal double. */
    public static final double TINY = 0x1p-300;

    public final double cost;

    /** By flow, in order of observation. */
    public final int[] observations;

    public final int[] targets;
    public final double[] shares;

    /** How many numbers were added up for the cost. */
    public final int costTerms;

    RoundedRow(List<BigFraction> costs, List<ProductPomdp.Outcome> outcomes) {
        double sum = 0;
        for (BigFraction term : costs) {
            sum += round(term);
        }
        cost = sum;
        costTerms = costs.size();
        observations = new int[outcomes.size()];
        targets = new int[outcomes.size()];
        shares = new double[outcomes.size()];
        for (int flow = 0; flow < shares.length; flow++) {
            ProductPomdp.Outcome outcome = outcomes.get(flow);
            observations[flow] = outcome.observation();
            targets[flow] = outcome.target();
            shares[flow] = Math.max(TINY, round(outcome.moved()) * round(outcome.shown()));
        }
    }

    private RoundedRow(RoundedRow row, int[] targets) {
        cost = row.cost;
        costTerms = row.costTerms;
        observations = row.observations;
        shares = row.shares;
        this.targets = targets;
    }

    /** One that costs this much, and leads nowhere. */
    public static RoundedRow terminal(int cost) {
        return new RoundedRow(List.of(BigFraction.of(cost)), List.of());
    }

    /** The same with other numbers for the targets, which are given by observation and target. */
    public RoundedRow renumbered(IntBinaryOperator number) {
        int[] numbers = new int[targets.length];
        Arrays.setAll(numbers, flow -> number.applyAsInt(observations[flow], targets[flow]));
        return new RoundedRow(this, numbers);
    }

    /** Whether this flow is the last of its observation. */
    public boolean endsGroup(int flow) {
        return flow + 1 == observations.length || observations[flow + 1] != observations[flow];
    }

    /** The nearest double to a probability, unless that is positive and below {@link #TINY}. */
    public static double round(BigFraction probability) {
        return probability.signum() == 0 ? 0 : Math.max(TINY, probability.doubleValue());
    }
}
