package belay.synthesis;

import belay.automaton.Dfa;
import belay.check.ExactChecker;
import belay.check.Supervisor;
import belay.check.simulation.Freedom;
import belay.pctl.Bound;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Makes the {@link Solution} for an automaton, with the figures that are true of it. */
public final class Solutions {
    private final List<Budget> budgets;
    private final ExactChecker checker;
    private final boolean proved;

    /** One bound, with what checks it. */
    public record Budget(ExactChecker checker, Bound bound) {}

    /** {@code proved} is false if POMCP did the checking. */
    public Solutions(List<Budget> budgets, boolean proved) {
        this.budgets = budgets;
        this.proved = proved;
        checker = Collections.max(
                        budgets,
                        Comparator.comparingInt(own -> own.checker().objective().horizon()))
                .checker();
    }

    List<Budget> budgets() {
        return budgets;
    }

    /** Of the bound whose horizon is the supervisor's. */
    ExactChecker longest() {
        return checker;
    }

    public Solution withoutSupervisor(Result.Outcome outcome, List<Integer> conflict) {
        Supervisor all = checker.allowingAll();
        Supervisor none = new Supervisor(Dfa.acceptingOnlyEmptyWord(all.dfa().alphabetSize()), all.horizon());
        boolean settled = proved && outcome != Result.Outcome.UNDECIDED;
        return Solution.of(outcome, Solution.Kind.NONE, none, List.of(), settled)
                .withConflict(conflict)
                .with(Optional.of(Solution.Strings.of(checker, none)), Optional.empty());
    }

    /** For one bound, with the bad mass of the worst controller. */
    public Solution of(Result.Outcome outcome, Supervisor supervisor, BigFraction badMass, Optional<Boolean> maximal) {
        return of(outcome, supervisor, List.of(checker.objective().probability(badMass)), maximal);
    }

    private Solution of(
            Result.Outcome outcome, Supervisor supervisor, List<BigFraction> worstCases, Optional<Boolean> maximal) {
        // With a budget of 0 the union of two supervisors is one, so a maximal one is the greatest.
        boolean greatest = outcome == Result.Outcome.ALL_ALLOWED
                || budgets.stream().map(Budget::bound).allMatch(Bound::isSure);
        Freedom freedom = Freedom.of(checker.dynamics(), checker.objective(), supervisor);
        return Solution.of(outcome, Solution.Kind.of(maximal, greatest), supervisor, worstCases, proved)
                .with(Optional.of(Solution.Strings.of(checker, supervisor)), Optional.of(freedom));
    }

    /** The checkers prove the supervisor anew, apart from the bookkeeping that made it. */
    public Solution proved(Result.Outcome outcome, Supervisor supervisor, Optional<Boolean> maximal) {
        List<BigFraction> worstCases = new ArrayList<>();
        boolean keeps = true;
        for (Budget budget : budgets) {
            BigFraction badMass = budget.checker().check(supervisor).worst().badMass();
            keeps &= budget.bound().allows(badMass);
            worstCases.add(budget.checker().objective().probability(badMass));
        }
        if (!keeps || checker.product(supervisor).firstBlock().isPresent()) {
            throw new IllegalStateException("Synthesis gave a supervisor that is not sound");
        }
        return of(outcome, supervisor, List.copyOf(worstCases), maximal);
    }
}
