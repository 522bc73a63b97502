package belay.ui.supervisor;

import belay.io.figure.TextTable;
import belay.io.text.Numbers;
import belay.pctl.Formula;
import belay.synthesis.Result;
import belay.synthesis.Trial;
import belay.synthesis.Widening;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Desk;
import belay.ui.common.Dialogs;
import belay.ui.common.Observe;
import belay.ui.common.Page;
import belay.ui.common.Progress;
import belay.ui.common.Tabular;
import belay.ui.common.Widgets;
import belay.ui.document.Analysis;
import belay.ui.document.Reading;
import belay.ui.export.Exports;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The ways to a supervisor that need no table: direct synthesis and widening, and a comparison of all methods. */
public final class Methods {
    private static final List<String> COLUMNS =
            List.of("Method", "Iterations", "Queries", "States", "Strings allowed", "Worst case", "Maximal");

    private final SupervisorViewModel viewModel;
    private final Analysis analysis;
    private final Desk desk;
    private final Exports exports;
    private final Background background = new Background();
    private final Command direct = new Command("Synthesise Directly", () -> withRequirement(this::direct))
            .icon(Feather.ZAP)
            .keys("Shortcut+D");
    private final Command widen = new Command("Widen", () -> withRequirement(this::widen)).icon(Feather.MAXIMIZE);
    private final Command compare = new Command("Compare Methods…", () -> withRequirement(this::compare));

    Methods(SupervisorViewModel viewModel, Analysis analysis, Desk desk, Exports exports) {
        this.exports = exports;
        this.viewModel = viewModel;
        this.analysis = analysis;
        this.desk = desk;
        widen.enabledWhen(viewModel.hasOne());
        Observe.changes(
                background::cancel, analysis.readingProperty().map(reading -> reading.flatMap(Reading::formula)));
    }

    public Command direct() {
        return direct;
    }

    public Command widen() {
        return widen;
    }

    public Command compare() {
        return compare;
    }

    Background background() {
        return background;
    }

    private void withRequirement(Consumer<Formula> action) {
        analysis.readingProperty()
                .get()
                .ifPresent(reading -> reading.requirement()
                        .ifPresentOrElse(action, () -> desk.dialogs().tell(reading.obstacle())));
    }

    private void direct(Formula formula) {
        desk.page().set(Page.SUPERVISOR);
        background.run(
                () -> new Widening(formula).direct(),
                result -> {
                    if (result.worstCase().isEmpty()) {
                        desk.page().set(Page.DIAGNOSE);
                    } else {
                        viewModel.take(
                                result.supervisor(),
                                formula.dynamics().alphabet(),
                                "made directly for " + formula.text(),
                                Optional.empty());
                    }
                },
                this::fail);
    }

    private void widen(Formula formula) {
        SupervisorViewModel.Held held = viewModel.held().orElseThrow();
        desk.page().set(Page.SUPERVISOR);
        record Gain(SupervisorViewModel.Checked before, Optional<Result> after) {}
        background.run(
                () -> {
                    SupervisorViewModel.Checked before = SupervisorViewModel.assess(held, formula);
                    return new Gain(
                            before,
                            Optional.of(before)
                                    .filter(found -> found.assessment().isSound())
                                    .map(found -> new Widening(formula).widen(found.supervisor())));
                },
                gain -> gain.after()
                        .ifPresentOrElse(
                                after -> {
                                    BigInteger before =
                                            gain.before().assessment().allowed();
                                    if (after.allowed().equals(before)) {
                                        desk.dialogs().tell("Nothing more can be allowed.");
                                    } else {
                                        viewModel.take(
                                                after.supervisor(),
                                                formula.dynamics().alphabet(),
                                                "widened from " + Numbers.count(before) + " strings",
                                                Optional.empty());
                                        desk.dialogs()
                                                .tell("Widening gained "
                                                        + Numbers.count(
                                                                after.allowed().subtract(before))
                                                        + " strings. Undo goes back.");
                                    }
                                },
                                () -> desk.dialogs()
                                        .tell(
                                                "Only a supervisor that never blocks and keeps the bound can be widened.")),
                this::fail);
    }

    private void fail(Throwable failure) {
        desk.dialogs().show("The work has stopped", Background.describe(failure), Dialogs.dismiss("Close"));
    }

    private void compare(Formula formula) {
        Background trials = new Background();
        GridPane table = Widgets.named(Widgets.styled(new GridPane(), "comparison"), "comparison");
        table.addRow(
                0,
                COLUMNS.stream()
                        .map(name -> Widgets.rigid(name, "muted", "small"))
                        .toArray(Node[]::new));
        IntStream.range(0, COLUMNS.size())
                .forEach(column -> table.getColumnConstraints()
                        .add(new ColumnConstraints(
                                column == 0 ? 150 : 70,
                                Region.USE_COMPUTED_SIZE,
                                Region.USE_COMPUTED_SIZE,
                                Priority.NEVER,
                                column == 0 ? HPos.LEFT : HPos.RIGHT,
                                false)));
        List<List<String>> rows = new ArrayList<>(List.of(COLUMNS));
        Tabular.offer(table, () -> {
            TextTable text = new TextTable(List.copyOf(rows), 1, 0);
            return List.of(new Tabular("The comparison", () -> text));
        });
        Label note = Widgets.paragraph(
                "Queries are the different strings in the last table, cut to the horizon. Every figure is exact.",
                "muted",
                "small");
        desk.dialogs()
                .show(
                        "Methods on " + formula.text(),
                        new VBox(
                                10,
                                table,
                                new Progress(
                                        trials.busyProperty(),
                                        new SimpleStringProperty("Trying the next…"),
                                        trials::cancel),
                                Widgets.row(
                                        12,
                                        note,
                                        Widgets.spacer(),
                                        new Command("Export…", () -> exports.offer(table)).button("small"))),
                        Dialogs.dismiss("Close"));
        Observe.changes(trials::cancel, table.sceneProperty());
        tryEach(
                Trial.allOn(formula).iterator(),
                trials,
                trial -> {
                    List<String> cells = row(trial, formula);
                    rows.add(cells);
                    table.addRow(
                            table.getRowCount(),
                            cells.stream().map(Widgets::rigid).toArray(Node[]::new));
                },
                note);
    }

    private static void tryEach(Iterator<Supplier<Trial>> left, Background trials, Consumer<Trial> show, Label note) {
        if (left.hasNext()) {
            trials.run(
                    left.next(),
                    trial -> {
                        show.accept(trial);
                        tryEach(left, trials, show, note);
                    },
                    failure -> note.setText(Background.describe(failure)));
        }
    }

    private List<String> row(Trial trial, Formula formula) {
        List<String> cells = new ArrayList<>(List.of(
                trial.method(),
                trial.iterations() == 0 ? "–" : (trial.result().isEmpty() ? "over " : "") + trial.iterations(),
                trial.queries() == 0 ? "–" : Numbers.count(BigInteger.valueOf(trial.queries()))));
        trial.result()
                .ifPresent(result -> cells.addAll(result.worstCase()
                        .map(worst -> List.of(
                                String.valueOf(result.supervisor().stateCount()),
                                Numbers.count(result.allowed()) + " of " + Numbers.count(result.possible()),
                                desk.settings()
                                        .numbers()
                                        .format(
                                                worst,
                                                formula.requirement()
                                                        .bound()
                                                        .orElseThrow()
                                                        .threshold()),
                                result.maximal()
                                        .map(maximal -> maximal ? "yes" : "no")
                                        .orElse("not established")))
                        .orElse(List.of("–", "impossible"))));
        cells.addAll(Collections.nCopies(COLUMNS.size() - cells.size(), ""));
        return cells;
    }
}
