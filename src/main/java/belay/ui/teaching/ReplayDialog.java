package belay.ui.teaching;

import belay.io.practice.Question;
import belay.io.practice.Transcript;
import belay.io.text.Prose;
import belay.ui.common.Page;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.session.LearnSession;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Every answer of a saved practice, with its mark. A click shows the step at which it was given. */
record ReplayDialog(LearnSession session, WindowContext context, List<Transcript.Marked> answers) {

    void show() {
        VBox lines = Widgets.named(new VBox(2), "replay");
        for (Transcript.Marked marked : answers) {
            boolean right = marked.mark().filter(Question.Mark::isRight).isPresent();
            Label verdict = Widgets.rigid(marked.verdict(), right ? "muted" : "alert");
            verdict.setMinWidth(84);
            int iteration = marked.run().step(marked.answer().step()).iteration();
            String where =
                    "Iteration " + iteration + " · " + marked.answer().topic().title();
            HBox line = Widgets.row(12, verdict, Widgets.rigid(where, "muted"), Widgets.label(marked.given()));
            String id = "answer-" + lines.getChildren().size();
            lines.getChildren().add(Widgets.traceRow(id, line, false, () -> visit(marked)));
        }

        context.inform(
                Prose.count(answers.size(), "answer") + ". Click one to see its step", Widgets.scrollingList(lines));
    }

    private void visit(Transcript.Marked marked) {
        context.dialogs().close();
        context.page().set(Page.LEARN);
        session.visit(marked.run(), marked.answer().step());
        String reason = marked.mark().map(mark -> mark.reason().toString()).orElse("");
        context.tell(marked.question().text() + " " + marked.given() + " (" + marked.verdict() + ") " + reason);
    }
}
