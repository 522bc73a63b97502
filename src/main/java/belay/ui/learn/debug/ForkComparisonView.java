package belay.ui.learn.debug;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.io.text.Narrator;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.synthesis.Event;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.synthesis.Solution;
import belay.synthesis.Step;
import belay.ui.common.ProseView;
import belay.ui.common.Settings;
import belay.ui.common.TextGrid;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The results of two runs that part at an OracleS step, side by side. */
final class ForkComparisonView {
    private ForkComparisonView() {}

    static Node describe(List<Run> runs, Optional<Word> difference, Settings settings) {
        Narrator narrator =
                Narrator.of(runs.get(0), settings.notation(runs.get(0).formula()));
        TextGrid grid = new TextGrid(
                "Runs", List.of(List.of("", "Iterations", "States", "Worst case", "Strings allowed", "Freedom")));
        for (Run run : runs) {
            Result result = run.result().orElseThrow();
            Step last = run.step(run.size() - 1);
            Prose worst = narrator.hasSeveralBounds()
                    ? narrator.worstCases((Event.Finished) last.event())
                    : narrator.probability(result.worstCase().orElseThrow());
            grid.append(List.of(
                    run == runs.get(0) ? "The first run" : "Your run",
                    String.valueOf(last.iteration()),
                    String.valueOf(result.supervisor().stateCount()),
                    worst + (result.proved() ? "" : ", estimated"),
                    Numbers.count(result.allowed()),
                    Numbers.freedom(run.solution().flatMap(Solution::freedom).orElseThrow())));
        }
        Dfa first = runs.get(0).result().orElseThrow().supervisor().dfa();
        Prose verdict = difference
                .map(word -> Prose.of(
                        "A shortest string that tells them apart is {} ({}). Only {} allows it.",
                        narrator.word(word),
                        narrator.notation().spoken(word),
                        first.accepts(word) ? "the first run" : "your run"))
                .orElse(Prose.of("Both allow exactly the same strings."));
        return new VBox(14, grid, ProseView.of(verdict, "dialog-text"));
    }
}
