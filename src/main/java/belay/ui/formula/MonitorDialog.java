package belay.ui.formula;

import belay.analysis.Check;
import belay.diagram.AutomatonSketch;
import belay.diagram.Drawing;
import belay.diagram.Link;
import belay.diagram.MonitorSketch;
import belay.diagram.Point;
import belay.io.figure.MonitorFigure;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.ui.common.Background;
import belay.ui.common.FactTable;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.graph.DiagramView;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Shows the monitor of each task of a formula, with what each state has left to do. */
final class MonitorDialog {
    private static final double KEY_WIDTH = 300;

    private record Drawn(MonitorSketch monitor, Drawing drawing) {}

    private MonitorDialog() {}

    static void show(WindowContext context, Formula formula) {
        List<ProbabilityOperator> tasks =
                formula.operators().stream().filter(ProbabilityOperator::isTask).toList();
        ObjectProperty<ProbabilityOperator> chosen = new SimpleObjectProperty<>(tasks.get(0));
        DiagramView diagram = Widgets.named(Widgets.growing(new DiagramView("The monitor")), "monitor");
        VBox key = Widgets.named(new VBox(10), "monitor-key");
        ScrollPane side = Widgets.scrolling(key);
        side.setMinWidth(KEY_WIDTH);
        side.setPrefWidth(KEY_WIDTH);
        Label reading = Widgets.paragraph("");
        Label legend = Widgets.footnote(
                "The monitor runs beside the model, and the controller cannot see it. A run that ends in a state with a double ring satisfies the task.");
        VBox body = new VBox(8, reading, Widgets.growing(new HBox(14, diagram, side)), legend);
        if (tasks.size() > 1) {
            body.getChildren()
                    .add(
                            0,
                            Widgets.segments(
                                    tasks,
                                    task -> "Task " + (formula.operators().indexOf(task) + 1),
                                    chosen));
        }
        body.setPrefSize(
                Math.min(1180, context.dialogs().getWidth() - 110),
                Math.min(560, context.dialogs().getHeight() - 180));
        Point pane = new Point(body.getPrefWidth() - KEY_WIDTH - 50, body.getPrefHeight() - 120);
        Background background = new Background();
        Runnable draw = () -> {
            ProbabilityOperator task = chosen.get();
            reading.setText(task.reading() + ".");
            Supplier<Drawn> work = () -> {
                MonitorSketch monitor = MonitorSketch.of(Check.monitor(formula, task));
                return new Drawn(monitor, monitor.sketch().drawWithin(pane, AutomatonSketch.LEAST_ZOOM));
            };
            background.run(
                    work, drawn -> show(drawn, diagram, key), failure -> legend.setText(Background.describe(failure)));
        };
        Observe.now(draw, chosen);
        context.inform("The task's monitor", body);
        Observe.changes(background::cancel, body.sceneProperty());
    }

    private static void show(Drawn drawn, DiagramView diagram, VBox key) {
        diagram.show(drawn.drawing());
        diagram.viewport().fit();
        diagram.mark(new MonitorFigure(drawn.monitor()).marks());
        diagram.markEdges(
                "rejecting", edge -> edge.to() == drawn.monitor().failed().orElse(Link.OUTSIDE));
        FactTable table = new FactTable();
        drawn.monitor().key().forEach(table::with);
        key.getChildren().setAll(Widgets.label("What is left to do", "section-title"), table);
    }
}
