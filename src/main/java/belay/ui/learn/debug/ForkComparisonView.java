package belay.ui.learn.debug;

import belay.io.text.Narrator;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.synthesis.Event;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.synthesis.Solution;
import belay.ui.common.ProseView;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.session.ForkComparison;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The results of two runs that part at an OracleS step, side by side. */
final class ForkComparisonView {
    private ForkComparisonView() {}

    static Node describe(ForkComparison comparison, Settings settings) {
        Narrator narrator = Narrator.of(
                comparison.first(),
                settings.notation(comparison.first().formula().dynamics().alphabet()));
        GridPane grid = Widgets.styled(new GridPane(), "facts");
        grid.addColumn(
                0,
                Stream.of("", "Iterations", "States", "Worst case", "Strings allowed", "Freedom")
                        .map(name -> Widgets.rigid(name, "muted"))
                        .toArray(Node[]::new));
        for (Run run : List.of(comparison.first(), comparison.second())) {
            Result result = run.result().orElseThrow();
            grid.addColumn(
                    grid.getColumnCount(),
                    Widgets.rigid(run == comparison.first() ? "The first run" : "Your run", "card-title"),
                    Widgets.rigid(String.valueOf(run.step(run.size() - 1).iteration())),
                    Widgets.rigid(String.valueOf(result.supervisor().stateCount())),
                    Widgets.rigid((narrator.hasSeveralBounds()
                                    ? narrator.worstCases((Event.Finished)
                                            run.step(run.size() - 1).event())
                                    : narrator.probability(result.worstCase().orElseThrow()))
                            + (result.proved() ? "" : ", estimated")),
                    Widgets.rigid(String.format(Locale.ROOT, "%,d", result.allowed())),
                    Widgets.rigid(Numbers.freedom(
                            run.solution().flatMap(Solution::freedom).orElseThrow())));
        }
        Prose verdict = comparison
                .difference()
                .map(word -> Prose.of(
                        "A shortest string that tells them apart is {} ({}). Only {} allows it.",
                        narrator.word(word),
                        narrator.notation().spoken(word),
                        comparison
                                        .first()
                                        .result()
                                        .orElseThrow()
                                        .supervisor()
                                        .dfa()
                                        .accepts(word)
                                ? "the first run"
                                : "your run"))
                .orElse(Prose.of("Both allow exactly the same strings."));
        return new VBox(14, grid, ProseView.of(verdict, "dialog-text"));
    }
}
