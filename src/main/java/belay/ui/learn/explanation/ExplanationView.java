package belay.ui.learn.explanation;

import belay.synthesis.Event;
import belay.ui.common.Command;
import belay.ui.common.Widgets;
import belay.ui.graph.DiagramView;
import belay.ui.learn.frame.Frame;
import belay.ui.learn.frame.Selection;
import belay.ui.session.LearnSession;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The oracles' answers, and under them the reason for the step or for the selected cell. */
public final class ExplanationView extends VBox {
    private final LearnSession session;
    private final OracleStrip strip;
    private final VBox parts = Widgets.named(Widgets.styled(new VBox(), "proof"), "proof");
    private final ScrollPane scroll = Widgets.growing(Widgets.scrolling(parts));
    private final DiagramView policy = Widgets.growing(Widgets.styled(new DiagramView("The policy"), "policy"));
    private final Consumer<Selection> select;
    private final List<Command> offers;

    /** {@code offers} are what can be done with a result. */
    public ExplanationView(LearnSession session, Consumer<Selection> select, List<Command> offers) {
        this.select = select;
        this.session = session;
        this.offers = offers;
        strip = new OracleStrip(session);
        policy.setId("policy");

        getChildren().addAll(strip, scroll);
    }

    public void show(Frame frame, boolean newStep) {
        strip.show(frame);
        Widgets.show(strip, frame.step().iteration() > 0 && !frame.run().isPlain());
        frame.policy().ifPresent(automaton -> {
            policy.show(automaton.drawing());
            policy.trace(automaton.placement().dfa(), automaton.path());
            double height = automaton.drawing().bounds().height() + 24;
            policy.setMinHeight(Math.min(170, 0.8 * height));
            policy.setMaxHeight(Math.max(110, 1.5 * height));
        });
        Widgets.keepingFocus(
                parts, () -> parts.getChildren().setAll(explain(frame).parts()));
        if (newStep) {
            scroll.setVvalue(0);
            policy.viewport().fit();
        }
    }

    private Explanation explain(Frame frame) {
        Explanation explanation = new Explanation(frame, select, new ArrayList<>());
        Selection selection = frame.request().selection();
        Event event = frame.step().event();
        if (selection instanceof Selection.OfCell || selection instanceof Selection.OfWord) {
            MembershipExplanation.explain(explanation);
            explanation.add(new Command("Back to this step", () -> select.accept(Selection.NOTHING))
                    .icon(Feather.CORNER_UP_LEFT)
                    .button("small"));
        } else if (frame.run().isPlain() && !(event instanceof Event.Learned)) {
            LanguageExplanation.explain(explanation);
        } else if (event instanceof Event.Preprocessed found) {
            RunExplanation.preprocessing(explanation, found);
        } else if (event instanceof Event.Finished finished) {
            RunExplanation.result(explanation, finished, offers);
        } else if (event instanceof Event.Judged judged) {
            new OracleExplanation(explanation, policy, session.forks()::fork).explain(judged);
        } else if (selection instanceof Selection.OfTrace) {
            MembershipExplanation.explain(explanation);
        } else {
            new TableExplanation(explanation).explain(frame.step().move().orElseThrow());
        }
        return explanation;
    }
}
