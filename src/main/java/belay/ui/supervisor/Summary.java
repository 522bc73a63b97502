package belay.ui.supervisor;

import belay.io.text.Narrator;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.synthesis.Assessment;
import belay.ui.common.Command;
import belay.ui.common.ProseView;
import belay.ui.common.Widgets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The facts about the supervisor, side by side, and under them its counterexample if it has one. */
final class Summary extends VBox {
    private final Command widen;

    Summary(Command widen) {
        super(6);
        this.widen = widen;
        getStyleClass().add("summary");
        setId("summary");
    }

    void show(SupervisorViewModel.Checked checked, Narrator narrator) {
        Assessment found = checked.assessment();
        Label verdict = Widgets.rigid(
                found.isSound() ? "Sound, proved" : found.block().isPresent() ? "It blocks" : "Breaks the bound",
                "badge",
                found.isSound() ? "open" : "bad");
        verdict.setGraphic(new FontIcon(found.isSound() ? Feather.CHECK_CIRCLE : Feather.X_OCTAGON));
        Button offer = widen.button();
        offer.setVisible(found.isSound() && !found.maximal().orElse(false));
        getChildren()
                .setAll(Widgets.row(
                        32,
                        verdict,
                        figure(
                                "Worst case",
                                narrator.againstBound(found.worstCase()).toString()),
                        figure("Blocks", found.block().isPresent() ? "Yes" : "Never"),
                        figure(
                                "Allows",
                                Numbers.count(found.allowed()) + " of " + Numbers.count(found.possible()) + " strings"),
                        figure(
                                "Maximal",
                                found.maximal()
                                        .map(maximal -> maximal ? "Yes" : "No")
                                        .orElse("–")),
                        figure("States", String.valueOf(checked.supervisor().stateCount())),
                        offer));
        found.block()
                .ifPresent(block -> getChildren()
                        .add(ProseView.of(Prose.of(
                                "After {} the system can show {}, and then no action is enabled.",
                                narrator.spokenWord(block.history()),
                                narrator.notation().alphabet().observations().get(block.observation())))));
        found.witness()
                .ifPresent(witness -> getChildren()
                        .add(ProseView.of(Prose.of(
                                "The likeliest way in which its worst policy fails is {}, with {}.",
                                narrator.spokenWord(witness.word()),
                                narrator.mass(witness.weight())))));
    }

    private static Node figure(String name, String value) {
        return new VBox(Widgets.label(name, "muted", "small"), Widgets.label(value, "figure"));
    }
}
