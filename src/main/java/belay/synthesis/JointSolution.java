package belay.synthesis;

import belay.check.ExactChecker;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.multiobjective.Conjunction;
import belay.pctl.Formula;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What synthesis has come to for several bounds at once.
 *
 * @param result its worst case is that of the first bound, and its freedom is measured on the longest
 * @param worstCases one for each bound, if there is a supervisor
 * @param conflict the indices of a smallest set of bounds that cannot hold together, if there is none
 */
public record JointSolution(List<Formula> parts, Result result, List<BigFraction> worstCases, List<Integer> conflict) {
    /** In checkpoints. Past it, the supervisor is the one policy that keeps every bound. */
    private static final long WIDENING = 20_000_000;

    /** By direct synthesis. It can take long, and is stopped as {@link Work} says. */
    public static JointSolution of(Formula formula) {
        return of(new Conjunction(formula));
    }

    static JointSolution of(Conjunction bounds) {
        ExactChecker longest = bounds.checker(bounds.longest());
        return switch (bounds.standing()) {
            case IMPOSSIBLE ->
                new JointSolution(
                        bounds.parts(),
                        new Results(longest, true).withoutSupervisor(Result.Outcome.IMPOSSIBLE),
                        List.of(),
                        bounds.conflict());
            case ALWAYS_SATISFIED ->
                proved(bounds, Result.Outcome.ALL_ALLOWED, longest.allowingAll(), Optional.of(true));
            case NEEDS_SUPERVISOR -> {
                Optional<Supervisor> maximal = Work.within(WIDENING, () -> bounds.widen(Optional.empty()));
                yield proved(
                        bounds, Result.Outcome.FOUND, maximal.orElseGet(bounds::policy), maximal.map(unused -> true));
            }
        };
    }

    /** A maximal supervisor that allows all that a sound one does. */
    public static JointSolution widening(Formula formula, Supervisor sound) {
        Conjunction bounds = new Conjunction(formula);
        return proved(bounds, Result.Outcome.FOUND, bounds.widen(Optional.of(sound)), Optional.of(true));
    }

    /** The checkers prove the supervisor anew, apart from the bookkeeping that made it. */
    static JointSolution proved(
            Conjunction bounds, Result.Outcome outcome, Supervisor supervisor, Optional<Boolean> maximal) {
        ExactChecker longest = bounds.checker(bounds.longest());
        List<BigFraction> worstCases = bounds.worstCases(supervisor);
        if (longest.product(supervisor).firstBlock().isPresent()
                || IntStream.range(0, worstCases.size())
                        .anyMatch(part -> !bounds.bound(part).isMetBy(worstCases.get(part)))) {
            throw new IllegalStateException("A supervisor for several bounds is not sound");
        }
        return new JointSolution(
                bounds.parts(),
                new Results(longest, true).withWorstCase(outcome, supervisor, worstCases.get(0), maximal),
                worstCases,
                List.of());
    }

    public Solution solution() {
        return Solution.of(
                result,
                parts.stream()
                        .allMatch(
                                part -> part.requirement().bound().orElseThrow().isSure()),
                worstCases,
                conflict);
    }
}
