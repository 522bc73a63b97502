package belay.synthesis;

import belay.check.ExactChecker;
import belay.check.pointbased.Bounds;
import belay.pctl.Objective;
import belay.pctl.Solver;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What is known of a formula with no supervisor.
 *
 * @param achievable the best that a controller can promise
 * @param bounds where the exact values were out of reach
 */
public record Unsupervised(Optional<Solver.Range> range, Optional<BigFraction> achievable, Optional<Bounds> bounds) {
    /** Before any work. */
    public static final Unsupervised UNKNOWN = between(Optional.empty());

    public static Unsupervised between(Optional<Bounds> bounds) {
        return new Unsupervised(Optional.empty(), Optional.empty(), bounds);
    }

    public static Unsupervised of(ExactChecker.Extremes extremes, Objective objective) {
        BigFraction achievable = objective.probability(extremes.safest().guaranteedBadMass());
        return new Unsupervised(Optional.of(range(extremes, objective)), Optional.of(achievable), Optional.empty());
    }

    static Solver.Range range(ExactChecker.Extremes extremes, Objective objective) {
        return Solver.Range.between(
                objective.probability(extremes.safest().badMass()),
                objective.probability(extremes.worst().badMass()));
    }
}
