package belay.synthesis;

import belay.check.Supervisor;
import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How a run of L* ended: a view of its {@link Solution}.
 *
 * @param supervisor for an impossible specification, the one that accepts only ε
 * @param worstCase the first bound's value under the worst policy that the supervisor allows; nothing if impossible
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
        /** The method found no supervisor, which does not show that there is none. */
        UNDECIDED
    }

    /** Of an automaton whose strings have been counted. */
    static Result of(Solution solution) {
        return new Result(
                solution.outcome(),
                solution.automaton().orElseThrow(),
                solution.worstCase(),
                solution.strings().orElseThrow().allowed(),
                solution.strings().orElseThrow().possible(),
                solution.kind().maximal(),
                solution.proved());
    }

    Solution asSolution() {
        Solution.Kind kind = worstCase.isPresent() ? Solution.Kind.of(maximal, false) : Solution.Kind.NONE;
        return Solution.of(outcome, kind, supervisor, worstCase.stream().toList(), proved)
                .with(Optional.of(new Solution.Strings(allowed, possible)), Optional.empty());
    }
}
