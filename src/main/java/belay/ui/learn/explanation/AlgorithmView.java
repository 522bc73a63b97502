package belay.ui.learn.explanation;

import belay.diagram.Point;
import belay.learn.Move;
import belay.synthesis.Event;
import belay.synthesis.Step;
import belay.ui.common.Widgets;
import belay.ui.graph.MarkShapes;
import belay.ui.learn.frame.Frame;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import javafx.scene.text.Text;

/** The algorithm as a flow chart and as pseudocode, with the present step lit in both. */
public final class AlgorithmView extends VBox {
    private static final double PITCH = 27;
    private static final double BOX_LEFT = 46;
    private static final double BOX_WIDTH = 108;
    private static final double BOX_HEIGHT = 19;

    private static final List<Phase> PLAIN =
            List.of(Phase.TARGET, Phase.ASK, Phase.CONSISTENT, Phase.CLOSED, Phase.HYPOTHESIS, Phase.T, Phase.LEARNT);

    private final Map<Phase, List<Node>> parts = new EnumMap<>(Phase.class);

    /** The boxes of the chart, from the top, each with its lines of pseudocode. */
    private enum Phase {
        PREPROCESS("Preprocess", "find the safest policy"),
        FILL("Fill, correct", "   fill and correct the cells"),
        CONSISTENT("Consistent?", "   not consistent: add a column"),
        CLOSED("Closed?", "   not closed: add a row"),
        HYPOTHESIS("Hypothesis", "   else form the hypothesis"),
        P("OracleP", "   safe string rejected: add it"),
        B("OracleB", "   it blocks: ban the dead ends"),
        S("OracleS", "   too risky: ban the evidence"),
        RESULT("Supervisor", "until no oracle objects"),
        TARGET("Start", "Y = E = {ε}"),
        ASK("Fill", "   query the blank cells"),
        T("Teacher", "   wrong: extend the table"),
        LEARNT("Minimal DFA", "until the teacher agrees");

        private final String title;
        private final String code;

        Phase(String title, String code) {
            this.title = title;
            this.code = code;
        }
    }

    public AlgorithmView() {
        getStyleClass().addAll("timeline", "algorithm");
    }

    private void draw(List<Phase> phases) {
        parts.clear();
        Pane chart = new Pane();
        VBox code = Widgets.styled(new VBox(), "pseudocode");

        double fill = PITCH + BOX_HEIGHT / 2;
        for (int index = 0; index < phases.size(); index++) {
            Phase phase = phases.get(index);
            double top = index * PITCH;
            double middle = top + BOX_HEIGHT / 2;
            Label box = Widgets.named(Widgets.label(phase.title, "phase"), "phase-" + index);
            box.setPrefSize(BOX_WIDTH, BOX_HEIGHT);
            box.relocate(BOX_LEFT, top);
            Label line = Widgets.label(phase.code);
            line.setMaxWidth(Double.MAX_VALUE);
            parts.put(phase, List.of(box, line));
            chart.getChildren().add(box);
            if (index == 1) {
                code.getChildren().add(Widgets.label("repeat:"));
            }
            code.getChildren().add(line);
            if (index > 0) {
                double centre = BOX_LEFT + BOX_WIDTH / 2;
                arrow(chart, new Point(centre, top - PITCH + BOX_HEIGHT), new Point(centre, top));
            }
            // The arrow back from a table that is not closed or consistent runs on the right, and that from an oracle
            // on the left.
            boolean table = phase == Phase.CONSISTENT || phase == Phase.CLOSED;
            if (table || phase == Phase.T || phase.title.startsWith("Oracle")) {
                double side = table ? BOX_LEFT + BOX_WIDTH : BOX_LEFT;
                double lane = side + (table ? 22 : -26);
                Point start = new Point(side, middle);
                arrow(chart, start, new Point(lane, middle), new Point(lane, fill), new Point(side, fill));
                Text no = new Text(Math.min(side, lane) + (table ? 5 : 7), middle - 3, "no");
                chart.getChildren().add(Widgets.styled(no, "flow-word"));
            }
        }
        chart.setMinHeight(phases.size() * PITCH);
        getChildren().setAll(Widgets.header(Widgets.label("The algorithm", "card-title")), chart, code);
    }

    private static void arrow(Pane chart, Point... points) {
        Point tip = points[points.length - 1];
        Point back = tip.towards(points[points.length - 2], 5).minus(tip);
        Point wing = back.left().times(0.6);
        Polyline shaft = new Polyline(MarkShapes.coordinates(List.of(points)));
        Polygon head = new Polygon(MarkShapes.coordinates(
                List.of(tip, tip.plus(back).plus(wing), tip.plus(back).minus(wing))));
        chart.getChildren().addAll(Widgets.styled(shaft, "flow"), Widgets.styled(head, "flow-head"));
    }

    public void show(Frame frame) {
        boolean plain = frame.run().isPlain();
        List<Phase> phases = plain ? PLAIN : List.copyOf(EnumSet.range(Phase.PREPROCESS, Phase.RESULT));
        if (!parts.containsKey(phases.get(0))) {
            draw(phases);
        }
        Phase now = phaseOf(frame.step(), phases);
        parts.forEach((phase, nodes) -> nodes.forEach(node -> Widgets.mark(node, "current", phase == now)));
    }

    private static Phase phaseOf(Step step, List<Phase> phases) {
        if (step.event() instanceof Event.Judged judged) {
            return Phase.valueOf(String.valueOf(judged.oracle()));
        }
        Move move = step.move().orElse(null);
        if (move == null) {
            return phases.get(step.isLast() ? phases.size() - 1 : 0);
        }
        if (move instanceof Move.NotConsistent || move instanceof Move.ColumnAdded) {
            return Phase.CONSISTENT;
        }
        if (move instanceof Move.NotClosed || move instanceof Move.RowAdded) {
            return Phase.CLOSED;
        }
        return move instanceof Move.Conjectured ? Phase.HYPOTHESIS : phases.get(1);
    }
}
