package belay.ui.learn.explanation;

import belay.automaton.Word;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.synthesis.Step;
import belay.ui.common.FactTable;
import belay.ui.common.ProseView;
import belay.ui.common.Widgets;
import belay.ui.graph.Trace;
import belay.ui.learn.frame.Frame;
import belay.ui.learn.frame.Selection;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;

/** An explanation being put together: a heading, and what goes under it. */
record Explanation(Frame frame, Consumer<Selection> select, List<Node> parts) {
    Narrator narrator() {
        return frame.narrator();
    }

    Step step() {
        return frame.step();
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

    /** Facts in a row make one table. */
    void fact(String name, String template, Object... arguments) {
        if (!(parts.get(parts.size() - 1) instanceof FactTable)) {
            add(new FactTable());
        }
        ((FactTable) parts.get(parts.size() - 1)).with(name, Prose.of(template, arguments));
    }

    void add(Node part) {
        parts.add(part);
    }

    /** Makes a node trace a string when it is clicked, and marks it while that string is the one traced. */
    Button tracing(Trace trace, Node content) {
        Runnable pick = () -> select.accept(new Selection.OfTrace(trace));
        return Widgets.traceRow("trace-" + trace.word(), content, frame.trace().equals(Optional.of(trace)), pick);
    }

    /** Strings side by side, each of which can be traced. */
    void chips(List<Word> words, BigInteger count) {
        FlowPane flow = new FlowPane(4, 4);
        for (Word word : words) {
            Label string = Widgets.label(narrator().notation().word(word), "string");
            flow.getChildren().add(Widgets.styled(tracing(Trace.of(word), string), "chip"));
        }
        BigInteger rest = count.subtract(BigInteger.valueOf(words.size()));
        if (rest.signum() > 0) {
            flow.getChildren().add(Widgets.caption(String.format(Locale.ROOT, "and %,d more", rest)));
        }
        add(flow);
    }
}
