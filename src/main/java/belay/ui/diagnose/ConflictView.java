package belay.ui.diagnose;

import belay.analysis.JointDiagnosis;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.pctl.Formula;
import belay.ui.common.Background;
import belay.ui.common.Card;
import belay.ui.common.CardLayout;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Progress;
import belay.ui.common.ProseView;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.document.Reading;
import belay.ui.graph.ChartView;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The diagnosis of several bounds: which of them conflict, and the trade-off between two. */
final class ConflictView extends StackPane {
    private final Document document;
    private final Analysis analysis;
    private final WindowContext context;
    private final Background background = new Background();
    private final VBox causes = Widgets.named(Widgets.styled(new VBox(), "proof"), "conflict");
    private final ChartView plot = new ChartView("The trade-off", this::adopt);
    private final Card plotCard = new Card("Trade-off", new StackPane(plot));
    private Optional<JointDiagnosis> known = Optional.empty();

    ConflictView(Document document, Analysis analysis, WindowContext context) {
        this.document = document;
        this.analysis = analysis;
        this.context = context;
        getChildren()
                .addAll(
                        CardLayout.split(
                                Orientation.HORIZONTAL,
                                new double[] {0.36},
                                new Card("Why", Widgets.scrolling(causes)),
                                plotCard),
                        Progress.floating(
                                background.busyProperty(), new SimpleStringProperty("Diagnosing…"), this::cancel));
        StackPane.setMargin(plot, new Insets(4, 12, 10, 12));
        Observe.changes(this::describePoint, plot.pointedProperty());
        Observe.now(
                this::follow,
                analysis.readingProperty(),
                context.page(),
                context.settings().fractionsProperty());
    }

    void cancel() {
        if (background.busyProperty().get()) {
            background.cancel();
            tell("The diagnosis was stopped. Leave this view and come back to run it again.");
        }
    }

    private void follow() {
        Optional<Formula> formula = analysis.formula(Reading::conjunction);
        background.cancel();
        setVisible(formula.isPresent());
        known = known.filter(found -> formula.equals(Optional.of(found.formula())));
        if (known.isPresent()) {
            show(known.get());
        } else if (formula.isPresent() && context.page().get() == Page.DIAGNOSE) {
            tell("");
            background.run(
                    () -> JointDiagnosis.of(formula.get()), this::show, failure -> tell(Background.describe(failure)));
        }
    }

    private void tell(String text) {
        causes.getChildren().setAll(Widgets.paragraph(text));
        plot.clear();
    }

    private void show(JointDiagnosis diagnosis) {
        known = Optional.of(diagnosis);
        plotCard.setTitle("Trade-off", "");
        causes.getChildren().setAll(ProseView.of(heading(diagnosis), "proof-heading"));
        diagnosis
                .doubt()
                .map(Narrator::notProved)
                .ifPresent(doubt -> causes.getChildren().add(Widgets.paragraph(doubt, "muted")));
        for (int index = 0; index < diagnosis.parts().size(); index++) {
            Formula part = diagnosis.parts().get(index);
            Label title = Widgets.paragraph((index + 1) + ".  " + part.text(), "card-title");
            Prose best = context.settings()
                    .narrator(part)
                    .againstBound(diagnosis.alone().get(index).achievable());
            causes.getChildren().add(new VBox(3, title, ProseView.of(Prose.of("On its own, the best is {}.", best))));
        }
        if (!diagnosis.pair().isEmpty()) {
            causes.getChildren()
                    .add(
                            Widgets.footnote(
                                    "Each point is a pair of values that a deterministic controller can guarantee, and that no other such controller improves on both. Click one to make it the bounds."));
        }
        plotCard.setHint(
                diagnosis.pair().isEmpty() ? "A trade-off is drawn for two bounds, or for two that conflict." : "");
        plot.clear();
        if (!diagnosis.pair().isEmpty()) {
            plot.show(size -> TradeOffChart.of(diagnosis, size));
        }
    }

    private static Prose heading(JointDiagnosis diagnosis) {
        List<Prose> numbers = diagnosis.conflict().stream()
                .map(index -> Prose.of("{}", index + 1))
                .toList();
        return switch (numbers.size()) {
            case 0 -> Prose.of("Achievable: one controller keeps every bound");
            case 1 -> Prose.of("Impossible: no controller keeps bound {}, even on its own", numbers.get(0));
            default ->
                Prose.of("Impossible: no deterministic controller keeps bounds {} together", Prose.list(numbers));
        };
    }

    private void describePoint() {
        known.ifPresent(diagnosis -> plotCard.setTitle(
                "Trade-off",
                diagnosis.tradeOff().get(plot.pointedProperty().get()).stream()
                        .map(context.settings().numbers()::format)
                        .collect(Collectors.joining(" and ", "", ". Click to make these the bounds."))));
    }

    private void adopt(int index) {
        known.ifPresent(diagnosis -> document.editFormula(
                "Adopt a trade-off", diagnosis.adopting(diagnosis.tradeOff().get(index))));
        document.endGesture();
    }
}
