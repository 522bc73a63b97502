package belay.ui.supervisor;

import belay.diagram.Point;
import belay.io.text.Numbers;
import belay.synthesis.shield.Guarantee;
import belay.synthesis.shield.ShieldDecision;
import belay.ui.common.BudgetBar;
import belay.ui.common.Plot;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;

/** The budget that a shield has left for one bound, as a bar, and how it has gone along the run. */
final class RemainingBudgetView extends VBox {
    private final Label figure = Widgets.rigid("", "budget-figure");
    private final Label meaning = Widgets.footnote("");
    private final StackPane bar = Widgets.growing(new StackPane());
    private final Plot plot = Widgets.growing(Widgets.styled(new Plot("The budget left at each step"), "roomy"));
    private final boolean oneOfSeveral;

    RemainingBudgetView(boolean oneOfSeveral) {
        this.oneOfSeveral = oneOfSeveral;
        setPrefWidth(0);
        setMinWidth(0);
        HBox.setHgrow(this, Priority.ALWAYS);
        getStyleClass().add("budget-left");

        getChildren()
                .addAll(
                        Widgets.row(14, figure, bar),
                        meaning,
                        plot,
                        Widgets.row(
                                16,
                                key("budget left", "safest"),
                                key("risk of the safest policy from here", "needed")));
    }

    private static Node key(String name, String style) {
        Label label = Widgets.label(name, "muted", "small");
        label.setGraphic(Widgets.styled(new Line(0, 0, 20, 0), "curve", style));
        return label;
    }

    void show(Guarantee guarantee, List<ShieldDecision> decisions) {
        List<ShieldDecision.BudgetReport> guarded = decisions.stream()
                .map(decision -> decision.budgetReport(guarantee.part()))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        boolean guarding = guarded.size() == decisions.size() && !guarded.isEmpty();
        double unit = guarantee.objective().scale().width().doubleValue();
        double budget = unit * guarantee.badMass().doubleValue();
        double left = guarding ? unit * guarded.get(guarded.size() - 1).budgetLeft() : budget;
        figure.setText(guarding ? "Budget left " + Numbers.approximate(left, left) : "No restriction");
        bar.getChildren()
                .setAll(new BudgetBar(List.of(new BudgetBar.Piece(left, "safe")), budget, Math.max(left, budget)));
        bar.setVisible(guarding);
        meaning.setText(
                oneOfSeveral
                        ? guarantee.formula().text()
                        : guarding
                                ? (guarantee.objective().hasCosts()
                                                ? "How far the shield may still let the expected reward fall from the best possible"
                                                : "The chance of failure that the shield may still allow")
                                        + ", given what has been seen. Risky actions use it up. The mark is the budget at the start."
                                : "The formula is decided, or no controller can exceed the budget any more. Every action is enabled from here on.");

        int horizon = guarantee.objective().horizon();
        plot.show(new Plot.Data(
                List.of(
                        series("needed", guarded, decision -> unit * decision.leastRisk()),
                        series("safest", guarded, decision -> unit * decision.budgetLeft())),
                1,
                Math.max(2, horizon),
                "step 1",
                String.valueOf(Math.max(2, horizon)),
                OptionalDouble.of(budget),
                Numbers.approximate(budget, budget),
                OptionalDouble.of(Math.max(1, Math.min(horizon, decisions.size())))));
    }

    private static Plot.Series series(
            String style,
            List<ShieldDecision.BudgetReport> decisions,
            ToDoubleFunction<ShieldDecision.BudgetReport> value) {
        return new Plot.Series(
                "",
                style,
                IntStream.range(0, decisions.size())
                        .mapToObj(step -> new Point(step + 1, value.applyAsDouble(decisions.get(step))))
                        .toList());
    }
}
