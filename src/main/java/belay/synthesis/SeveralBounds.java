package belay.synthesis;

import belay.check.ExactChecker;
import belay.check.Outlook;
import belay.check.PolicyFinder;
import belay.check.Supervisor;
import belay.check.multiobjective.Conjunction;
import belay.pctl.Formula;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A conjunction as the demand of L*. Its safe strings are those of a policy that keeps every bound. */
final class SeveralBounds implements LearningObjective {
    private final Conjunction bounds;

    SeveralBounds(Formula formula) {
        bounds = new Conjunction(formula);
    }

    @Override
    public List<Budget> budgets() {
        return IntStream.range(0, bounds.parts().size())
                .mapToObj(part -> new Budget(
                        bounds.checker(part),
                        new PolicyFinder(bounds.checker(part), Optional.empty()),
                        bounds.bound(part)))
                .toList();
    }

    @Override
    public ExactChecker longest() {
        return bounds.checker(bounds.longest());
    }

    /** Its values are those of the first bound, and so is its policy if none keeps them all. */
    @Override
    public Event.Preprocessed preprocess() {
        Outlook.Standing standing = bounds.standing();
        ExactChecker first = bounds.checker(0);
        ExactChecker.Extremes extremes = first.solve();
        return new Event.Preprocessed(
                Unsupervised.of(extremes, first.objective()).range().orElseThrow(),
                bounds.outlook(0).achievable(),
                standing == Outlook.Standing.NEEDS_SUPERVISOR
                        ? longest().product(bounds.policy()).strings()
                        : extremes.safest().strings(),
                LStarLoop.shortcut(standing, true));
    }

    @Override
    public Event.Finished withoutLearning(Result.Outcome outcome) {
        return new Event.Finished(Solutions.trivial(bounds, bounds.standing()));
    }

    @Override
    public Event.Finished found(Supervisor supervisor, Event.JudgedByS approval) {
        return new Event.Finished(
                Solutions.proved(bounds, Result.Outcome.FOUND, supervisor, Optional.of(bounds.isMaximal(supervisor))));
    }
}
