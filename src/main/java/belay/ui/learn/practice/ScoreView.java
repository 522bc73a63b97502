package belay.ui.learn.practice;

import belay.io.practice.Marks;
import belay.io.practice.Question;
import belay.io.practice.Transcript;
import belay.io.text.Prose;
import belay.ui.common.FactTable;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.scene.layout.VBox;

/** A student's score, and the terms to revisit. */
final class ScoreView extends VBox {
    ScoreView(Marks marks) {
        super(12);
        setId("score");
        FactTable facts = new FactTable();
        // How many questions are left would tell how the run goes on.
        List<Marks.Outcome> met = marks.questions().stream()
                .filter(question -> question.verdict() != Marks.Verdict.UNREACHED)
                .toList();
        Map<Question.Topic, List<Marks.Outcome>> topics =
                met.stream().collect(Collectors.groupingBy(Marks.Outcome::topic, TreeMap::new, Collectors.toList()));
        topics.forEach((topic, questions) -> {
            long right = questions.stream()
                    .filter(question -> question.verdict() == Marks.Verdict.RIGHT)
                    .count();
            facts.with(
                    topic.title(),
                    right + " of " + questions.size() + " at the first try"
                            + (right == questions.size() ? "" : ". Revisit: " + topic.terms() + " (F1)"));
        });
        boolean over = met.size() == marks.questions().size();
        String sofar = new Marks(marks.transcript(), marks.run(), marks.answers(), met).tally();
        String summary = over
                ? marks.summary()
                : (met.isEmpty() ? "" : "So far: " + sofar + ". ")
                        + "The run is not over, and the questions that are left count as skipped until you answer them.";
        getChildren().addAll(Widgets.paragraph(summary, "dialog-text"), facts);
        List<Transcript.Marked> again = marks.answers().stream()
                .filter(marked -> marked.answer().seen())
                .toList();
        if (!again.isEmpty()) {
            long right = again.stream()
                    .filter(marked ->
                            marked.mark().filter(Question.Mark::isRight).isPresent())
                    .count();
            getChildren()
                    .add(Widgets.footnote("On steps that you had seen, " + right + " of "
                            + Prose.count(again.size(), "answer") + " right. Those do not count."));
        }
    }
}
