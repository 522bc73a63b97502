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
import belay.pctl.Solver;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** The paper's demand, checked exactly or by POMCP. Making one solves the system with no supervisor. */
final class OneBound implements LearningObjective {
    private final ExactChecker checker;
    private final Bound bound;
    private final PolicyFinder finder;
    private final ExactChecker.Extremes unsupervised;

    OneBound(FormulaChecker formula, Optional<Sampling> sampling) {
        ProbabilityOperator requirement = formula.formula().requirement();
        checker = formula.checker(requirement);
        bound = requirement.bound().orElseThrow();
        finder = new PolicyFinder(checker, sampling);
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
                Solver.Range.between(
                        objective.probability(unsupervised.safest().badMass()),
                        objective.probability(unsupervised.worst().badMass())),
                outlook.achievable(),
                finder.isExact()
                        ? checker.guarded(own -> own.check().safest().strings())
                        : unsupervised.safest().strings(),
                LStarLoop.shortcut(outlook.standing(), finder.isExact()));
    }

    @Override
    public Event.Finished withoutLearning(Result.Outcome outcome) {
        return new Event.Finished(
                outcome == Result.Outcome.ALL_ALLOWED
                        ? result(
                                outcome,
                                checker.allowingAll(),
                                unsupervised.worst().badMass())
                        : solutions().withoutSupervisor(outcome, List.of()));
    }

    @Override
    public Event.Finished found(Supervisor supervisor, Event.JudgedByS approval) {
        return new Event.Finished(result(Result.Outcome.FOUND, supervisor, approval.badMass()));
    }

    private Solutions solutions() {
        return new Solutions(checker, List.of(bound), finder.isExact());
    }

    private Solution result(Result.Outcome outcome, Supervisor supervisor, BigFraction badMass) {
        return solutions()
                .of(
                        outcome,
                        supervisor,
                        badMass,
                        finder.isExact() ? Optional.of(checker.isMaximal(supervisor, bound)) : Optional.empty());
    }
}
