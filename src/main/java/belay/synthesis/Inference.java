package belay.synthesis;

import belay.automaton.Word;
import belay.learn.CounterexampleHandler;
import belay.learn.Learner;
import belay.learn.MembershipOracle;
import belay.learn.Move;
import belay.learn.ObservationTable;
import belay.learn.language.HumanTeacher;
import belay.learn.language.Teacher;
import java.util.List;
import java.util.Optional;

/** Plain L*, as a function from the steps so far to the next. */
record Inference(Teacher teacher, CounterexampleHandler handler) {

    /** Throws {@link belay.learn.language.UnansweredException} if a person must answer first. */
    Step next(List<Step> steps) {
        if (steps.isEmpty()) {
            ObservationTable blank = Learner.start(teacher.letters().size()).table();
            return new Step(0, new Event.Posed(), blank, Optional.empty(), teacher::accepts, Word.EMPTY);
        }
        Step step = steps.get(steps.size() - 1);
        if (step.event() instanceof Event.JudgedByTeacher judged) {
            if (judged.counterexample().isEmpty()) {
                return step.then(new Event.Identified(Effort.of(steps, Integer.MAX_VALUE)));
            }
            Word word = judged.counterexample().get();
            Move move = Learner.refine(step.table(), step.hypothesis().orElseThrow(), word, oracle(), handler);
            return step.thenIterate(move, step.answers(), word);
        }
        return step.move()
                .map(move -> after(step, move))
                .orElseGet(() -> step.thenIterate(new Move.Started(step.table()), step.answers(), Word.EMPTY));
    }

    private Step after(Step step, Move move) {
        if (move instanceof Move.Conjectured guess) {
            return step.then(new Event.JudgedByTeacher(
                    teacher.counterexample(guess.hypothesis().dfa())));
        }
        if (teacher instanceof HumanTeacher person) {
            // A person gets all the new cells as one question.
            person.requireAnswers(step.table().blankWords());
        }
        Move next = Learner.next(move, oracle(), step.counterexample(), handler);
        return step.then(
                next instanceof Move.Conjectured guess
                        ? new Move.Conjectured(guess.table(), guess.hypothesis().breadthFirst())
                        : next);
    }

    private MembershipOracle oracle() {
        return (prefix, suffix) -> teacher.accepts(prefix.concat(suffix));
    }
}
