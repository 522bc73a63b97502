package belay.io.practice;

import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.learn.language.Target;
import belay.synthesis.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a student answered. It holds no marks: a replay marks every answer afresh.
 *
 * @param problem only its problem and its settings count, and not its steps
 * @param reached the furthest step that the student saw; the files of the first release do not say
 */
public record Transcript(Run problem, Assignment assignment, List<Answer> answers, OptionalInt reached) {
    /** No step is later. */
    public static final int LAST_STEP = 100_000;

    /**
     * One try at a question.
     *
     * @param step the one in sight when it was asked
     * @param text nothing if the student asked to be shown
     * @param followed whether the run went on from this answer
     * @param hinted whether the student had had the hint
     * @param seen whether the student had been past this step, and so knew the answer
     */
    public record Answer(
            int step, Question.Topic topic, Optional<String> text, boolean followed, boolean hinted, boolean seen) {}

    /** An answer with its question and its mark, in the run as it then was. One that was not given has no mark. */
    public record Marked(Run run, Answer answer, Question question, Optional<Question.Mark> mark) {
        public int iteration() {
            return run.step(answer.step()).iteration();
        }

        public String verdict() {
            return mark.map(given -> given.isRight() ? "right" : "wrong").orElse("was shown");
        }

        /** With the string of each cell. */
        public String given() {
            String text = answer.text().orElse("");
            Notation notation = Notation.of(run);
            return question.blanks().isEmpty() || text.isEmpty()
                    ? text
                    : IntStream.range(0, text.length())
                            .mapToObj(index -> notation.word(question.blanks().get(index)) + " → " + text.charAt(index))
                            .collect(Collectors.joining(", "));
        }
    }

    public Transcript {
        answers = List.copyOf(answers);
    }

    /** The furthest step that the student is known to have seen. */
    public int furthest() {
        return Math.max(
                reached.orElse(0), answers.stream().mapToInt(Answer::step).max().orElse(0));
    }

    /** Whether two runs take the same course unless they are forked. */
    public static boolean isSameProblem(Run one, Run other) {
        if (!one.handler().equals(other.handler()) || one.isPlain() != other.isPlain()) {
            return false;
        }
        if (one.teacher().orElse(null) instanceof Target own && other.teacher().orElse(null) instanceof Target others) {
            return own.letters().equals(others.letters()) && own.dfa().equals(others.dfa());
        }
        return !one.isPlain()
                && one.strategy() == other.strategy()
                && one.sampling().equals(other.sampling())
                && one.formula().meansTheSameAs(other.formula());
    }

    /** It can be slow. Throws an {@link IllegalArgumentException} for the user if an answer does not fit its run. */
    public Marks replay() {
        List<Marked> marked = new ArrayList<>();
        return Marks.of(this, retrace(marked), marked);
    }

    /** The run with the student's choices in it, made no further than the answers need. It can be slow. */
    public Run course() {
        return retrace(new ArrayList<>());
    }

    private Run retrace(List<Marked> marked) {
        Run run = problem.afresh(problem.handler());
        Optional<Question> pending = Optional.empty();
        int pendingAt = -1;
        for (Answer answer : answers) {
            Run current = run;
            try {
                Question question = (pendingAt == answer.step() ? pending : Optional.<Question>empty())
                        .filter(open -> open.topic() == answer.topic())
                        .orElseGet(() -> questionFor(current, answer));
                Optional<Question.Mark> mark = answer.text().map(text -> judge(question, text));
                marked.add(new Marked(run, answer, question, mark));
                pending = mark.flatMap(given -> given.isRight() ? given.next() : Optional.of(question));
                pendingAt = answer.step();
                run = mark.filter(unused -> answer.followed())
                        .flatMap(Question.Mark::continuation)
                        .flatMap(own -> own.of(current, answer.step() + 1))
                        .orElse(run);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "answer " + (marked.size() + 1) + " does not fit the run: " + e.getMessage(), e);
            }
        }
        return run;
    }

    private static Question.Mark judge(Question question, String text) {
        if (!question.choices().isEmpty() && !question.choices().contains(text)) {
            throw new IllegalArgumentException("\"" + text + "\" is not among the choices");
        }
        return question.judge().apply(text);
    }

    private static Question questionFor(Run run, Answer answer) {
        int next = answer.step() + 1;
        if (run.seek(next, step -> true) != next) {
            throw new IllegalArgumentException("it has no step " + next);
        }
        return Question.between(run, run.step(next - 1), run.step(next), Narrator.of(run, Notation.of(run)))
                .filter(asked -> asked.topic() == answer.topic())
                .orElseThrow(() -> new IllegalArgumentException("that question is not asked there"));
    }
}
