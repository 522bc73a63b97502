package belay.ui.learn.practice;

import belay.io.practice.Question;
import belay.io.practice.Transcript;
import belay.synthesis.Run;
import belay.ui.session.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The score of a practice, and its answers since the run last started. */
final class PracticeLog {
    private final List<Transcript.Answer> answers = new ArrayList<>();
    private Score score = new Score();
    private @Nullable Run run;
    private boolean repeatable;

    Score score() {
        return score;
    }

    void add(Cursor at, Question.Topic topic, Optional<String> answer) {
        if (at.run() != run) {
            answers.clear();
            run = at.run();
            repeatable = !at.run().isFork() && at.run().sampling().isEmpty();
        }
        answers.add(new Transcript.Answer(at.index(), topic, answer, false));
    }

    /** Records that the latest answer forked the run. */
    void follow(Run continuation) {
        Transcript.Answer last = answers.remove(answers.size() - 1);
        answers.add(new Transcript.Answer(last.step(), last.topic(), last.text(), true));
        run = continuation;
    }

    /** Nothing if the run could not be made again from its problem. */
    Optional<Transcript> transcript() {
        return Optional.ofNullable(run).filter(unused -> repeatable).map(problem -> new Transcript(problem, answers));
    }

    void clear() {
        score = new Score();
        run = null;
    }
}
