package belay.synthesis;

import belay.check.Supervisor;
import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How a run ended. Every figure is exact.
 *
 * @param supervisor for an impossible specification, the one that accepts only ε
 * @param worstCase the formula's probability under the worst policy that the supervisor allows; nothing if impossible
 * @param allowed how many of the possible strings of k pairs the supervisor allows
 * @param maximal whether enabling any one more action would break the bound; nothing if impossible
 */
public record Result(
        Outcome outcome,
        Supervisor supervisor,
        Optional<BigFraction> worstCase,
        BigInteger allowed,
        BigInteger possible,
        Optional<Boolean> maximal) {

    /** The three ways in which a run can end. */
    public enum Outcome {
        FOUND,
        ALL_ALLOWED,
        IMPOSSIBLE
    }
}
