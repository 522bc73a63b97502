package belay.ui.learn.practice;

import belay.io.practice.Assignment;
import belay.io.practice.Question;
import belay.io.practice.Transcript;
import belay.synthesis.Run;
import belay.ui.session.Cursor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The record of a student's practice on one problem. It only grows: starting again goes over the same run, with the student's own
 * choices in it, and what is answered then is marked as seen.
 */
final class PracticeLog {
    private final List<Transcript.Answer> answers = new ArrayList<>();
    private final Set<Hint> hints = new HashSet<>();
    private final boolean setByName;
    private Assignment assignment;
    private Run run;
    private int reached;
    private int saved;

    private record Hint(int step, boolean followUp) {}

    PracticeLog(Run run, Assignment assignment, int reached) {
        this.run = run;
        this.assignment = assignment;
        this.reached = reached;
        setByName = isHomework() && !assignment.student().isEmpty();
    }

    /** Goes on from a saved practice. */
    PracticeLog(Transcript transcript, Run course) {
        this(course, transcript.assignment(), transcript.furthest());
        answers.addAll(transcript.answers());
        answers.stream().filter(Transcript.Answer::hinted).forEach(answer -> hint(answer.step(), answer.topic()));
        saved = answers.size();
    }

    /** With every answer that it has followed. */
    Run run() {
        return run;
    }

    Assignment assignment() {
        return assignment;
    }

    boolean isHomework() {
        return !assignment.exercise().isEmpty();
    }

    /** Whether it came with a student's name, which then stays. */
    boolean isSetByName() {
        return setByName;
    }

    /** The furthest step that has been seen. */
    int reached() {
        return reached;
    }

    boolean isOver() {
        return reached == Transcript.LAST_STEP || (run.isOver() && reached >= run.size() - 1);
    }

    int tries() {
        return answers.size();
    }

    /** Notes a step that is in sight, in practice mode or not, of any run of its problem. */
    void see(Cursor at) {
        if (!run.isFork() && !at.run().isFork()) {
            run = at.run();
        }
        // Another run may be shorter than the student's own, and its result gives the rest away.
        reached = Math.max(reached, at.step().isLast() && at.run() != run ? Transcript.LAST_STEP : at.index());
    }

    /** Whether the student has been past a step, so that its questions no longer count. */
    boolean hasSeen(int step) {
        return step < reached;
    }

    void hint(int step, Question.Topic topic) {
        hints.add(new Hint(step, topic.isFollowUp()));
    }

    /** {@code answer} is nothing if the student asked to be shown. */
    void add(int step, Question.Topic topic, Optional<String> answer) {
        answers.add(new Transcript.Answer(
                step, topic, answer, false, hints.contains(new Hint(step, topic.isFollowUp())), hasSeen(step)));
    }

    /** Records that the latest answer forked the run. */
    void follow(Run continuation) {
        Transcript.Answer last = answers.remove(answers.size() - 1);
        answers.add(new Transcript.Answer(last.step(), last.topic(), last.text(), true, last.hinted(), last.seen()));
        run = continuation;
    }

    void sign(String student) {
        assignment = new Assignment(student, assignment.exercise());
    }

    Transcript transcript() {
        return new Transcript(run, assignment, answers, OptionalInt.of(Math.min(reached, Transcript.LAST_STEP)));
    }

    void noteSaved(Transcript written) {
        saved = written.answers().size();
    }

    boolean hasUnsavedAnswers() {
        return answers.size() > saved;
    }
}
