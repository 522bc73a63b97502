package belay.ui.diagnose;

import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.synthesis.Diagnosis;
import belay.synthesis.Lever;
import belay.synthesis.Repairs;
import belay.ui.common.Command;
import belay.ui.common.ProseView;
import belay.ui.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.apache.commons.numbers.fraction.BigFraction;

/** The repairs, and the probabilities that matter most. */
final class RepairList {
    /** How many levers are listed and marked on the graph. */
    static final int LISTED = 6;

    private final DiagnosisViewModel viewModel;
    private final DiagnosisViewModel.Findings findings;
    private final Diagnosis diagnosis;
    private final Narrator narrator;
    private final List<Node> parts = new ArrayList<>();

    RepairList(DiagnosisViewModel viewModel, DiagnosisViewModel.Findings findings, Narrator narrator) {
        this.viewModel = viewModel;
        this.findings = findings;
        this.narrator = narrator;
        diagnosis = findings.diagnosis();
    }

    List<Node> parts() {
        bound();
        if (diagnosis.isImpossible()) {
            horizon();
        }
        levers();
        return parts;
    }

    private void bound() {
        BigFraction tightest = Repairs.tightestBound(diagnosis);
        String text = diagnosis.formula().withReachableThreshold(tightest);
        if (diagnosis.isImpossible() || !tightest.equals(diagnosis.bound().threshold())) {
            offer(
                    "repair-bound",
                    Prose.of("The tightest bound that can be met is {}.", number(tightest)),
                    Optional.of(() -> viewModel.useFormula(text)));
        } else {
            parts.add(Widgets.paragraph("The bound is the tightest that can be met."));
        }
    }

    private void horizon() {
        Optional<Repairs.AtHorizon> nearest = Repairs.nearestHorizon(diagnosis.formula(), findings.horizons());
        if (nearest.isPresent()
                && (findings.horizonsDone()
                        || findings.horizons().size() >= diagnosis.objective().horizon())) {
            offer(
                    "repair-horizon",
                    Prose.of(
                            "The nearest horizon that works is {}, with {}.",
                            nearest.get().horizon(),
                            narrator.againstBound(nearest.get().achievable())),
                    Optional.of(() -> viewModel.useFormula(nearest.get().text())));
        } else if (!findings.horizons().isEmpty() && nearest.isEmpty()) {
            parts.add(Widgets.paragraph(
                    "No horizon from 1 to " + findings.horizons().size() + " works.", "muted"));
        }
    }

    private void levers() {
        parts.add(Widgets.paragraph("Probabilities that matter most", "section-title"));
        List<Lever> ranked = findings.ranked();
        for (int rank = 0; rank < Math.min(LISTED, ranked.size()); rank++) {
            Lever lever = ranked.get(rank);
            String state = diagnosis.formula().dynamics().stateInWords(lever.state());
            String what = lever.isObservation()
                    ? "See " + lever.outcome() + " in " + state
                            + (lever.action().isEmpty() ? "" : " after " + lever.action())
                    : state + " → " + lever.outcome() + " on " + lever.action();
            offer(
                    "lever-" + rank,
                    Prose.of(
                            "{}  {} at {} instead of {} gives {}.",
                            Prose.marked(Prose.Kind.STRING, String.valueOf(rank + 1)),
                            what,
                            number(lever.to()),
                            number(lever.from()),
                            narrator.probability(lever.achievable())),
                    Optional.<Runnable>of(() -> viewModel.pull(lever))
                            .filter(unused -> diagnosis.isImpossible() && lever.possible()));
        }
        String tried = findings.levers().size()
                + (findings.levers().size() < findings.candidates().size()
                        ? " of " + findings.candidates().size()
                        : "");
        parts.add(Widgets.footnote((ranked.isEmpty() && findings.isComplete() ? "None helps on its own. " : "") + tried
                + " tried, each lowered by up to 0.05 with the rest of its row raised in proportion."));
    }

    private Prose number(BigFraction number) {
        return Prose.marked(Prose.Kind.NUMBER, narrator.notation().numbers().typed(number));
    }

    private void offer(String id, Prose text, Optional<Runnable> apply) {
        ProseView words = Widgets.growing(ProseView.of(text));
        words.setPrefWidth(0);
        HBox row = Widgets.named(Widgets.row(8, words), id);
        apply.ifPresent(action -> {
            Button button = new Command("Apply", action).button("small");
            button.setAccessibleText("Apply: " + text);
            row.getChildren().add(button);
        });
        parts.add(row);
    }
}
