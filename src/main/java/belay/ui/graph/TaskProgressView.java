package belay.ui.graph;

import belay.automaton.Word;
import belay.io.text.Numbers;
import belay.io.text.TaskNarration;
import belay.pctl.ProbabilityOperator;
import belay.pctl.monitor.TaskProgress;
import belay.ui.common.Background;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** How far the tasks of a formula have come at one moment of a trace, as a belief. It takes no room if there are none. */
final class TaskProgressView extends VBox {
    /** Of all tasks together. The height is fixed, so that the diagram above stays still. */
    private static final int LINES = 3;

    private static final double BAR = 34;

    private final Background background = new Background();

    private record Line(String text, TaskProgress.Stage stage) {}

    TaskProgressView() {
        setId("task-progress");
        getStyleClass().add("task-progress");
        Widgets.show(this, false);
    }

    /** {@code trueStates} are those that the model was in, if they are shown. */
    void show(BeliefView.Subject subject, int moment, List<Integer> trueStates) {
        List<ProbabilityOperator> operators = subject.formula().operators();
        long tasks = operators.stream().filter(ProbabilityOperator::isTask).count();
        Widgets.show(this, tasks > 0);
        if (tasks == 0) {
            background.cancel();
            return;
        }
        Word word = subject.trace().word();
        OptionalInt seen = moment > word.length() ? subject.trace().observation() : OptionalInt.empty();
        Supplier<List<Line>> find = () -> operators.stream()
                .flatMap(operator -> operator.progress(word.prefix(moment), seen, trueStates).stream()
                        .flatMap(progress -> progress.stages().stream().limit(Math.max(1, LINES / tasks)))
                        .map(stage -> new Line(
                                (tasks > 1 ? "Task " + (operators.indexOf(operator) + 1) : "Task") + ": "
                                        + TaskNarration.of(stage),
                                stage)))
                .limit(LINES)
                .toList();
        background.run(
                find,
                lines -> getChildren()
                        .setAll(lines.stream()
                                .map(line -> row(line, subject.notation().numbers()))
                                .toList()));
    }

    private static Node row(Line line, Numbers numbers) {
        Region bar = Widgets.styled(
                new Region(),
                "piece",
                switch (line.stage().status()) {
                    case UNDER_WAY -> "safe";
                    case MET -> "met";
                    case FAILED, OUT_OF_TIME -> "culprit";
                });
        bar.setPrefSize(Math.max(1.5, BAR * line.stage().probability().doubleValue()), 8);
        bar.setMaxHeight(USE_PREF_SIZE);
        HBox lane = Widgets.row(0, bar);
        lane.setMinWidth(BAR);
        Label words = Widgets.label(line.text(), "small");
        words.setWrapText(true);
        words.setMinWidth(0);
        words.setPrefWidth(0);
        words.setMaxWidth(Double.MAX_VALUE);
        Label share = Widgets.rigid(numbers.brief(line.stage().probability()), "number", "small", "share");
        return Widgets.described(Widgets.row(6, lane, share, Widgets.growing(words)), line.text());
    }
}
