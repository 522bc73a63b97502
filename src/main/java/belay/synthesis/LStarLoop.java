package belay.synthesis;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.Outlook;
import belay.check.Supervisor;
import belay.learn.CounterexampleHandler;
import belay.learn.Learner;
import belay.learn.Move;
import java.util.List;
import java.util.Optional;

/** The algorithm, as a function from one step to the next. Making one does the preprocessing. */
final class LStarLoop {
    private final LearningObjective demand;
    private final Oracles oracles;
    private final CounterexampleHandler handler;
    private final Step first;

    LStarLoop(LearningObjective demand, BanStrategy strategy, CounterexampleHandler handler) {
        this.handler = handler;
        this.demand = demand;
        Event.Preprocessed found = demand.preprocess();
        List<Budget> budgets = demand.budgets();
        Dfa safestPolicy = found.safestPolicy();
        oracles = new Oracles(demand.longest(), budgets, safestPolicy, strategy);
        first = new Step(
                0,
                found,
                Learner.start(safestPolicy.alphabetSize()).table(),
                Optional.empty(),
                new Membership(
                        new History(
                                budgets.stream()
                                        .map(budget -> budget.checker().beliefs())
                                        .toList(),
                                safestPolicy),
                        demand.longest().objective(),
                        budgets.stream().map(Budget::bound).toList(),
                        List.of()),
                Word.EMPTY);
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
                    .map(outcome -> step.then(demand.withoutLearning(outcome)))
                    .orElseGet(() -> step.thenIterate(new Move.Started(step.table()), step.membership(), Word.EMPTY));
        }
        if (event instanceof Event.Learned learned) {
            return learned.move() instanceof Move.Conjectured
                    ? step.then(oracles.askP(step))
                    : step.then(
                            Learner.next(learned.move(), step.membership().oracle(), step.counterexample(), handler));
        }
        Event.Judged judged = (Event.Judged) event;
        if (judged.counterexample().isPresent()) {
            return answer(step, judged.counterexample().get(), judged.ban());
        }
        if (judged instanceof Event.JudgedByS approval) {
            return step.then(demand.found(oracles.supervisor(step), approval));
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
        return demand.longest().product(supervisor).strings();
    }
}
