package belay.check.pointbased;

import belay.check.Outlook;
import belay.pctl.Bound;
import belay.pctl.Objective;
import java.util.Optional;

/**
 * What is proved of the extremes with no supervisor, before they are known exactly. All three are intervals of bad mass.
 *
 * @param least under the safest policy, after the best first observation
 * @param promised under the safest policy, after the worst one
 * @param greatest under the worst policy
 */
public record Bounds(Objective objective, Interval least, Interval promised, Interval greatest) {
    /** Around the least probability of the formula. */
    public Interval min() {
        return (objective.badMeansFalse() ? greatest : least).probability(objective);
    }

    /** Around the greatest probability of the formula. */
    public Interval max() {
        return (objective.badMeansFalse() ? least : greatest).probability(objective);
    }

    /** Around the best probability that a controller can guarantee. */
    public Interval achievable() {
        return promised.probability(objective);
    }

    /** Whether every controller keeps the bound, if that is settled. */
    public Optional<Boolean> holds(Bound bound) {
        return within(greatest, bound);
    }

    /** Whether some controller keeps the bound, if that is settled. */
    public Optional<Boolean> isAchievable(Bound bound) {
        return within(promised, bound);
    }

    public Optional<Outlook.Standing> standing(Bound bound) {
        if (holds(bound).orElse(false)) {
            return Optional.of(Outlook.Standing.ALWAYS_SATISFIED);
        }
        return isAchievable(bound)
                .flatMap(achievable -> achievable
                        ? holds(bound).map(violated -> Outlook.Standing.NEEDS_SUPERVISOR)
                        : Optional.of(Outlook.Standing.IMPOSSIBLE));
    }

    private static Optional<Boolean> within(Interval badMass, Bound bound) {
        return Optional.of(bound.allows(badMass.high())).filter(kept -> kept == bound.allows(badMass.low()));
    }
}
