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
final class ReplayDialog {
    private final LearnSession session;
    private final WindowContext context;
    private final List<Transcript.Marked> answers;

    ReplayDialog(LearnSession session, WindowContext context, List<Transcript.Marked> answers) {
        this.session = session;
        this.context = context;
        this.answers = answers;
    }

    void show() {
        VBox lines = Widgets.named(new VBox(2), "replay");
        for (Transcript.Marked marked : answers) {
            boolean right = marked.mark().filter(Question.Mark::isRight).isPresent();
            Label verdict = Widgets.rigid(marked.verdict(), right ? "muted" : "alert");
            verdict.setMinWidth(84);
            HBox line = Widgets.row(
                    12,
                    verdict,
                    Widgets.rigid(
                            "Iteration "
                                    + marked.run().step(marked.answer().step()).iteration() + " · "
                                    + marked.answer().topic().title(),
                            "muted"),
                    Widgets.label(marked.given()));
            lines.getChildren()
                    .add(Widgets.traceRow("answer-" + lines.getChildren().size(), line, false, () -> {
                        context.dialogs().close();
                        context.page().set(Page.LEARN);
                        session.visit(marked.run(), marked.answer().step());
                        context.tell(marked.question().text() + " " + marked.given() + " (" + marked.verdict() + ") "
                                + marked.mark()
                                        .map(mark -> mark.reason().toString())
                                        .orElse(""));
                    }));
        }

        context.inform(
                Prose.count(answers.size(), "answer") + ". Click one to see its step", Widgets.scrollingList(lines));
    }
}
