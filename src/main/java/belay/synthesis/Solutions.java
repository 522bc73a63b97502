package belay.synthesis;

import belay.automaton.Dfa;
import belay.check.ExactChecker;
import belay.check.Outlook;
import belay.check.Supervisor;
import belay.check.multiobjective.Conjunction;
import belay.check.simulation.Freedom;
import belay.pctl.Bound;
import belay.pctl.Formula;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Makes the {@link Solution} for an automaton, with the figures that are true of it. */
public final class Solutions {
    private final ExactChecker checker;
    private final List<Bound> bounds;
    private final boolean proved;

    /**
     * For one bound or several.
     *
     * @param checker of the bound whose horizon is the longest
     * @param proved false if POMCP did the checking
     */
    public Solutions(ExactChecker checker, List<Bound> bounds, boolean proved) {
        this.checker = checker;
        this.bounds = bounds;
        this.proved = proved;
    }

    /** For several bounds. */
    private static Solutions of(Conjunction bounds) {
        List<Bound> each = bounds.parts().stream().map(Formula::bound).toList();
        return new Solutions(bounds.checker(bounds.longest()), each, true);
    }

    public Solution withoutSupervisor(Result.Outcome outcome, List<Integer> conflict) {
        Supervisor all = checker.allowingAll();
        Supervisor none = new Supervisor(Dfa.acceptingOnlyEmptyWord(all.dfa().alphabetSize()), all.horizon());
        boolean settled = proved && outcome != Result.Outcome.UNDECIDED;
        return Solution.without(outcome, none, conflict, settled, Optional.of(Solution.Strings.of(checker, none)));
    }

    /** For one bound, with the bad mass of the worst controller. */
    public Solution of(Result.Outcome outcome, Supervisor supervisor, BigFraction badMass, Optional<Boolean> maximal) {
        return of(outcome, supervisor, List.of(checker.objective().probability(badMass)), maximal);
    }

    private Solution of(
            Result.Outcome outcome, Supervisor supervisor, List<BigFraction> worstCases, Optional<Boolean> maximal) {
        // With a budget of 0 the union of two supervisors is one, so a maximal one is the greatest.
        boolean greatest =
                outcome == Result.Outcome.ALL_ALLOWED || bounds.stream().allMatch(Bound::isSure);
        return new Solution(
                outcome,
                Solution.Kind.of(maximal, greatest),
                Optional.of(new Supervision.ByAutomaton(supervisor)),
                worstCases,
                List.of(),
                proved,
                Optional.of(Solution.Strings.of(checker, supervisor)),
                Optional.of(Freedom.of(checker.dynamics(), checker.objective(), supervisor)));
    }

    /** For several bounds that need no supervisor, or admit none. */
    public static Solution trivial(Conjunction bounds, Outlook.Standing standing) {
        Supervisor all = bounds.checker(bounds.longest()).allowingAll();
        return standing == Outlook.Standing.IMPOSSIBLE
                ? of(bounds).withoutSupervisor(Result.Outcome.IMPOSSIBLE, bounds.conflict())
                : proved(bounds, Result.Outcome.ALL_ALLOWED, all, Optional.of(true));
    }

    /** For several bounds. The checkers prove the supervisor anew, apart from the bookkeeping that made it. */
    public static Solution proved(
            Conjunction bounds, Result.Outcome outcome, Supervisor supervisor, Optional<Boolean> maximal) {
        List<BigFraction> worstCases = bounds.worstCases(supervisor);
        if (bounds.checker(bounds.longest()).product(supervisor).firstBlock().isPresent()
                || IntStream.range(0, worstCases.size())
                        .anyMatch(part -> !bounds.bound(part).isMetBy(worstCases.get(part)))) {
            throw new IllegalStateException("A supervisor for several bounds is not sound");
        }
        return of(bounds).of(outcome, supervisor, worstCases, maximal);
    }
}
