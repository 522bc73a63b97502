package belay.synthesis;

import belay.automaton.Dfa;
import belay.check.ExactChecker;
import belay.check.Supervisor;
import belay.check.simulation.Freedom;
import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Puts together the {@link Result} for a supervisor, with the figures that are true of it. */
final class Results {
    private final ExactChecker checker;
    private final boolean proved;

    Results(ExactChecker checker, boolean proved) {
        this.checker = checker;
        this.proved = proved;
    }

    Result withoutSupervisor(Result.Outcome outcome) {
        Supervisor all = checker.allowingAll();
        Supervisor none = new Supervisor(Dfa.acceptingOnlyEmptyWord(all.dfa().alphabetSize()), all.horizon());
        return new Result(outcome, none, Optional.empty(), allowed(none), allowed(all), Optional.empty(), proved);
    }

    Result of(Result.Outcome outcome, Supervisor supervisor, BigFraction badMass, Optional<Boolean> maximal) {
        return withWorstCase(outcome, supervisor, checker.beliefs().objective().probability(badMass), maximal);
    }

    Result withWorstCase(
            Result.Outcome outcome, Supervisor supervisor, BigFraction worstCase, Optional<Boolean> maximal) {
        return new Result(
                outcome,
                supervisor,
                Optional.of(worstCase),
                allowed(supervisor),
                allowed(checker.allowingAll()),
                maximal,
                proved,
                Optional.of(Freedom.of(
                        checker.beliefs().dynamics(), checker.beliefs().objective(), supervisor)));
    }

    private BigInteger allowed(Supervisor supervisor) {
        return checker.product(supervisor).allowedStrings();
    }
}
