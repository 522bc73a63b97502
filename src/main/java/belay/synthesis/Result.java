package belay.synthesis;

import belay.check.Supervisor;
import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How a run ended.
 *
 * @param supervisor for an impossible specification, the one that accepts only ε
 * @param worstCase the formula's probability under the worst policy that the supervisor allows; nothing if impossible
 * @param allowed how many of the possible strings of k pairs the supervisor allows
 * @param maximal whether enabling any one more action would break the bound; nothing if that is not established
 * @param proved false if POMCP did the checking, so that some policy may be worse than the worst case
 */
public record Result(
        Outcome outcome,
        Supervisor supervisor,
        Optional<BigFraction> worstCase,
        BigInteger allowed,
        BigInteger possible,
        Optional<Boolean> maximal,
        boolean proved) {

    /** The ways in which a run can end. */
    public enum Outcome {
        FOUND,
        ALL_ALLOWED,
        IMPOSSIBLE,
        /** POMCP found no policy that keeps the bound, which does not show that there is none. */
        UNDECIDED
    }
}
