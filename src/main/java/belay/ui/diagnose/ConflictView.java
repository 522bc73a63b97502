package belay.ui.diagnose;

import belay.analysis.Findings;
import belay.analysis.JointDiagnosis;
import belay.io.text.CauseNarration;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.io.text.Paragraph;
import belay.io.text.RepairNarration;
import belay.ui.common.Card;
import belay.ui.common.CardLayout;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.graph.ChartView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A diagnosis that has no one policy to show: of several bounds, with the trade-off between two, or of a verdict alone. */
final class ConflictView extends StackPane {
    private final DiagnosisViewModel viewModel;
    private final VBox causes = Widgets.named(Widgets.styled(new VBox(), "proof"), "conflict");
    private final ChartView plot = new ChartView("The trade-off", this::adopt);
    private final Card plotCard = new Card("Trade-off", new StackPane(plot));
    private Numbers numbers = Numbers.DECIMALS;
    private final Card why = new Card("Why", Widgets.scrolling(causes));
    private Optional<JointDiagnosis> joint = Optional.empty();

    ConflictView(DiagnosisViewModel viewModel) {
        this.viewModel = viewModel;
        StackPane.setMargin(plot, new Insets(4, 12, 10, 12));
        Observe.changes(this::describePoint, plot.pointedProperty());
    }

    void show(Findings findings, Notation notation) {
        joint = findings instanceof JointDiagnosis both && !both.pair().isEmpty()
                ? Optional.of(both)
                : Optional.empty();
        List<Paragraph> words = new ArrayList<>(CauseNarration.of(findings, notation));
        List<Paragraph> repairs = RepairNarration.of(findings, notation);
        if (!repairs.isEmpty()) {
            words.add(Paragraph.of(Paragraph.Style.HEADING, "What would help"));
            words.addAll(repairs);
        }
        numbers = notation.numbers();
        plotCard.setTitle("Trade-off", "");
        plot.clear();
        joint.ifPresent(found -> {
            words.add(
                    Paragraph.of(
                            Paragraph.Style.ASIDE,
                            "Each point is a pair of values that a deterministic controller can guarantee, and that no other such controller improves on both. Click one to make it the bounds."));
            plot.show(size -> TradeOffChart.of(found, size));
        });
        causes.getChildren().setAll(Paragraphs.of(words, viewModel::apply));
        getChildren()
                .setAll(
                        joint.isEmpty()
                                ? why
                                : CardLayout.split(Orientation.HORIZONTAL, new double[] {0.36}, why, plotCard));
    }

    private void describePoint() {
        joint.ifPresent(diagnosis -> plotCard.setTitle(
                "Trade-off",
                diagnosis.tradeOff().get(plot.pointedProperty().get()).stream()
                        .map(numbers::format)
                        .collect(Collectors.joining(" and ", "", ". Click to make these the bounds."))));
    }

    private void adopt(int index) {
        joint.ifPresent(diagnosis ->
                viewModel.useFormula(diagnosis.adopting(diagnosis.tradeOff().get(index))));
    }
}
