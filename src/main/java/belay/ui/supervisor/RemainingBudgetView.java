package belay.ui.supervisor;

import belay.automaton.Word;
import belay.diagram.Point;
import belay.io.text.Numbers;
import belay.shield.ShieldDecision;
import belay.ui.common.Background;
import belay.ui.common.Plot;
import belay.ui.common.Widgets;
import belay.ui.graph.Trace;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;

/** The room that a shield has left, as a bar, and how it has gone along the run. */
final class RemainingBudgetView extends VBox {
    private final Label figure = Widgets.rigid("", "room-figure");
    private final Label meaning = Widgets.paragraph("", "muted", "small");
    private final StackPane bar = Widgets.growing(new StackPane());
    private final Plot plot = Widgets.growing(Widgets.styled(new Plot("The room at each step"), "roomy"));
    private final Background background = new Background();

    RemainingBudgetView() {
        getStyleClass().add("room");
        setId("room");
        getChildren()
                .addAll(
                        Widgets.row(14, figure, bar),
                        meaning,
                        plot,
                        Widgets.row(
                                16,
                                key("room", "safest"),
                                key("needed by the safest plan; the gap is slack", "needed")));
    }

    void show(CheckedShield checked, Trace trace) {
        // At the very start no observation has come yet, and the room is the same for each.
        Trace known = trace.equals(Trace.START)
                ? new Trace(
                        Word.EMPTY,
                        OptionalInt.of(checked.formula()
                                .dynamics()
                                .origin()
                                .observations()
                                .get(0)))
                : trace;
        background.run(() -> checked.along(known), decisions -> draw(checked, decisions));
    }

    private static Node key(String name, String style) {
        Label label = Widgets.label(name, "muted", "small");
        label.setGraphic(Widgets.styled(new Line(0, 0, 20, 0), "curve", style));
        return label;
    }

    private void draw(CheckedShield checked, List<ShieldDecision> decisions) {
        List<ShieldDecision> guarded =
                decisions.stream().takeWhile(ShieldDecision::isGuarding).toList();
        boolean guarding = guarded.size() == decisions.size() && !guarded.isEmpty();
        double unit = checked.unit();
        double budget = unit * checked.shield().badMass().doubleValue();
        double room = guarding ? unit * guarded.get(guarded.size() - 1).room() : budget;
        figure.setText(guarding ? "Room left " + Numbers.approximate(room, room) : "Nothing left to guard");
        bar.getChildren()
                .setAll(
                        guarding
                                ? List.of(Widgets.styled(
                                        new RiskBar(room, room, budget, Math.max(room, budget)), "large"))
                                : List.of());
        meaning.setText(
                guarding
                        ? (checked.objective().hasCosts()
                                        ? "How much worse than the best conceivable the shield may still let the reward get"
                                        : "The chance to fail that the shield may still let happen")
                                + ", given what has been seen. Risky actions use it up. The mark is the budget."
                        : "The formula is decided, or no controller can overdraw the room any more. Every action is enabled from here on.");

        int horizon = checked.shield().horizon();
        plot.show(new Plot.Data(
                List.of(
                        series("needed", guarded, decision -> unit * decision.leastRisk()),
                        series("safest", guarded, decision -> unit * decision.room())),
                1,
                Math.max(2, horizon),
                "step 1",
                String.valueOf(Math.max(2, horizon)),
                OptionalDouble.of(budget),
                Numbers.approximate(budget, budget),
                OptionalDouble.of(Math.max(1, decisions.size()))));
    }

    private static Plot.Series series(
            String style, List<ShieldDecision> decisions, ToDoubleFunction<ShieldDecision> value) {
        return new Plot.Series(
                "",
                style,
                IntStream.range(0, decisions.size())
                        .mapToObj(step -> new Point(step + 1, value.applyAsDouble(decisions.get(step))))
                        .toList());
    }
}
