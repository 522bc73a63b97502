package belay.io.practice;

import belay.automaton.Word;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Prose;
import belay.learn.Move;
import belay.synthesis.Event;
import belay.synthesis.Run;
import belay.synthesis.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One question.
 *
 * @param blanks the strings whose cells are to be filled; then an answer is a 1 or a 0 for each
 * @param choices the answers to pick from; with neither blanks nor choices, an answer is a string of symbols
 * @param given what must be known to answer it, beyond the table and the diagrams
 * @param judge can be slow, and throws an {@link IllegalArgumentException} for an answer that it cannot read
 */
public record Question(
        Topic topic,
        Prose text,
        List<Word> blanks,
        List<String> choices,
        Prose hint,
        Function<String, Mark> judge,
        List<Fact> given) {
    static Question ofCells(Prose text, List<Word> blanks, Prose hint, Function<String, Mark> judge) {
        Function<String, Mark> ofBits = answer -> {
            if (!answer.matches("[01]{" + blanks.size() + "}")) {
                throw new IllegalArgumentException("choose 1 or 0 for each");
            }
            return judge.apply(answer);
        };
        return new Question(Topic.CELLS, text, blanks, List.of(), hint, ofBits, List.of());
    }

    static Question ofChoice(Topic topic, Prose text, List<String> choices, Prose hint, Function<String, Mark> judge) {
        return new Question(topic, text, List.of(), choices, hint, judge, List.of());
    }

    static Question ofWord(Topic topic, Prose text, Prose hint, Narrator narrator, Function<Word, Mark> judge) {
        Notation notation = narrator.notation();
        return ofChoice(topic, text, List.of(), hint, answer -> judge.apply(notation.parse(answer)));
    }

    Question with(List<Fact> facts) {
        return new Question(topic, text, blanks, choices, hint, judge, facts);
    }

    /** Something that a student is told. */
    public record Fact(String name, Prose value) {
        static Fact of(String name, String template, Object... arguments) {
            return new Fact(name, Prose.of(template, arguments));
        }
    }

    /** Makes the run that goes on from a student's own answer, unless it cannot. It can be slow. */
    @FunctionalInterface
    public interface Continuation {
        /** {@code index} is that of the step that was asked about. */
        Optional<Run> of(Run run, int index);

        static Continuation instead(Event event) {
            return (run, index) -> Optional.of(run.step(index).event().equals(event) ? run : run.fork(index, event));
        }
    }

    /** What a question practises. */
    public enum Topic {
        CELLS("Filling cells", "membership"),
        STATUS("Closed and consistent", "closed and consistent"),
        ROW("Which row to add", "closed"),
        COLUMN("Which column to add", "consistent"),
        ORACLE("Which oracle objects", "the three oracles"),
        EQUIVALENCE("Is the hypothesis right", "equivalence query"),
        COUNTEREXAMPLE("Giving a counterexample", "counterexample and evidence");

        private final String title;
        private final String terms;

        Topic(String title, String terms) {
            this.title = title;
            this.terms = terms;
        }

        public String title() {
            return title;
        }

        /** Whether it is asked only after a right answer to another question about the same step. */
        public boolean isFollowUp() {
            return this == ROW || this == COLUMN || this == COUNTEREXAMPLE;
        }

        /** What to read in the help. */
        public String terms() {
            return terms;
        }
    }

    /** Whether an answer is right and why, and the question or the run that a right one leads to. */
    public record Mark(boolean isRight, Prose reason, Optional<Question> next, Optional<Continuation> continuation) {
        static Mark right(String template, Object... arguments) {
            return new Mark(true, Prose.of(template, arguments), Optional.empty(), Optional.empty());
        }

        static Mark wrong(String template, Object... arguments) {
            return new Mark(false, Prose.of(template, arguments), Optional.empty(), Optional.empty());
        }

        Mark then(Question question) {
            return new Mark(isRight, reason, Optional.of(question), continuation);
        }

        Mark leadingTo(Continuation own) {
            return new Mark(isRight, reason, next, Optional.of(own));
        }
    }

    /** The question that comes between two steps, if there is one. It can be slow. */
    public static Optional<Question> between(Run run, Step now, Step next, Narrator narrator) {
        Move move = next.move().orElse(null);
        if (move instanceof Move.CellsFilled filled) {
            return Optional.of(new TableQuestions(next, narrator).cells(filled));
        }
        if (move instanceof Move.NotClosed || move instanceof Move.NotConsistent || move instanceof Move.Conjectured) {
            return Optional.of(new TableQuestions(next, narrator).status());
        }
        if (next.event() instanceof Event.JudgedByTeacher judged) {
            return Optional.of(new LanguageQuestions(now, narrator).equivalence(judged));
        }

        return next.event() instanceof Event.JudgedByP first
                ? Optional.of(new OracleQuestions(run.formula(), now, first.safestPolicy(), narrator).oracle())
                : Optional.empty();
    }

    /** The topics that {@link #between} asks about after a step, of a student who answers as the run goes. It takes no time. */
    public static List<Topic> topicsAfter(List<Step> steps, int index) {
        Step next = steps.get(index + 1);
        Move move = next.move().orElse(null);
        if (move instanceof Move.NotClosed || move instanceof Move.NotConsistent) {
            return List.of(Topic.STATUS, move instanceof Move.NotClosed ? Topic.ROW : Topic.COLUMN);
        }
        if (move instanceof Move.CellsFilled || move instanceof Move.Conjectured) {
            return List.of(move instanceof Move.CellsFilled ? Topic.CELLS : Topic.STATUS);
        }
        if (!(next.event() instanceof Event.JudgedByTeacher || next.event() instanceof Event.JudgedByP)) {
            return List.of();
        }
        Topic first = next.event() instanceof Event.JudgedByP ? Topic.ORACLE : Topic.EQUIVALENCE;
        boolean refuted = steps.subList(index + 1, steps.size()).stream()
                .takeWhile(step -> step.iteration() == next.iteration())
                .anyMatch(step -> step.event() instanceof Event.Judged judged
                        && judged.counterexample().isPresent());
        return refuted ? List.of(first, Topic.COUNTEREXAMPLE) : List.of(first);
    }
}
