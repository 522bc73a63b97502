package belay.ui.supervisor;

import belay.analysis.MethodTrial;
import belay.io.text.Numbers;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.synthesis.Result;
import belay.synthesis.Solution;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Progress;
import belay.ui.common.TextGrid;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.export.FigureExportDialog;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A dialog that tries every method on a requirement, and lists each as it ends. */
final class MethodComparison {
    private static final List<String> COLUMNS =
            List.of("Method", "Iterations", "Queries", "States", "Strings allowed", "Freedom", "Worst case", "Maximal");

    private final Formula formula;
    private final WindowContext context;
    private final FigureExportDialog exports;
    private final Numbers numbers;

    MethodComparison(Formula formula, WindowContext context, FigureExportDialog exports) {
        this.formula = formula;
        this.context = context;
        this.exports = exports;
        numbers = context.settings().numbers();
    }

    void show() {
        Background trials = new Background();
        TextGrid table = new TextGrid("Comparison", List.of(COLUMNS));
        Label note = Widgets.footnote(
                "Queries are the different strings in the last table, cut to the horizon. Freedom is the share of the actions that a random controller finds enabled.");
        context.inform(
                "Methods on " + formula.text(),
                new VBox(
                        10,
                        table,
                        new Progress(trials, "Trying the next…"),
                        Widgets.row(
                                12,
                                note,
                                Widgets.spacer(),
                                new Command("Export…", () -> exports.offer(table)).button("small"))));
        Observe.changes(trials::cancel, table.sceneProperty());
        tryEach(
                MethodTrial.ofAll(formula).stream()
                        .<Supplier<List<String>>>map(trial -> () -> row(trial.get()))
                        .iterator(),
                trials,
                table::append,
                note);
    }

    private static void tryEach(
            Iterator<Supplier<List<String>>> left, Background trials, Consumer<List<String>> show, Label note) {
        if (left.hasNext()) {
            trials.run(
                    left.next(),
                    cells -> {
                        show.accept(cells);
                        tryEach(left, trials, show, note);
                    },
                    failure -> note.setText(Background.describe(failure)));
        }
    }

    private List<String> row(MethodTrial trial) {
        List<String> cells = new ArrayList<>(List.of(
                trial.method(),
                trial.iterations() == 0 ? "–" : (trial.solution().isEmpty() ? "over " : "") + trial.iterations(),
                trial.queries() == 0 ? "–" : Numbers.count(BigInteger.valueOf(trial.queries()))));
        trial.solution()
                .ifPresent(found -> cells.addAll(
                        found.hasSupervisor()
                                ? figures(found)
                                : List.of(
                                        "–",
                                        found.outcome() == Result.Outcome.IMPOSSIBLE ? "impossible" : "undecided")));
        cells.addAll(Collections.nCopies(COLUMNS.size() - cells.size(), ""));
        return cells;
    }

    private List<String> figures(Solution found) {
        return List.of(
                found.automaton()
                        .map(automaton -> String.valueOf(automaton.stateCount()))
                        .orElse("–"),
                found.strings()
                        .map(strings -> Numbers.count(strings.allowed()) + " of " + Numbers.count(strings.possible()))
                        .orElse("–"),
                Numbers.freedom(found.freedom().orElseThrow()),
                numbers.format(found.worstCase().orElseThrow(), bound().threshold())
                        + (found.shield().isPresent() ? " or better" : ""),
                found.kind().maximal().map(maximal -> maximal ? "yes" : "no").orElse("not established"));
    }

    private Bound bound() {
        return formula.requirement().bound().orElseThrow();
    }
}
