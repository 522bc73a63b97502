package belay.synthesis;

import belay.check.Supervisor;
import belay.check.simulation.Freedom;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param supervisor for an impossible specification, the one that accepts only ε
 * @param worstCase the formula's probability under the worst policy that the supervisor allows; nothing if impossible
 * @param allowed how many of the possible strings of k pairs the supervisor allows
 * @param maximal whether enabling any one more action would break the bound; nothing if that is not established
 * @param proved false if POMCP did the checking, so that some policy may be worse than the worst case
 * @param freedom nothing if there is no supervisor
 */
public record Result(
        Outcome outcome,
        Supervisor supervisor,
        Optional<BigFraction> worstCase,
        BigInteger allowed,
        BigInteger possible,
        Optional<Boolean> maximal,
        boolean proved,
        Optional<Freedom> freedom) {
    /** With no figure for freedom. */
    public Result(
            Outcome outcome,
            Supervisor supervisor,
            Optional<BigFraction> worstCase,
            BigInteger allowed,
            BigInteger possible,
            Optional<Boolean> maximal,
            boolean proved) {
        this(outcome, supervisor, worstCase, allowed, possible, maximal, proved, Optional.empty());
    }

    /** Freedom follows from the supervisor, so a result with no figure for it equals the same result with one. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Result result && findings().equals(result.findings());
    }

    @Override
    public int hashCode() {
        return findings().hashCode();
    }

    private List<Object> findings() {
        return List.of(outcome, supervisor, worstCase, allowed, possible, maximal, proved);
    }

    /** The ways in which a run can end. */
    public enum Outcome {
        FOUND,
        ALL_ALLOWED,
        IMPOSSIBLE,
        /** POMCP found no policy that keeps the bound, which does not show that there is none. */
        UNDECIDED
    }
}
