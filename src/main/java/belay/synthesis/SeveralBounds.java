package belay.synthesis;

import belay.check.ExactChecker;
import belay.check.Outlook;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.multiobjective.Conjunction;
import belay.pctl.Formula;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Synthesis for a conjunction, by L* or with no table. The safe strings are those of a policy that keeps every bound. It can take long, and
 * is stopped as {@link Work} says.
 */
public final class SeveralBounds implements LearningObjective {
    /** In checkpoints. Past it, direct synthesis gives the one policy that keeps every bound. */
    private static final long WIDENING_WORK_LIMIT = 20_000_000;

    private final Conjunction bounds;
    private final Solutions solutions;

    public SeveralBounds(Formula formula) {
        bounds = new Conjunction(formula);
        IntFunction<Solutions.Budget> budget = part -> new Solutions.Budget(bounds.checker(part), bounds.bound(part));
        solutions = new Solutions(
                IntStream.range(0, bounds.parts().size()).mapToObj(budget).toList(), true);
    }

    public Solution direct() {
        Outlook.Standing standing = bounds.standing();
        if (standing == Outlook.Standing.IMPOSSIBLE) {
            return solutions.withoutSupervisor(Result.Outcome.IMPOSSIBLE, bounds.conflict());
        }
        if (standing == Outlook.Standing.ALWAYS_SATISFIED) {
            return solutions.proved(
                    Result.Outcome.ALL_ALLOWED, solutions.longest().allowingAll(), Optional.of(true));
        }
        Optional<Supervisor> maximal = Work.within(WIDENING_WORK_LIMIT, () -> bounds.widen(Optional.empty()));
        return solutions.proved(Result.Outcome.FOUND, maximal.orElseGet(bounds::policy), maximal.map(unused -> true));
    }

    /** A maximal supervisor that allows all that a sound one does. */
    public Solution widen(Supervisor sound) {
        return solutions.proved(Result.Outcome.FOUND, bounds.widen(Optional.of(sound)), Optional.of(true));
    }

    @Override
    public Solutions solutions() {
        return solutions;
    }

    /** Its values are those of the first bound, and so is its policy if none keeps them all. */
    @Override
    public Event.Preprocessed preprocess() {
        Outlook.Standing standing = bounds.standing();
        ExactChecker first = bounds.checker(0);
        ExactChecker.Extremes extremes = first.solve();
        return new Event.Preprocessed(
                Unsupervised.range(extremes, first.objective()),
                bounds.outlook(0).achievable(),
                standing == Outlook.Standing.NEEDS_SUPERVISOR
                        ? solutions.longest().product(bounds.policy()).strings()
                        : extremes.safest().strings(),
                LStarLoop.shortcut(standing, true));
    }

    @Override
    public Event.Finished withoutLearning(Result.Outcome outcome) {
        return new Event.Finished(direct());
    }

    @Override
    public Event.Finished found(Supervisor supervisor, Event.JudgedByS approval) {
        return new Event.Finished(
                solutions.proved(Result.Outcome.FOUND, supervisor, Optional.of(bounds.isMaximal(supervisor))));
    }
}
