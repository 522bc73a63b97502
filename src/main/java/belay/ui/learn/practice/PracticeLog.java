package belay.ui.learn.practice;

import belay.io.practice.Question;
import belay.io.practice.Transcript;
import belay.synthesis.Run;
import belay.ui.common.FactTable;
import belay.ui.common.Widgets;
import belay.ui.session.Cursor;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** The score of a practice, and its answers since the run last started. */
final class PracticeLog {
    private final List<Transcript.Answer> answers = new ArrayList<>();
    private final Map<Question.Topic, Integer> asked = new EnumMap<>(Question.Topic.class);
    private final Map<Question.Topic, Integer> right = new EnumMap<>(Question.Topic.class);
    private @Nullable Run run;
    private boolean repeatable;

    void count(Question.Topic topic, boolean atFirstTry) {
        asked.merge(topic, 1, Integer::sum);
        right.merge(topic, atFirstTry ? 1 : 0, Integer::sum);
    }

    boolean hasScore() {
        return !asked.isEmpty();
    }

    Node score() {
        FactTable facts = Widgets.named(new FactTable(), "score");
        asked.forEach((topic, count) -> facts.with(
                topic.title(),
                right.get(topic) + " of " + count + " at the first try"
                        + (count.equals(right.get(topic)) ? "" : ". Revisit: " + topic.terms() + " (F1)")));
        return facts;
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
        return run != null && repeatable ? Optional.of(new Transcript(run, answers)) : Optional.empty();
    }

    void clear() {
        asked.clear();
        right.clear();
        run = null;
    }
}
