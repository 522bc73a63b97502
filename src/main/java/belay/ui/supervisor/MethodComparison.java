package belay.ui.supervisor;

import belay.analysis.MethodTrial;
import belay.check.Supervisor;
import belay.io.text.Numbers;
import belay.pctl.Formula;
import belay.synthesis.Result;
import belay.synthesis.Solution;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Progress;
import belay.ui.common.TextGrid;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.export.FigureExportDialog;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A dialog that tries every method on a requirement, and lists each as it ends. */
record MethodComparison(Formula formula, WindowContext context, FigureExportDialog exports) {
    private static final List<String> COLUMNS =
            List.of("Method", "Iterations", "Queries", "States", "Strings allowed", "Freedom", "Worst case", "Maximal");

    void show() {
        Background trials = new Background();
        TextGrid table = new TextGrid("Comparison", List.of(COLUMNS));
        Label note = Widgets.footnote(
                "Queries are the different strings in the last table, cut to the horizon. Freedom is the share of the actions that a random controller finds enabled.");
        HBox footer =
                Widgets.row(12, note, Widgets.spacer(), Widgets.smallButton("Export…", () -> exports.offer(table)));
        context.inform(
                "Methods on " + formula.text(), new VBox(10, table, new Progress(trials, "Trying the next…"), footer));
        Observe.changes(trials::cancel, table.sceneProperty());
        Numbers numbers = context.settings().numbers();
        trials.stream(
                each -> MethodTrial.ofAll(formula).forEach(trial -> each.accept(row(trial.get(), numbers))),
                table::append,
                failure -> note.setText(Background.describe(failure)));
    }

    private List<String> row(MethodTrial trial, Numbers numbers) {
        List<String> cells = new ArrayList<>(List.of(
                trial.method(),
                trial.iterations() == 0 ? "–" : (trial.solution().isEmpty() ? "over " : "") + trial.iterations(),
                trial.queries() == 0 ? "–" : Numbers.count(BigInteger.valueOf(trial.queries()))));
        trial.solution().ifPresent(found -> cells.addAll(figures(found, numbers)));
        cells.addAll(Collections.nCopies(COLUMNS.size() - cells.size(), ""));
        return cells;
    }

    private List<String> figures(Solution found, Numbers numbers) {
        if (!found.hasSupervisor()) {
            return List.of("–", found.outcome() == Result.Outcome.IMPOSSIBLE ? "impossible" : "undecided");
        }
        String worst =
                numbers.format(found.worstCase().orElseThrow(), formula.bound().threshold());
        return List.of(
                found.automaton()
                        .map(Supervisor::stateCount)
                        .map(String::valueOf)
                        .orElse("–"),
                found.strings()
                        .map(strings -> Numbers.count(strings.allowed()) + " of " + Numbers.count(strings.possible()))
                        .orElse("–"),
                Numbers.freedom(found.freedom().orElseThrow()),
                worst + (found.shield().isPresent() ? " or better" : ""),
                found.kind().maximal().map(maximal -> maximal ? "yes" : "no").orElse("not established"));
    }
}
