package belay.ui.learn;

import belay.synthesis.Event;
import belay.ui.common.Command;
import belay.ui.common.Widgets;
import belay.ui.graph.DiagramView;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The oracles, and under them the reason for the step or for the selected cell. */
final class ProofView extends VBox {
    private final LearnSession session;
    private final OracleStrip strip;
    private final VBox parts = Widgets.styled(new VBox(), "proof");
    private final ScrollPane scroll = Widgets.growing(Widgets.scrolling(parts));
    private final DiagramView policy = Widgets.growing(Widgets.styled(new DiagramView("The policy"), "policy"));
    private final Consumer<Selection> select;
    private final List<Command> offers;

    /** {@code offers} are what can be done with a result. */
    ProofView(LearnSession session, Consumer<Selection> select, List<Command> offers) {
        this.select = select;
        this.session = session;
        this.offers = offers;
        strip = new OracleStrip(session);
        policy.setId("policy");
        parts.setId("proof");
        getChildren().addAll(strip, scroll);
    }

    void show(Frame frame, boolean newStep) {
        strip.show(frame);
        Widgets.show(strip, frame.step().iteration() > 0);
        frame.policy().ifPresent(automaton -> {
            policy.show(automaton.drawing());
            policy.trace(automaton.placement().dfa(), automaton.path());
            double height = automaton.drawing().bounds().height() + 24;
            policy.setMinHeight(Math.min(170, 0.8 * height));
            policy.setMaxHeight(Math.max(110, 1.5 * height));
        });
        Optional<String> focused = Optional.ofNullable(getScene())
                .map(Scene::getFocusOwner)
                .filter(owner -> parts.isFocusWithin())
                .map(Node::getId);
        parts.getChildren().setAll(explain(frame).parts());
        focused.map(id -> parts.lookup("#" + id)).ifPresent(Node::requestFocus);
        if (newStep) {
            scroll.setVvalue(0);
            policy.viewport().fit();
        }
    }

    private Proof explain(Frame frame) {
        Proof proof = new Proof(frame, select);
        Event event = frame.step().event();
        if (frame.request().selection() instanceof Selection.OfCell
                || frame.request().selection() instanceof Selection.OfWord) {
            ReckoningProof.explain(proof, frame.reckoning().orElseThrow());
            proof.add(new Command("Back to this step", proof::clearSelection)
                    .icon(Feather.CORNER_UP_LEFT)
                    .button("small"));
        } else if (event instanceof Event.Preprocessed found) {
            RunProof.preprocessing(proof, found);
        } else if (event instanceof Event.Finished finished) {
            RunProof.result(proof, finished.result(), offers);
        } else if (event instanceof Event.Judged judged) {
            new OracleProof(proof, policy, session.branches()::fork).explain(judged);
        } else if (frame.request().selection() instanceof Selection.OfTrace) {
            ReckoningProof.explain(proof, frame.reckoning().orElseThrow());
        } else {
            new TableProof(proof).explain(frame.step().move().orElseThrow());
        }
        return proof;
    }
}
