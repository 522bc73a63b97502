package belay.ui.teaching;

import belay.io.practice.Marks;
import belay.io.practice.Question;
import belay.io.practice.Transcript;
import belay.synthesis.Run;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.Page;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.session.LearnSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** Every answer of a saved practice with its mark, and the questions that were skipped. A click shows the step. {@code resume} goes on with it. */
record ReplayDialog(LearnSession session, WindowContext context, Marks marks, Consumer<Marks> resume) {
    private static final double LINE_HEIGHT = 27;
    private static final int MOST_SKIPPED = 200;

    void show() {
        List<Map.Entry<Integer, Node>> lines = new ArrayList<>();
        for (Transcript.Marked marked : marks.answers()) {
            boolean right = marked.mark().filter(Question.Mark::isRight).isPresent();
            Node line = line(
                    marks.verdict(marked),
                    right,
                    marked.iteration(),
                    marked.answer().topic(),
                    marked.given());
            String told = marked.question().text() + " " + marked.given() + " (" + marks.verdict(marked) + ") "
                    + marked.mark().map(mark -> mark.reason().toString()).orElse("");
            Runnable visit = () -> visit(marked.run(), marked.answer().step(), told);
            lines.add(
                    Map.entry(marked.answer().step(), Widgets.traceRow("answer-" + lines.size(), line, false, visit)));
        }
        marks.questions().stream()
                .filter(question -> question.verdict() == Marks.Verdict.SKIPPED)
                .limit(MOST_SKIPPED)
                .forEach(question -> {
                    Node line = line(question.verdict().words(), false, question.iteration(), question.topic(), "");
                    Runnable visit = () ->
                            visit(marks.run(), question.step(), question.topic().title() + " (skipped)");
                    lines.add(Map.entry(
                            question.step(), Widgets.traceRow("skipped-" + lines.size(), line, false, visit)));
                });
        VBox list = Widgets.named(new VBox(2), "replay");
        lines.stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(line -> list.getChildren().add(line.getValue()));
        String title = marks.transcript().assignment().title();
        ScrollPane scrolled = Widgets.scrollingList(list);
        scrolled.setMaxHeight(LINE_HEIGHT * lines.size() + 8);
        VBox body = new VBox(10, Widgets.label(marks.summary() + " Click a line to see its step."), scrolled);
        Command close = Dialogs.dismiss("Close");
        Command[] choices = marks.count(Marks.Verdict.UNREACHED) > 0
                ? new Command[] {
                    new Command("Go On Practising", () -> {
                        closeAll();
                        resume.accept(marks);
                    }),
                    close
                }
                : new Command[] {close};
        context.dialogs().show(title.isEmpty() ? "A saved practice" : title, body, choices);
    }

    private static Node line(String verdict, boolean right, int iteration, Question.Topic topic, String answer) {
        return Widgets.row(
                12,
                Widgets.rigid(verdict, right ? "muted" : "alert", "answer-verdict"),
                Widgets.rigid("Iteration " + iteration + " · " + topic.title(), "muted", "answer-place"),
                Widgets.label(answer));
    }

    /** The marks of the class may lie under this dialog. */
    private void closeAll() {
        while (context.dialogs().showingProperty().get()) {
            context.dialogs().close();
        }
    }

    private void visit(Run run, int step, String told) {
        closeAll();
        context.page().set(Page.LEARN);
        session.visit(run, step);
        context.tell(told);
    }
}
