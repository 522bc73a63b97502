package belay.io.practice;

import belay.analysis.MethodTrial;
import belay.check.Work;
import belay.io.text.Prose;
import belay.synthesis.Run;
import belay.synthesis.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A practice, marked. Only the first try at a question counts, and only if its step had not been seen.
 *
 * @param run as the student's answers left it
 * @param answers every try, in the order in which they were made
 * @param questions every question of the run, in its order, whether it was answered or not
 */
public record Marks(Transcript transcript, Run run, List<Transcript.Marked> answers, List<Outcome> questions) {
    /** In checkpoints. The questions of a run that needs more are counted as far as it gets. */
    private static final long FINISHING_WORK_LIMIT = 5_000_000;

    /** What became of a question. */
    public enum Verdict {
        RIGHT("right"),
        HINTED("right after a hint"),
        WRONG("wrong"),
        SHOWN("was shown"),
        SKIPPED("skipped"),
        UNREACHED("not reached");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }

        /** Whether the student gave an answer that counts. */
        public boolean isAnswered() {
            return this == RIGHT || this == HINTED || this == WRONG;
        }
    }

    /** One question. {@code step} is the one in sight when it is asked, and {@code first} is the try that counts. */
    public record Outcome(
            int step, int iteration, Question.Topic topic, Verdict verdict, Optional<Transcript.Marked> first) {}

    /** A step has at most two questions, of which the second follows from a right answer to the first. */
    private static int placeOf(int step, Question.Topic topic) {
        return 2 * step + (topic.isFollowUp() ? 1 : 0);
    }

    static Marks of(Transcript transcript, Run run, List<Transcript.Marked> answers) {
        Map<Integer, Outcome> outcomes = new TreeMap<>();
        int latest = 0;
        for (Transcript.Marked marked : answers) {
            Transcript.Answer answer = marked.answer();
            if (!answer.seen() && answer.step() >= latest) {
                outcomes.putIfAbsent(
                        placeOf(answer.step(), answer.topic()),
                        new Outcome(
                                answer.step(),
                                marked.iteration(),
                                answer.topic(),
                                verdictOf(marked),
                                Optional.of(marked)));
            }
            latest = Math.max(latest, answer.step());
        }
        Work.within(FINISHING_WORK_LIMIT, () -> run.seek(0, step -> step.iteration() > MethodTrial.MOST_ITERATIONS));
        int reached = transcript.furthest();
        // The first release asked nothing about the oracles for several bounds, and its files do not say how far they
        // came.
        boolean tableOnly = transcript.reached().isEmpty() && run.parts().size() > 1;
        List<Step> steps = run.steps();
        for (int step = 0; step + 1 < steps.size(); step++) {
            List<Question.Topic> topics = Question.topicsAfter(steps, step);
            Verdict verdict = step < reached ? Verdict.SKIPPED : Verdict.UNREACHED;
            for (Question.Topic topic :
                    tableOnly && topics.contains(Question.Topic.ORACLE) ? List.<Question.Topic>of() : topics) {
                outcomes.putIfAbsent(
                        placeOf(step, topic),
                        new Outcome(step, steps.get(step).iteration(), topic, verdict, Optional.empty()));
            }
        }
        return new Marks(transcript, run, List.copyOf(answers), List.copyOf(outcomes.values()));
    }

    private static Verdict verdictOf(Transcript.Marked marked) {
        Verdict right = marked.answer().hinted() ? Verdict.HINTED : Verdict.RIGHT;
        return marked.mark().map(mark -> mark.isRight() ? right : Verdict.WRONG).orElse(Verdict.SHOWN);
    }

    public int count(Verdict... verdicts) {
        List<Verdict> wanted = List.of(verdicts);
        return (int) questions.stream()
                .filter(question -> wanted.contains(question.verdict()))
                .count();
    }

    /** With a hint or without. */
    public int right() {
        return count(Verdict.RIGHT, Verdict.HINTED);
    }

    public int wrong() {
        return count(Verdict.WRONG);
    }

    /** Those that were shown, passed over or not reached. */
    public int skipped() {
        return questions.size() - right() - wrong();
    }

    /** From 0 to 1: the share of the questions that are right, where one that took a hint counts half. */
    public double score() {
        return questions.isEmpty() ? 0 : (right() - count(Verdict.HINTED) / 2.0) / questions.size();
    }

    /** Whether a try is the one that counts for its question. A second try may equal the first. */
    @SuppressWarnings("ReferenceEquality")
    public boolean counts(Transcript.Marked marked) {
        return questions.stream().flatMap(question -> question.first().stream()).anyMatch(first -> first == marked);
    }

    /** The verdict on a try, with what keeps it from counting in full. */
    public String verdict(Transcript.Marked marked) {
        return counts(marked)
                ? verdictOf(marked).words()
                : marked.verdict() + (marked.answer().seen() ? ", step seen before" : ", later try");
    }

    /** "9 right, 2 wrong, 1 skipped". */
    public String tally() {
        return Stream.of(Verdict.values())
                .filter(verdict -> count(verdict) > 0)
                .map(verdict -> count(verdict) + " " + (verdict == Verdict.SHOWN ? "shown" : verdict.words()))
                .collect(Collectors.joining(", "));
    }

    public String summary() {
        return questions.isEmpty()
                ? "This run has no questions."
                : "Score " + percent(score()) + ". Of " + Prose.count(questions.size(), "question") + ": " + tally()
                        + ".";
    }

    /** A score as people read it. Only a full one is 100%. */
    public static String percent(double score) {
        return Math.min(score < 1 ? 99 : 100, Math.round(100 * score)) + "%";
    }
}
