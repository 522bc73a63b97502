package belay.check;

import belay.pctl.Bound;
import belay.pctl.Objective;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What can be done about a bound.
 *
 * @param achievable the best probability that a controller can guarantee, whichever observation comes first
 */
public record Outlook(Standing standing, BigFraction achievable) {
    /** Where a bound stands between the best and the worst controller. */
    public enum Standing {
        ALWAYS_SATISFIED,
        NEEDS_SUPERVISOR,
        IMPOSSIBLE
    }

    public static Outlook of(ExactChecker checker, Bound bound) {
        return of(checker.solve(), checker.objective(), bound);
    }

    /** It is only as sure as it is that these two policies are the extremes. */
    public static Outlook of(ExactChecker.Extremes unsupervised, Objective objective, Bound bound) {
        BigFraction promised = unsupervised.safest().guaranteedBadMass();
        Standing standing = Standing.IMPOSSIBLE;
        if (bound.allows(promised)) {
            boolean always = bound.allows(unsupervised.worst().badMass());
            standing = always ? Standing.ALWAYS_SATISFIED : Standing.NEEDS_SUPERVISOR;
        }
        return new Outlook(standing, objective.probability(promised));
    }
}
