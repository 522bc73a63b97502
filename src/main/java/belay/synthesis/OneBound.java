package belay.synthesis;

import belay.automaton.Dfa;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.PolicyFinder;
import belay.check.Sampling;
import belay.check.Supervisor;
import belay.pctl.Bound;
import belay.pctl.Solver;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** The paper's demand, checked exactly or by POMCP. Making one solves the system with no supervisor. */
final class OneBound implements LearningObjective {
    private final ExactChecker checker;
    private final Bound bound;
    private final boolean exact;
    private final Solutions solutions;
    private final ExactChecker.Extremes unsupervised;

    OneBound(FormulaChecker formula, Optional<Sampling> sampling) {

        checker = formula.checker(formula.formula().requirement());
        bound = formula.formula().bound();
        exact = sampling.isEmpty();
        solutions = new Solutions(List.of(new Solutions.Budget(checker, bound)), exact);
        PolicyFinder finder = new PolicyFinder(checker, sampling);
        Supervisor all = checker.allowingAll();
        unsupervised = exact
                ? checker.solve()
                : new ExactChecker.Extremes(
                        finder.safest(all).policy(), finder.worst(all).policy());
    }

    @Override
    public Solutions solutions() {
        return solutions;
    }

    @Override
    public Event.Preprocessed preprocess() {
        Outlook outlook = Outlook.of(unsupervised, checker.objective(), bound);
        Solver.Range range = Unsupervised.range(unsupervised, checker.objective());
        Dfa safest = exact
                ? checker.guarded(own -> own.check().safest().strings())
                : unsupervised.safest().strings();
        return new Event.Preprocessed(
                range, outlook.achievable(), safest, LStarLoop.shortcut(outlook.standing(), exact));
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
        Optional<Boolean> maximal = exact ? Optional.of(checker.isMaximal(supervisor, bound)) : Optional.empty();
        return new Event.Finished(solutions.of(outcome, supervisor, badMass, maximal));
    }
}
