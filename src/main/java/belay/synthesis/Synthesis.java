package belay.synthesis;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.PolicyFinder;
import belay.check.Sampling;
import belay.check.Supervisor;
import belay.learn.Learner;
import belay.learn.Move;
import belay.pctl.Bound;
import belay.pctl.Objective;
import belay.pctl.ProbabilityOperator;
import belay.pctl.Solver;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** The algorithm, as a function from one step to the next. Making one does the preprocessing. */
final class Synthesis {
    private final ExactChecker checker;
    private final Bound bound;
    private final PolicyFinder finder;
    private final ExactChecker.Extremes unsupervised;
    private final Oracles oracles;
    private final Step first;

    Synthesis(FormulaChecker formula, BanStrategy strategy, Optional<Sampling> sampling) {
        ProbabilityOperator requirement = formula.formula().requirement();
        checker = formula.checker(requirement);
        bound = requirement.bound().orElseThrow();
        finder = new PolicyFinder(checker, sampling);
        Objective objective = checker.beliefs().objective();
        unsupervised = finder.isExact()
                ? checker.solve()
                : new ExactChecker.Extremes(
                        finder.safest(checker.allowingAll()).policy(),
                        finder.worst(checker.allowingAll()).policy());
        Outlook outlook = Outlook.of(unsupervised, objective, bound);
        Optional<Result.Outcome> shortcut = switch (outlook.standing()) {
            case ALWAYS_SATISFIED -> Optional.of(Result.Outcome.ALL_ALLOWED);
            case IMPOSSIBLE -> Optional.of(finder.isExact() ? Result.Outcome.IMPOSSIBLE : Result.Outcome.UNDECIDED);
            case NEEDS_SUPERVISOR -> Optional.empty();
        };
        Dfa safestPolicy = unsupervised.safest().strings();
        oracles = new Oracles(checker, finder, bound, safestPolicy, strategy);
        first = new Step(
                0,
                new Event.Preprocessed(
                        Solver.Range.between(
                                objective.probability(unsupervised.safest().badMass()),
                                objective.probability(unsupervised.worst().badMass())),
                        outlook.achievable(),
                        safestPolicy,
                        shortcut),
                Learner.start(safestPolicy.alphabetSize()).table(),
                Optional.empty(),
                new Membership(new History(checker.beliefs(), safestPolicy), requirement.horizon(), bound, List.of()),
                Word.EMPTY);
    }

    Step first() {
        return first;
    }

    /** The step after one that is not the last. */
    Step next(Step step) {
        Event event = step.event();
        if (event instanceof Event.Preprocessed preprocessed) {
            return preprocessed
                    .shortcut()
                    .map(outcome -> step.then(new Event.Finished(withoutLearning(outcome))))
                    .orElseGet(() -> step.thenIterate(new Move.Started(step.table()), step.membership(), Word.EMPTY));
        }
        if (event instanceof Event.Learned learned) {
            return learned.move() instanceof Move.Conjectured
                    ? step.then(oracles.askP(step))
                    : step.then(Learner.next(learned.move(), step.membership().oracle(), step.counterexample()));
        }
        Event.Judged judged = (Event.Judged) event;
        if (judged.counterexample().isPresent()) {
            return answer(step, judged.counterexample().get(), judged.ban());
        }
        if (judged instanceof Event.JudgedByS approval) {
            return step.then(
                    new Event.Finished(result(Result.Outcome.FOUND, oracles.supervisor(step), approval.badMass())));
        }
        return step.then(judged instanceof Event.JudgedByP ? oracles.askB(step) : oracles.askS(step, Optional.empty()));
    }

    private static Step answer(Step step, Word counterexample, Optional<Ban> ban) {
        Membership membership = ban.map(step.membership()::with).orElse(step.membership());
        Move move = ban.isPresent()
                ? Learner.correct(step.table(), membership.oracle(), counterexample)
                : Learner.refine(step.table(), counterexample);
        return step.thenIterate(move, membership, counterexample);
    }

    private Result withoutLearning(Result.Outcome outcome) {
        return outcome == Result.Outcome.ALL_ALLOWED
                ? result(outcome, checker.allowingAll(), unsupervised.worst().badMass())
                : new Results(checker, finder.isExact()).withoutSupervisor(outcome);
    }

    private Result result(Result.Outcome outcome, Supervisor supervisor, BigFraction badMass) {
        return new Results(checker, finder.isExact())
                .of(
                        outcome,
                        supervisor,
                        badMass,
                        finder.isExact() ? Optional.of(checker.isMaximal(supervisor, bound)) : Optional.empty());
    }

    /** The step that OracleS would have made after this one, had it banned that piece of evidence. */
    Step banning(Step before, Word evidence) {
        return before.then(oracles.askS(before, Optional.of(evidence)));
    }

    Dfa possibleStrings(Supervisor supervisor) {
        return checker.product(supervisor).strings();
    }
}
