package belay.synthesis;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.BeliefGraph;
import belay.check.Outlook;
import belay.check.Sampling;
import belay.check.Supervisor;
import belay.learn.CounterexampleHandler;
import belay.learn.Learner;
import belay.learn.Move;
import belay.learn.ObservationTable;
import belay.pctl.Bound;
import belay.synthesis.Solutions.Budget;
import java.util.List;
import java.util.Optional;

/** The algorithm, as a function from one step to the next. Making one does the preprocessing. */
final class LStarLoop {
    private final LearningObjective objective;
    private final Oracles oracles;
    private final CounterexampleHandler handler;
    private final Step first;

    LStarLoop(
            LearningObjective objective,
            BanStrategy strategy,
            Optional<Sampling> sampling,
            CounterexampleHandler handler) {
        this.handler = handler;
        this.objective = objective;
        Event.Preprocessed found = objective.preprocess();
        Solutions solutions = objective.solutions();
        List<Budget> budgets = solutions.budgets();
        Dfa safestPolicy = found.safestPolicy();
        oracles = new Oracles(solutions, safestPolicy, strategy, sampling);
        List<BeliefGraph> graphs =
                budgets.stream().map(budget -> budget.checker().beliefs()).toList();
        List<Bound> bounds = budgets.stream().map(Budget::bound).toList();
        Membership membership = new Membership(
                new History(graphs, safestPolicy), solutions.longest().objective(), bounds, List.of());
        ObservationTable blank = Learner.start(safestPolicy.alphabetSize()).table();
        first = new Step(0, found, blank, Optional.empty(), membership, Word.EMPTY);
    }

    /** The outcome, if there is nothing to learn. */
    static Optional<Result.Outcome> shortcut(Outlook.Standing standing, boolean exact) {
        return switch (standing) {
            case ALWAYS_SATISFIED -> Optional.of(Result.Outcome.ALL_ALLOWED);
            case IMPOSSIBLE -> Optional.of(exact ? Result.Outcome.IMPOSSIBLE : Result.Outcome.UNDECIDED);
            case NEEDS_SUPERVISOR -> Optional.empty();
        };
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
                    .map(outcome -> step.then(objective.withoutLearning(outcome)))
                    .orElseGet(() -> step.thenIterate(new Move.Started(step.table()), step.membership(), Word.EMPTY));
        }
        if (event instanceof Event.Learned learned) {
            if (learned.move() instanceof Move.Conjectured) {
                return step.then(oracles.askP(step));
            }
            return step.then(Learner.next(learned.move(), step.membership().oracle(), step.counterexample(), handler));
        }
        Event.Judged judged = (Event.Judged) event;
        if (judged.counterexample().isPresent()) {
            return answer(step, judged.counterexample().get(), judged.ban());
        }
        if (judged instanceof Event.JudgedByS approval) {
            return step.then(objective.found(oracles.supervisor(step), approval));
        }
        return step.then(judged instanceof Event.JudgedByP ? oracles.askB(step) : oracles.askS(step, Optional.empty()));
    }

    private Step answer(Step step, Word counterexample, Optional<Ban> ban) {
        Membership membership = ban.map(step.membership()::with).orElse(step.membership());
        Move move = ban.isPresent()
                ? Learner.correct(step.table(), membership.oracle(), counterexample)
                : Learner.refine(
                        step.table(), step.hypothesis().orElseThrow(), counterexample, membership.oracle(), handler);
        return step.thenIterate(move, membership, counterexample);
    }

    /** The step that OracleS would have made after this one, had it banned that piece of evidence. */
    Step banning(Step before, Word evidence) {
        return before.then(oracles.askS(before, Optional.of(evidence)));
    }

    Dfa possibleStrings(Supervisor supervisor) {
        return objective.solutions().longest().product(supervisor).strings();
    }
}
