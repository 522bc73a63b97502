package belay.synthesis;

import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.PolicyFinder;
import belay.check.Sampling;
import belay.check.Supervisor;
import belay.pctl.Bound;
import belay.pctl.Objective;
import belay.pctl.ProbabilityOperator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** The paper's demand, checked exactly or by POMCP. Making one solves the system with no supervisor. */
final class OneBound implements LearningObjective {
    private final ExactChecker checker;
    private final Bound bound;
    private final PolicyFinder finder;
    private final Solutions solutions;
    private final ExactChecker.Extremes unsupervised;

    OneBound(FormulaChecker formula, Optional<Sampling> sampling) {
        ProbabilityOperator requirement = formula.formula().requirement();
        checker = formula.checker(requirement);
        bound = requirement.bound().orElseThrow();
        finder = new PolicyFinder(checker, sampling);
        solutions = new Solutions(checker, List.of(bound), finder.isExact());
        unsupervised = finder.isExact()
                ? checker.solve()
                : new ExactChecker.Extremes(
                        finder.safest(checker.allowingAll()).policy(),
                        finder.worst(checker.allowingAll()).policy());
    }

    @Override
    public List<Budget> budgets() {
        return List.of(new Budget(checker, finder, bound));
    }

    @Override
    public ExactChecker longest() {
        return checker;
    }

    @Override
    public Event.Preprocessed preprocess() {
        Objective objective = checker.objective();
        Outlook outlook = Outlook.of(unsupervised, objective, bound);
        return new Event.Preprocessed(
                Unsupervised.of(unsupervised, objective).range().orElseThrow(),
                outlook.achievable(),
                finder.isExact()
                        ? checker.guarded(own -> own.check().safest().strings())
                        : unsupervised.safest().strings(),
                LStarLoop.shortcut(outlook.standing(), finder.isExact()));
    }

    @Override
    public Event.Finished withoutLearning(Result.Outcome outcome) {
        return outcome == Result.Outcome.ALL_ALLOWED
                ? finished(outcome, checker.allowingAll(), unsupervised.worst().badMass())
                : new Event.Finished(solutions.withoutSupervisor(outcome, List.of()));
    }

    @Override
    public Event.Finished found(Supervisor supervisor, Event.JudgedByS approval) {
        return finished(Result.Outcome.FOUND, supervisor, approval.badMass());
    }

    private Event.Finished finished(Result.Outcome outcome, Supervisor supervisor, BigFraction badMass) {
        Optional<Boolean> maximal =
                finder.isExact() ? Optional.of(checker.isMaximal(supervisor, bound)) : Optional.empty();
        return new Event.Finished(solutions.of(outcome, supervisor, badMass, maximal));
    }
}
