package belay.ui.learn.explanation;

import belay.automaton.Word;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.ui.common.ProseView;
import belay.ui.common.Widgets;
import belay.ui.graph.Trace;
import belay.ui.learn.frame.Frame;
import belay.ui.learn.frame.Selection;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;

/** An explanation being put together: a heading, and what goes under it. */
final class Explanation {
    private final Frame frame;
    private final Consumer<Selection> select;
    private final List<Node> parts = new ArrayList<>();

    Explanation(Frame frame, Consumer<Selection> select) {
        this.frame = frame;
        this.select = select;
    }

    Frame frame() {
        return frame;
    }

    Narrator narrator() {
        return frame.narrator();
    }

    List<Node> parts() {
        return parts;
    }

    void heading(String template, Object... arguments) {
        add(ProseView.of(Prose.of(template, arguments), "proof-heading"));
    }

    void section(String title) {
        add(Widgets.paragraph(title, "section-title"));
    }

    void text(String template, Object... arguments) {
        add(ProseView.of(Prose.of(template, arguments)));
    }

    void add(Node part) {
        parts.add(part);
    }

    /** Makes a node trace a string when it is clicked, and marks it while that string is the one traced. */
    Button tracing(Trace trace, Node content) {
        return Widgets.traceRow(
                "trace-" + trace.word(),
                content,
                frame.trace().equals(Optional.of(trace)),
                () -> select.accept(new Selection.OfTrace(trace)));
    }

    /** Strings side by side, each of which can be traced. */
    void chips(List<Word> words, BigInteger count) {
        FlowPane flow = new FlowPane(4, 4);
        words.forEach(word -> flow.getChildren()
                .add(Widgets.styled(
                        tracing(
                                Trace.of(word),
                                Widgets.label(narrator().notation().word(word), "string")),
                        "chip")));
        BigInteger rest = count.subtract(BigInteger.valueOf(words.size()));
        if (rest.signum() > 0) {
            flow.getChildren().add(Widgets.label(String.format(Locale.ROOT, "and %,d more", rest), "muted", "small"));
        }
        add(flow);
    }

    void clearSelection() {
        select.accept(Selection.NOTHING);
    }
}
