package belay.ui.learn;

import belay.io.text.Notation;
import belay.ui.common.Card;
import belay.ui.common.Settings;
import belay.ui.graph.BeliefView;
import belay.ui.graph.DiagramView;
import belay.ui.graph.Trace;
import belay.ui.learn.frame.Frame;
import java.util.Map;
import java.util.Optional;
import javafx.scene.layout.StackPane;

/** What is being learnt about: the POMDP with its belief, or the target of plain L*. */
final class SubjectPane {
    private final BeliefView belief;
    private final DiagramView target = new DiagramView("The target");
    final Card card;

    SubjectPane(Settings settings) {
        belief = new BeliefView(settings);
        card = new Card("POMDP", new StackPane(belief, target));
        target.setVisible(false);
    }

    void show(Frame frame) {
        boolean plain = frame.run().isPlain();
        Notation notation = frame.narrator().notation();
        belief.setVisible(!plain);
        target.setVisible(frame.target().isPresent());
        card.setHint(plain && frame.target().isEmpty() ? "You are the teacher. Only you know the language." : "");
        Optional<String> along = frame.trace().map(trace -> "along " + notation.word(trace.word()));
        card.setTitle(plain ? "Target" : "POMDP", along.orElse(plain ? "which the learner cannot see" : ""));
        frame.target().ifPresent(drawn -> {
            target.show(drawn.drawing());
            target.trace(drawn.placement().dfa(), drawn.path());
        });
        if (!plain) {
            belief.show(new BeliefView.Subject(
                    frame.run().formula(), frame.trace().orElse(Trace.START), notation, Map.of()));
        }
    }
}
