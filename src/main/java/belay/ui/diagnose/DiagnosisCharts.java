package belay.ui.diagnose;

import belay.analysis.BoundFindings;
import belay.analysis.JointDiagnosis;
import belay.diagram.Point;
import belay.diagram.chart.Pen;
import belay.diagram.chart.Trend;
import belay.io.text.Narrator;
import belay.io.text.Numbers;
import belay.pctl.Solver;
import belay.synthesis.Repairs;
import belay.ui.common.Card;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.graph.ChartView;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apache.commons.numbers.fraction.BigFraction;

/** One card with a bound's values by horizon, and the trade-off between two bounds where there is one. */
final class DiagnosisCharts {
    private static final String TRADE_OFF = "Trade-off";
    private static final String BY_HORIZON = "By horizon";
    private static final String ADVICE =
            "Pairs of values that a deterministic controller can guarantee, and none can better on both. Click one to make it the bounds.";

    private final Consumer<String> useFormula;
    private final ChartView trend = ChartView.plot("The least and greatest probability by horizon", "roomy");
    private final ChartView tradeOff = new ChartView("The trade-off", this::adopt);
    private final Label caption = Widgets.named(Widgets.footnote(""), "trade-off-caption");
    private final VBox pairs = Widgets.styled(new VBox(Widgets.growing(tradeOff), caption), "trade-off");
    private final ObjectProperty<String> chosen = new SimpleObjectProperty<>(TRADE_OFF);
    private final HBox choice = Widgets.segments(List.of(TRADE_OFF, BY_HORIZON), Function.identity(), chosen);
    final Card card = new Card(BY_HORIZON, new StackPane(trend, pairs));
    private Optional<JointDiagnosis> joint = Optional.empty();
    private Numbers numbers = Numbers.DECIMALS;
    private String noTrend = "";
    private String ofBound = "";

    DiagnosisCharts(Consumer<String> useFormula) {
        this.useFormula = useFormula;
        card.addTools(choice);
        Observe.changes(this::choose, chosen);
        Observe.changes(this::describePoint, tradeOff.pointedProperty());
        tradeOff.setOnMouseExited(event -> caption.setText(ADVICE));
        // A caption that changed its height would move the point from under the mouse.
        caption.setMinHeight(32);
        caption.setAlignment(Pos.TOP_LEFT);
    }

    void show(BoundFindings found, int bound, Narrator narrator) {
        Optional<JointDiagnosis> next =
                found.causes().joint().filter(own -> !own.pair().isEmpty());
        numbers = narrator.notation().numbers();
        if (!next.map(JointDiagnosis::formula).equals(joint.map(JointDiagnosis::formula))) {
            caption.setText(ADVICE);
            next.ifPresentOrElse(both -> tradeOff.show(size -> TradeOffChart.of(both, size)), tradeOff::clear);
            tradeOff.printAs(next.map(both -> () -> List.of(TradeOffChart.of(both, new Point(560, 360)))));
        }
        joint = next;
        List<Repairs.AtHorizon> horizons = found.horizons().of(bound);
        noTrend = horizons.isEmpty() && found.stage() != BoundFindings.Stage.HORIZONS
                ? "This bound speaks of fixed steps, so it has no other horizon."
                : "";
        ofBound = found.causes().joint().isPresent() ? "Bound " + (bound + 1) + " alone" : BY_HORIZON;
        plot(horizons, narrator);
        choose();
    }

    private void choose() {
        boolean paired = joint.isPresent() && chosen.get().equals(TRADE_OFF);
        Widgets.show(choice, joint.isPresent());
        pairs.setVisible(paired);
        trend.setVisible(!paired);
        card.setTitle(
                paired
                        ? joint.get().pair().stream()
                                .map(index -> String.valueOf(index + 1))
                                .collect(Collectors.joining(" and ", "Bounds ", ""))
                        : ofBound,
                "");
        card.setHint(paired ? "" : noTrend);
    }

    private void plot(List<Repairs.AtHorizon> horizons, Narrator narrator) {
        Function<Function<Solver.Range, BigFraction>, List<Point>> curve = end -> horizons.stream()
                .map(at -> new Point(at.horizon(), end.apply(at.range()).doubleValue()))
                .toList();
        boolean upper = narrator.bound().comparison().isUpperBound();
        int own = narrator.requirement().horizon();
        int last = horizons.stream().mapToInt(Repairs.AtHorizon::horizon).reduce(Math.max(2, own), Math::max);
        Trend values = new Trend(1, "k = 1", last, String.valueOf(last))
                .curve("greatest", upper ? Pen.ALERT : Pen.ACCENT, curve.apply(Solver.Range::max))
                .curve("least", upper ? Pen.ACCENT : Pen.ALERT, curve.apply(Solver.Range::min))
                .rule(
                        narrator.bound().threshold().doubleValue(),
                        narrator.boundText().toString());
        trend.show((own < 1 ? values : values.cursor(own))::draw);
    }

    private void describePoint() {
        joint.ifPresent(diagnosis -> caption.setText(
                diagnosis.tradeOff().get(tradeOff.pointedProperty().get()).stream()
                        .map(numbers::format)
                        .collect(Collectors.joining(" and ", "", ". Click to make these the bounds."))));
    }

    private void adopt(int index) {
        joint.ifPresent(diagnosis ->
                useFormula.accept(diagnosis.adopting(diagnosis.tradeOff().get(index))));
    }
}
