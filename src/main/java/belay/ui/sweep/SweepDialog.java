package belay.ui.sweep;

import static java.util.Objects.requireNonNull;

import belay.analysis.Task;
import belay.analysis.sweep.Dimension;
import belay.analysis.sweep.Survey;
import belay.analysis.sweep.Sweep;
import belay.analysis.sweep.SweepRunner;
import belay.io.formats.ModelInstantiator;
import belay.io.sweep.SurveyCharts;
import belay.io.sweep.SurveyFormat;
import belay.io.sweep.SurveyText;
import belay.io.text.Prose;
import belay.model.Pomdp;
import belay.pctl.Formula;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Progress;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.Analysis;
import belay.ui.document.Document;
import belay.ui.edit.Layouts;
import belay.ui.files.FileCommands;
import belay.ui.graph.ChartView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.apache.commons.numbers.fraction.BigFraction;

/** Runs a sweep as soon as its ranges are chosen, and plots the points as they come. A click adopts one. */
public final class SweepDialog {
    private static final Duration REDRAW_INTERVAL = Duration.millis(200);

    private final Document document;
    private final WindowContext context;
    private final FileCommands files;
    private final AxisChooser across;
    private final AxisChooser up;
    private final Background background = new Background();
    private final ChartView chart = Widgets.named(new ChartView("The sweep", this::adopt), "sweep-chart");
    private final ChartView freedom =
            Widgets.named(new ChartView("The freedom of a supervisor", this::adopt), "sweep-freedom");
    private final Label pointed = Widgets.named(Widgets.paragraph("", "muted"), "sweep-point");
    private final Label findings = Widgets.named(Widgets.paragraph("", "card-title"), "break-even");
    private final StringProperty status = new SimpleStringProperty("");
    private final Timeline redraw = new Timeline(new KeyFrame(REDRAW_INTERVAL, event -> draw()));
    private Optional<SweepRunner> runner = Optional.empty();
    private Optional<Survey> drawn = Optional.empty();

    private SweepDialog(Document document, WindowContext context, FileCommands files, List<AxisChooser.Offer> offers) {
        this.document = document;
        this.context = context;
        this.files = files;
        across = new AxisChooser("Vary", offers, false, context.dialogs());
        up = new AxisChooser("and", offers, true, context.dialogs());
    }

    /** For the model and the formula as they are. */
    public static void open(Document document, Analysis analysis, WindowContext context, FileCommands files) {
        Function<Formula, List<AxisChooser.Offer>> offers = formula -> AxisChooser.offersFor(formula, document.model());
        analysis.withFormula(
                reading -> reading.formula()
                        .filter(formula -> !offers.apply(formula).isEmpty()),
                context::tell,
                formula -> {
                    analysis.makeRoom();
                    new SweepDialog(document, context, files, offers.apply(formula)).show();
                });
    }

    private void show() {
        pointed.setMinWidth(0);
        // Room for two lines, so that the chart does not move under the pointer when a reading wraps.
        Region gap = Widgets.spacer();
        gap.setMinHeight(36);
        HBox exports = Widgets.row(6, pointed, gap, Widgets.rigid("Save as", "muted", "small"));
        for (SurveyFormat format : SurveyFormat.values()) {
            exports.getChildren().add(Widgets.smallButton(format.title(), () -> save(format)));
        }
        Progress progress = new Progress(background.busyProperty(), status, background::cancel);
        HBox choices = Widgets.row(14, across, up, Widgets.spacer(), progress);
        VBox body = new VBox(6, choices, Widgets.growing(chart), freedom, findings, exports);
        // In a window too small for the least size, the dialog shrinks as a whole.
        body.setPrefSize(
                Math.max(900, Math.min(1000, context.dialogs().getWidth() - 110)),
                Math.max(480, Math.min(620, context.dialogs().getHeight() - 180)));
        context.inform("Sweep " + document.formula(), body);
        redraw.setCycleCount(Animation.INDEFINITE);
        Observe.changes(background::cancel, body.sceneProperty());
        background.busyProperty().addListener((observed, before, busy) -> {
            if (busy) {
                redraw.play();
            } else {
                redraw.stop();
                draw();
                drawn.ifPresent(this::showFindings);
            }
        });
        Observe.changes(() -> describe(chart.pointedProperty().get()), chart.pointedProperty());
        Observe.changes(() -> describe(freedom.pointedProperty().get()), freedom.pointedProperty());
        Observe.now(this::run, across.chosen, up.chosen);
    }

    private void save(SurveyFormat format) {
        String name = files.baseName() + "-sweep." + format.extension();
        drawn.ifPresent(survey -> files.export("Sweep", name, () -> format.write(survey)));
    }

    private void run() {
        List<Dimension> dimensions = Stream.of(across, up)
                .flatMap(axis -> axis.chosen.getValue().stream())
                .toList();
        try {
            SweepRunner begun = new SweepRunner(
                    new Sweep(document.model(), document.formula(), dimensions, ModelInstantiator::of),
                    Task.NO_TIMEOUT);
            runner = Optional.of(begun);
            pointed.setText("Point at a value to read it, and click to adopt it.");
            background.run(
                    () -> {
                        begun.run();
                        return begun;
                    },
                    done -> draw(),
                    context::tellFailure);
        } catch (IllegalArgumentException e) {
            runner = Optional.empty();
            drawn = Optional.empty();
            background.cancel();
            chart.clear();
            Widgets.show(freedom, false);
            pointed.setText("");
            findings.setText("This cannot be swept: " + e.getMessage() + ".");
        }
    }

    private void draw() {
        runner.map(SweepRunner::survey)
                .filter(survey -> !drawn.equals(Optional.of(survey)))
                .ifPresent(survey -> {
                    drawn = Optional.of(survey);
                    SurveyCharts charts = new SurveyCharts(survey);
                    int points = survey.sweep().size();
                    status.set(
                            survey.samples().size() < points ? survey.samples().size() + " of " + points : "Refining…");
                    chart.show(charts::main);
                    Widgets.show(freedom, charts.hasFreedom());
                    freedom.show(charts::freedom);
                    showFindings(survey);
                });
    }

    /** Points with no answer are counted only at the end, since they may still get one. */
    private void showFindings(Survey survey) {
        List<String> sentences = new ArrayList<>(SurveyText.breakEvens(survey));
        long failed = survey.samples().values().stream()
                .filter(sample -> sample.failure().isPresent())
                .count();
        if (failed > 0 && !background.busyProperty().get()) {
            sentences.add(Prose.count(failed, "point") + " got no answer; point at " + (failed == 1 ? "it" : "one")
                    + " to see why.");
        }
        findings.setText(String.join(" ", sentences));
    }

    private void describe(int index) {
        drawn.ifPresent(survey -> Optional.ofNullable(survey.samples().get(index))
                .ifPresent(sample -> pointed.setText(SurveyText.describe(survey.sweep(), sample))));
    }

    private void adopt(int index) {
        Survey survey = drawn.orElseThrow();
        List<BigFraction> point = requireNonNull(survey.samples().get(index)).point();
        Pomdp before = document.model();
        context.dialogs().close();
        Supplier<Map.Entry<Pomdp, String>> build = () -> {
            Formula there = survey.sweep().at(point);
            return Map.entry(Layouts.completed(there.dynamics().model()), there.text());
        };
        Consumer<Map.Entry<Pomdp, String>> take = adopted -> {
            if (document.model().equals(before)) {
                document.endGesture();
                document.editInAGesture("Adopt a point", unused -> adopted.getKey());
                document.editFormula("Adopt a point", adopted.getValue());
                document.endGesture();
                context.tell("Now " + survey.sweep().describe(point) + ". Undo goes back.");
            }
        };
        new Background()
                .run(build, take, failure -> context.tell("Nothing was changed. " + Background.describeInput(failure)));
    }
}
