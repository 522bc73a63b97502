package belay.ui.supervisor;

import belay.analysis.ShieldReport;
import belay.diagram.Point;
import belay.diagram.chart.Pen;
import belay.diagram.chart.Trend;
import belay.io.text.Numbers;
import belay.synthesis.shield.Guarantee;
import belay.synthesis.shield.ShieldDecision;
import belay.ui.common.Background;
import belay.ui.common.BudgetBar;
import belay.ui.common.Widgets;
import belay.ui.graph.ChartView;
import belay.ui.graph.Trace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;

/** The budget that a shield has left for each of its bounds, side by side: as a bar, and how it has gone along the run. */
final class RemainingBudgets extends HBox {
    private final Background background = new Background();

    /** They are kept from step to step, because a new one is first drawn without its styles. */
    private final Map<Integer, ChartView> plots = new HashMap<>();

    RemainingBudgets() {
        setId("budget-left");
    }

    void show(ShieldReport checked, Trace trace) {
        // At the very start no observation has come yet, and the budget is the same for each.
        int first =
                checked.shield().formula().dynamics().origin().observations().get(0);
        OptionalInt seen = trace.equals(Trace.START) ? OptionalInt.of(first) : trace.observation();
        List<Guarantee> guarantees = checked.guarantees();
        background.run(() -> checked.along(trace.word(), seen), decisions -> {
            getChildren().clear();
            guarantees.forEach(own -> getChildren().add(column(own, decisions, guarantees.size() > 1)));
        });
    }

    private Node column(Guarantee guarantee, List<ShieldDecision> decisions, boolean oneOfSeveral) {
        List<ShieldDecision.BudgetReport> guarded = decisions.stream()
                .map(decision -> decision.budgetReport(guarantee.part()))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        boolean guarding = guarded.size() == decisions.size() && !guarded.isEmpty();
        double unit = guarantee.objective().scale().width().doubleValue();
        double budget = unit * guarantee.badMass().doubleValue();
        double left = guarding ? unit * guarded.get(guarded.size() - 1).budgetLeft() : budget;
        Label figure = Widgets.rigid(
                guarding ? "Budget left " + Numbers.approximate(left, left) : "No restriction", "budget-figure");
        BudgetBar bar = new BudgetBar(List.of(new BudgetBar.Piece(left, "safe")), budget, Math.max(left, budget));
        bar.setVisible(guarding);
        Label meaning = Widgets.footnote(oneOfSeveral ? guarantee.formula().text() : meaning(guarantee, guarding));

        int horizon = guarantee.objective().horizon();
        Trend trend = new Trend(1, "step 1", Math.max(2, horizon), String.valueOf(Math.max(2, horizon)))
                .dashedCurve(Pen.ALERT, bySteps(guarded, step -> unit * step.leastRisk()))
                .curve("", Pen.ACCENT, bySteps(guarded, step -> unit * step.budgetLeft()))
                .rule(budget, Numbers.approximate(budget, budget))
                .cursor(Math.max(1, Math.min(horizon, decisions.size())));
        ChartView plot = plots.computeIfAbsent(
                guarantee.part(), unused -> Widgets.growing(ChartView.plot("The budget left at each step", "roomy")));
        plot.show(trend::draw);
        HBox keys = Widgets.row(16, key("budget left", "safest"), key("risk of the safest policy from here", "needed"));
        VBox column = new VBox(Widgets.row(14, figure, Widgets.growing(bar)), meaning, plot, keys);
        column.setPrefWidth(0);
        column.setMinWidth(0);
        return Widgets.growing(Widgets.styled(column, "budget-left"));
    }

    private static String meaning(Guarantee guarantee, boolean guarding) {
        if (!guarding) {
            return "The formula is decided, or no controller can exceed the budget any more. Every action is enabled from here on.";
        }
        String risk = guarantee.objective().hasCosts()
                ? "How far the shield may still let the expected reward fall from the best possible"
                : "The chance of failure that the shield may still allow";
        return risk + ", given what has been seen. Risky actions use it up. The mark is the budget at the start.";
    }

    private static Node key(String name, String style) {
        Label label = Widgets.caption(name);
        label.setGraphic(Widgets.styled(new Line(0, 0, 20, 0), "curve", style));
        return label;
    }

    private static <T> List<Point> bySteps(List<T> steps, ToDoubleFunction<T> value) {
        return IntStream.range(0, steps.size())
                .mapToObj(step -> new Point(step + 1, value.applyAsDouble(steps.get(step))))
                .toList();
    }
}
