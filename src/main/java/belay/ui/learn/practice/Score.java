package belay.ui.learn.practice;

import belay.io.practice.Question;
import belay.ui.common.FactTable;
import belay.ui.common.Widgets;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.Node;

/** How many questions of each topic were asked, and how many were right at the first try. */
public final class Score {
    private final Map<Question.Topic, Integer> asked = new EnumMap<>(Question.Topic.class);
    private final Map<Question.Topic, Integer> right = new EnumMap<>(Question.Topic.class);

    public void count(Question.Topic topic, boolean atFirstTry) {
        asked.merge(topic, 1, Integer::sum);
        right.merge(topic, atFirstTry ? 1 : 0, Integer::sum);
    }

    public Node summary() {
        FactTable facts = Widgets.named(new FactTable(), "score");
        asked.forEach((topic, count) -> facts.with(
                topic.title(),
                right.get(topic) + " of " + count + " at the first try"
                        + (count.equals(right.get(topic)) ? "" : ". Revisit: " + topic.terms() + " (F1)")));
        return facts;
    }

    public boolean isEmpty() {
        return asked.isEmpty();
    }
}
