package belay.check.simulation;

import belay.check.ClosedLoop;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What many runs came to. All but {@code exact} are estimates.
 *
 * @param reward for an R operator, what the runs earned
 * @param exact the value that they estimate, if that is within reach
 * @param cutOff for an operator with no step bound
 */
public record Simulated(
        ClosedLoop.Tally tally, Optional<Mean> reward, Optional<BigFraction> exact, Optional<CutOff> cutOff) {
    /** A mean, and half the width of its 95% interval by the normal approximation. One run gives no interval, so its margin is infinite. */
    public record Mean(double value, double margin) {}

    /**
     * Where runs were ended that could have gone on.
     *
     * @param runs how many were
     * @param remainder under a discount, the most that a run could still have gained or lost
     */
    public record CutOff(int steps, int runs, OptionalDouble remainder) {}

    /** The mean reward, or else the share of the runs that satisfied the path formula. */
    public double estimate() {
        return reward.map(Mean::value).orElseGet(tally::estimate);
    }

    /** The ends of its 95% interval. */
    public List<Double> interval() {
        return reward.map(mean -> List.of(mean.value() - mean.margin(), mean.value() + mean.margin()))
                .orElseGet(tally::interval);
    }
}
