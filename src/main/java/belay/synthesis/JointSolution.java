package belay.synthesis;

import belay.check.ExactChecker;
import belay.check.Outlook;
import belay.check.Robustness;
import belay.check.Supervisor;
import belay.check.Work;
import belay.execution.Freedom;
import belay.pareto.Conjunction;
import belay.pctl.Formula;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What direct synthesis has come to for several bounds at once.
 *
 * @param solution its worst case is that of the first bound, and its freedom is measured on the longest
 * @param worstCases one for each bound, if there is a supervisor
 * @param conflict the indices of a smallest set of bounds that cannot hold together, if there is none
 */
public record JointSolution(
        List<Formula> parts, Solution solution, List<BigFraction> worstCases, List<Integer> conflict) {
    /** In checkpoints. Past it, the supervisor is the one policy that keeps every bound. */
    private static final long WIDENING = 20_000_000;

    /** It can take long, and is stopped as {@link Work} says. */
    public static JointSolution of(Formula formula) {
        Conjunction bounds = new Conjunction(formula);
        List<Formula> parts = bounds.parts();
        ExactChecker longest = bounds.checker(bounds.longest());
        Outlook.Standing standing = bounds.standing();
        if (standing == Outlook.Standing.IMPOSSIBLE) {
            return new JointSolution(
                    parts, Solution.impossible(parts.get(bounds.longest())), List.of(), bounds.conflict());
        }
        boolean needless = standing == Outlook.Standing.ALWAYS_SATISFIED;
        Optional<Supervisor> maximal = needless
                ? Optional.of(longest.allowingAll())
                : Work.within(WIDENING, () -> bounds.widen(Optional.empty()));
        Supervisor supervisor = maximal.orElseGet(bounds::policy);
        List<BigFraction> worstCases = bounds.worstCases(supervisor);
        if (longest.product(supervisor).firstBlock().isPresent()
                || IntStream.range(0, parts.size())
                        .anyMatch(part -> !parts.get(part)
                                .requirement()
                                .bound()
                                .orElseThrow()
                                .isMetBy(worstCases.get(part)))) {
            throw new IllegalStateException("Widening gave a supervisor that is not sound");
        }
        Solution solution = new Solution(
                needless ? Result.Outcome.ALL_ALLOWED : Result.Outcome.FOUND,
                needless
                        ? Solution.Kind.GREATEST
                        : maximal.isPresent() ? Solution.Kind.MAXIMAL : Solution.Kind.AUTOMATON,
                Optional.of(new Supervision.ByAutomaton(supervisor)),
                Optional.of(worstCases.get(0)),
                true,
                Optional.of(new Solution.Strings(
                        longest.product(supervisor).allowedStrings(),
                        longest.product(longest.allowingAll()).allowedStrings())),
                Optional.of(Freedom.of(
                        longest.beliefs().dynamics(), longest.beliefs().objective(), supervisor)));
        return new JointSolution(parts, solution, worstCases, List.of());
    }

    /** Whether the outcome stands however the gaps in the model's rows are filled. */
    public boolean stands() {
        return parts.get(0).dynamics().gaps().isEmpty()
                || (solution.hasSupervisor()
                        && IntStream.range(0, parts.size())
                                .allMatch(part -> Robustness.stands(parts.get(part), worstCases.get(part))));
    }
}
